import { posix } from 'node:path'
import MagicString from 'magic-string'
import { decode, type DecodedText } from '#shared/site/encoding'
import { attributeOf, elementsOf, type HtmlDocument, type HtmlElement, parseHtml } from '../site/html.ts'
import { resolveUrl } from '../site/urls.ts'
import { Policy } from './policy.ts'

const escapeAttribute = (value: string): string =>
  value.replaceAll(/["&<]|[^\0-\x7f]/gu, (character) => `&#${character.codePointAt(0)};`)

/** An attribute as it is written in a tag, after a space. Nothing, if it has no value. */
export const attribute = (name: string, value: string | undefined): string =>
  value === undefined ? '' : ` ${name}="${escapeAttribute(value)}"`

export const placeOf = (element: HtmlElement) =>
  element.sourceCodeLocation as NonNullable<HtmlElement['sourceCodeLocation']>

export const isSheetLink = (element: HtmlElement): boolean =>
  element.tagName === 'link' && /\bstylesheet\b/i.test(attributeOf(element, 'rel') ?? '')

/** An attribute that is there for code to find the element by, such as the link of a theme. */
export const handleOf = ({ attrs }: HtmlElement): string | undefined =>
  attrs.find(({ name }) => /^(?:id|class|title|data-(?!unladen).*)$/.test(name))?.name

/** The comments with which Svelte, Vue, Solid and React end a part of the page that they hydrate. */
export const CLOSING_MARKER = /<!--(?:\]|\/\$?)?-->/
const OPENING_MARKER = /<!--[^\s>]{1,8}-->/

/** The way from a file to another, as a relative URL. */
export const relativeUrl = (from: string, to: string): string =>
  posix
    .relative(posix.dirname(`/${from}`), `/${to}`)
    .split('/')
    .map(encodeURIComponent)
    .join('/')

/** A page that is being edited, by the positions that it had at first. */
export class PageFile {
  readonly file: DecodedText
  readonly text: MagicString
  #parsed: { document: HtmlDocument; elements: HtmlElement[] } | undefined
  #policies: { element: HtmlElement; policy: Policy }[] | undefined

  constructor(bytes: Buffer) {
    this.file = decode(bytes)
    this.text = new MagicString(this.file.text)
  }

  /** The elements that are written in it, as far as its last sheet. */
  get elements(): HtmlElement[] {
    return this.#parse().elements
  }

  /** Those of its `<meta>` elements. */
  get policies(): Policy[] {
    this.#policies ??= this.elements
      .filter((element) => /^content-security-policy$/i.test(attributeOf(element, 'http-equiv') ?? ''))
      .map((element) => ({ element, policy: new Policy(attributeOf(element, 'content') ?? '') }))
    return this.#policies.map(({ policy }) => policy)
  }

  get isAmp(): boolean {
    const html = this.elements.find(({ tagName }) => tagName === 'html')
    return html?.attrs.some(({ name }) => /^(?:amp|⚡)(?:4\w+)?$/.test(name)) ?? false
  }

  /** Whether a stylesheet's link is in a part of the head that a framework hydrates by counting siblings. */
  get hasHydratedLink(): boolean {
    const head = this.file.text.slice(0, this.headEnd)
    if (!CLOSING_MARKER.test(head)) return false
    const starts = this.elements.filter(isSheetLink).map((link) => placeOf(link).startOffset)
    return starts.some((start) => OPENING_MARKER.test(head.slice(0, start)) && CLOSING_MARKER.test(head.slice(start)))
  }

  get forbidsScripts(): boolean {
    return this.isAmp || this.policies.some((policy) => policy.forbids('script'))
  }

  /** An attribute for the tag of a script file of ours, which is ASCII and would be read in the page's encoding. */
  get charsetForScripts(): string {
    return this.file.encoding.startsWith('utf-16') ? ' charset="utf-8"' : ''
  }

  /** Where its encoding is declared, which must stay within the first 1024 bytes. */
  get charsetAt(): number {
    const declares = ({ name, value }: { name: string; value: string }): boolean =>
      /^charset$|charset=/i.test(name === 'content' ? value : name)
    const meta = this.elements.find(({ tagName, attrs }) => tagName === 'meta' && attrs.some(declares))
    return meta ? placeOf(meta).startOffset : 0
  }

  /** Where a tag would be the last in the head, whether or not that is written. */
  get headEnd(): number {
    const { document, elements } = this.#parse()
    const lastElement = elements.findLast(({ parentNode }) => parentNode?.nodeName === 'head')
    // A comment after it may end a part that a framework hydrates.
    const last = lastElement?.parentNode?.childNodes.findLast(({ nodeName }) => nodeName !== '#text')
    const opening = elements.findLast(({ tagName }) => tagName === 'head' || tagName === 'html')
    const doctype = document.childNodes.find(({ nodeName }) => nodeName === '#documentType')
    return (
      (last ? last.sourceCodeLocation : opening ? placeOf(opening).startTag : doctype?.sourceCodeLocation)?.endOffset ??
      0
    )
  }

  baseUrl(url: string): string {
    const base = this.elements.find(
      (element) => element.tagName === 'base' && attributeOf(element, 'href') !== undefined,
    )
    return resolveUrl((base && attributeOf(base, 'href')) ?? '', url)?.href ?? url
  }

  nonceFor(tag: 'style' | 'script'): string | undefined {
    const nonceOf = (name: string): string | undefined =>
      this.elements.flatMap((element) => (element.tagName === name && attributeOf(element, 'nonce')) || [])[0]
    const later = (): string | undefined => /<script\s[^>]*?\bnonce=["']?([^\s"'>]+)/i.exec(this.file.text)?.[1]
    return nonceOf(tag) ?? nonceOf('meta') ?? nonceOf('link') ?? nonceOf('script') ?? later()
  }

  /** Nothing, if it has not changed. */
  toBytes(): Buffer | undefined {
    for (const { element, policy } of this.#policies ?? []) {
      const place = placeOf(element).attrs?.['content']
      if (place && String(policy) !== attributeOf(element, 'content'))
        this.text.update(place.startOffset, place.endOffset, attribute('content', String(policy)).trim())
    }
    return this.text.hasChanged() ? this.file.encode(this.text.toString()) : undefined
  }

  /** Lets go of the tree, which is many times the size of the text. */
  release(): void {
    this.#parsed = undefined
    if (this.#policies?.length === 0) this.#policies = undefined
  }

  #parse(): { document: HtmlDocument; elements: HtmlElement[] } {
    if (!this.#parsed) {
      const { text } = this.file
      // Most of a page comes after all that concerns us.
      const isClosed = /<\/head>\s*<body/i.test(text)
      const last = isClosed
        ? [...text.matchAll(/<\/(?:head|style)\s*>|<(?:link|base|meta)\s(?:[^>"']|"[^"]*"|'[^']*')*>/gi)].at(-1)
        : undefined
      const document = parseHtml(last ? text.slice(0, last.index + last[0].length) : text)
      this.#parsed = { document, elements: elementsOf(document).filter(({ sourceCodeLocation }) => sourceCodeLocation) }
    }
    return this.#parsed
  }
}

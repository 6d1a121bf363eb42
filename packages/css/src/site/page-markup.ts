import { decode, type DecodedText } from '#shared/site/encoding'
import { ATTRIBUTES } from '#shared/site/attributes'
import { elementsOf, type HtmlDocument, type HtmlElement, parseHtml } from './html.ts'
import { Policy } from '#shared/csp/policy'
import { resolveUrl } from './urls.ts'

export interface Range {
  startOffset: number
  endOffset: number
}

/** What is known of an element both at build time and on request. */
export interface Element extends Range {
  name: string
  attributes: Map<string, string>
}

/** An element as it is written in its page, without the tree, which is many times the size of the text. */
export interface Tag extends Element {
  /** Where each attribute is written. */
  places: Record<string, Range>
  /** Where its start tag ends. */
  contentOffset: number
  /** The name of its parent. */
  parent: string
  isInTemplate: boolean
}

export const isSheetLink = ({ name, attributes }: Element): boolean =>
  name === 'link' && /\bstylesheet\b/i.test(attributes.get('rel') ?? '')

export const hrefOf = (link: Element): string => link.attributes.get('href')?.trim() ?? ''

/** For a child of the head. */
export const isRenderBlocking = (tag: Element): boolean =>
  isSheetLink(tag) &&
  !/\balternate\b/i.test(tag.attributes.get('rel') ?? '') &&
  !/^\s*(?:print|not all|none)\s*$/i.test(tag.attributes.get('media') ?? '') &&
  !tag.attributes.has('disabled')

export const declaresCharset = ({ name, attributes }: Element): boolean =>
  name === 'meta' && (attributes.has('charset') || /charset=/i.test(attributes.get('content') ?? ''))

/** A stream is read with one character for each byte, and `⚡` then has three. */
const AMP = /^(?:amp|⚡|\xe2.\xa1)(?:4\w+)?$/

export const declaresAmp = ({ name, attributes }: Element): boolean =>
  name === 'html' && [...attributes.keys()].some((attribute) => AMP.test(attribute))

export const holdsPolicy = ({ attributes }: Element): boolean =>
  /^content-security-policy$/i.test(attributes.get('http-equiv') ?? '')

/** An attribute that is there for code to find the element by, such as the link of a theme. */
export const handleOf = ({ attributes }: Tag): string | undefined =>
  [...attributes.keys()].find((name) => /^(?:id|class|title|data-(?!unladen).*)$/.test(name))

/** The words by which a script could find this very element. */
export function handlesOf({ attributes }: Element): string[] {
  const values = `${attributes.get('id') ?? ''} ${attributes.get('class') ?? ''}`.split(/\s+/).filter(Boolean)
  return [...values, ...[...attributes.keys()].filter((name) => name.startsWith('data-'))]
}

/** The comments with which Svelte, Vue, Solid and React end a part of the page that they hydrate. */
export const CLOSING_MARKER = /<!--(?:\]|\/\$?)?-->/
const OPENING_MARKER = /<!--[^\s>]{1,8}-->/

/** Whether a stylesheet's link is in a part of the head that a framework hydrates by counting siblings. */
export function hasHydratedLink(head: string, tags: Element[]): boolean {
  if (!CLOSING_MARKER.test(head)) return false
  const starts = tags.filter(isSheetLink).map(({ startOffset }) => startOffset)
  return starts.some((start) => OPENING_MARKER.test(head.slice(0, start)) && CLOSING_MARKER.test(head.slice(start)))
}

const OF_INTEREST = /^(?:html|head|base|link|meta|script|style)$/
const LAST_OF_INTEREST = new RegExp(String.raw`</(?:head|style)\s*>|<(?:link|base|meta)\s${ATTRIBUTES}>`, 'gi')

/** A page's head, and its stylesheets wherever they are. */
export class PageMarkup {
  readonly file: DecodedText
  /** The children of the head, and the scripts, styles and links as far as the last stylesheet. */
  readonly tags: Tag[]
  /** Where a tag would be the last in the head, whether or not that is written. */
  readonly headEnd: number
  /** That of a script anywhere in the page, or empty. */
  #laterNonce: string | undefined

  constructor(bytes: Buffer) {
    this.file = decode(bytes)
    const { text } = this.file
    // Most of a page comes after all that concerns us.
    const last = /<\/head>\s*<body/i.test(text) ? [...text.matchAll(LAST_OF_INTEREST)].at(-1) : undefined
    const document = parseHtml(last ? text.slice(0, last.index + last[0].length) : text)
    const elements = elementsOf(document).filter(({ sourceCodeLocation }) => sourceCodeLocation)
    this.tags = elements.filter((element) => OF_INTEREST.test(element.tagName) || isInHead(element)).map(toTag)
    this.headEnd = headEndOf(document, elements)
  }

  /** The children of its head. */
  get head(): Tag[] {
    return this.tags.filter(({ parent }) => parent === 'head')
  }

  /** Its `<meta>` elements that hold a Content Security Policy. */
  get policyTags(): Tag[] {
    return this.tags.filter(holdsPolicy)
  }

  get policies(): Policy[] {
    return this.policyTags.map(({ attributes }) => new Policy(attributes.get('content') ?? ''))
  }

  get isAmp(): boolean {
    return this.tags.some(declaresAmp)
  }

  get hasHydratedLink(): boolean {
    return hasHydratedLink(this.file.text.slice(0, this.headEnd), this.tags)
  }

  get forbidsScripts(): boolean {
    return this.isAmp || this.policies.some((policy) => policy.forbids('script'))
  }

  /** Where its encoding is declared, which must stay within the first 1024 bytes. */
  get charsetAt(): number {
    return this.tags.find(declaresCharset)?.startOffset ?? 0
  }

  /** The markup of an element or an attribute, as it is written. */
  slice({ startOffset, endOffset }: Range): string {
    return this.file.text.slice(startOffset, endOffset)
  }

  baseUrl(url: string): string {
    const base = this.tags.find(({ name, attributes }) => name === 'base' && attributes.has('href'))
    return resolveUrl(base?.attributes.get('href') ?? '', url)?.href ?? url
  }

  nonceFor(kind: 'style' | 'script'): string | undefined {
    const nonceOf = (wanted: string): string | undefined =>
      this.tags.find(({ name, attributes }) => name === wanted && attributes.get('nonce'))?.attributes.get('nonce')
    const later = (): string =>
      (this.#laterNonce ??= /<script\s[^>]*?\bnonce=["']?([^\s"'>]+)/i.exec(this.file.text)?.[1] ?? '')
    return nonceOf(kind) ?? nonceOf('meta') ?? nonceOf('link') ?? nonceOf('script') ?? (later() || undefined)
  }
}

const isInHead = ({ parentNode }: HtmlElement): boolean => parentNode?.nodeName === 'head'

function toTag(element: HtmlElement): Tag {
  const location = element.sourceCodeLocation as NonNullable<HtmlElement['sourceCodeLocation']>
  let root = element.parentNode
  while (root && 'parentNode' in root) root = root.parentNode
  return {
    name: element.tagName,
    attributes: new Map(element.attrs.map(({ name, value }) => [name, value])),
    places: location.attrs ?? {},
    startOffset: location.startOffset,
    endOffset: location.endOffset,
    contentOffset: (location.startTag ?? location).endOffset,
    parent: element.parentNode?.nodeName ?? '',
    isInTemplate: root?.nodeName !== '#document',
  }
}

function headEndOf(document: HtmlDocument, elements: HtmlElement[]): number {
  // A comment after the last element may end a part that a framework hydrates.
  const last = elements.findLast(isInHead)?.parentNode?.childNodes.findLast(({ nodeName }) => nodeName !== '#text')
  const opening = elements.findLast(({ tagName }) => tagName === 'head' || tagName === 'html')
  const doctype = document.childNodes.find(({ nodeName }) => nodeName === '#documentType')
  const place = last?.sourceCodeLocation ?? opening?.sourceCodeLocation?.startTag ?? doctype?.sourceCodeLocation
  return place?.endOffset ?? 0
}

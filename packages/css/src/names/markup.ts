import { type RecordedDocument, type RecordedElement, valuesOf } from '../dom/record.ts'
import { importsIn } from '../sheets/imports.ts'
import { OF_LATER } from '#shared/site/script-timing'
import { unescapePath } from '#shared/site/site'
import { resolveUrl } from '../site/urls.ts'
import { memoize } from '#shared/support/memoize'
import { Collector, type Tokens } from './tokens.ts'

/** Code that a document holds or names. */
export interface Code {
  text?: string
  url?: string
  /** `inert`: of a type that browsers do not run, so it may be a template, or a script that a loader holds back. */
  kind: 'script' | 'inert' | 'data' | 'importmap'
  /** It runs before the page is first painted. */
  isEarly: boolean
  isInBody?: boolean
  /** The parser waits for it. */
  isBlocking?: boolean
}

/** What a document's own markup tells. URLs are resolved. */
export interface Markup extends Pick<RecordedDocument, 'baseUrl' | 'encoding'> {
  /** The names and values of its attributes, but for classes and links. */
  attributes: Tokens
  /** The words in the addresses of its links. */
  addresses: Tokens
  classes: Tokens
  tags: Tokens
  code: Code[]
  sheets: string[]
  /** Those of its sheets that it only preloads or prefetches. */
  preloadedSheets: string[]
  /** The text of each `<style>`. */
  styles: string[]
  links: string[]
  isEditable: boolean
  hasFrame: boolean
  /** Sheets that a visitor or a script can switch without any trace in the DOM. */
  alternateSheets: string[]
}

const SCRIPT_TYPE = /^(?:module|(?:text|application)\/(?:x-)?(?:java|ecma)script\b.*)?$/
/** Their values are for the browser to draw or check. */
const OPAQUE = /^(?:d|points|viewbox|transform|integrity|nonce|xmlns.*)$/
/** Their values are neither code nor CSS. */
const PLAIN = /^(?:id|for|name|title|alt|placeholder|content|rel|type|role|aria-.*)$/

export function readMarkup(document: RecordedDocument, source: string): Markup {
  const { baseUrl, encoding, elements } = document
  const [attributes, addresses, classes, tags] = [new Collector(), new Collector(), new Collector(), new Collector()]
  const code: Code[] = []
  const [sheets, alternates, links, seen] = [new Set<string>(), new Set<string>(), new Set<string>(), new Set<string>()]
  const applied = new Set<string>()
  const isNew = (key: string, known: Set<string>): boolean => {
    if (known.has(key)) return false
    known.add(key)
    return true
  }
  const valuesSeen = memoize(() => new Set<string>())
  const addressParts = new Set<string>()

  const readAttribute = (tag: string, name: string, value: string): void => {
    if (/^on[a-z]+$/.test(name)) code.push({ text: value, kind: 'inert', isEarly: false })
    else if (/^\s*javascript:/i.test(value)) code.push({ text: value, kind: 'inert', isEarly: false })
    else if (name === 'class') classes.words(value)
    else if (name === 'style') attributes.css(value)
    else if (name === 'href' && (tag === 'a' || tag === 'area')) {
      links.add(value.split('#')[0] as string)
      for (const part of value.split(/[/?#&=]/)) if (isNew(part, addressParts)) addresses.words(unescapePath(part))
    } else if (PLAIN.test(name) || (name === 'src' && tag === 'iframe')) attributes.words(value)
    // A link to the next page or to a feed is no more likely to be fetched than one that a visitor can follow.
    else if (name === 'href' && tag === 'link' && !/\.(?:m?js|css|json|svg)\b/.test(value)) links.add(value)
    else if (!OPAQUE.test(name)) attributes.string(value)
    // Such as `hx-get`: markup that has a library fetch something.
    if (/-(?:get|url|src|href|remote|load|include)$/.test(name)) links.add(value)
  }

  for (const element of elements) {
    const { tag, text } = element
    if (isNew(tag, seen)) tags.words(tag)
    if (tag === 'script') code.push(...codeOf(element, document))
    if (tag === 'style' && text) {
      for (const href of importsIn(text)) {
        sheets.add(href)
        applied.add(href)
      }
    }
    if (
      tag === 'link' &&
      /\bstyle(?:sheet)?\b/i.test([...valuesOf(element, 'rel'), ...valuesOf(element, 'as')].join(' '))
    )
      for (const href of valuesOf(element, 'href')) {
        sheets.add(href)
        if (/\bstylesheet\b/i.test(valuesOf(element, 'rel').join(' '))) applied.add(href)
        if (valuesOf(element, 'title').some(Boolean)) alternates.add(href)
      }
    for (const [name, values] of element.attributes) {
      const known = valuesSeen(name === 'href' ? `${name} ${tag}` : name)
      if (known.size === 0) attributes.words(name)
      for (const value of values) if (isNew(value, known)) readAttribute(tag, name, value)
    }
  }

  const resolve = (hrefs: Set<string>): string[] => [...hrefs].flatMap((href) => resolveUrl(href, baseUrl)?.href ?? [])
  return {
    baseUrl,
    encoding,
    attributes: attributes.finish(source),
    addresses: addresses.finish(source),
    classes: classes.finish(source),
    tags: tags.finish(source),
    code,
    sheets: resolve(sheets),
    preloadedSheets: resolve(new Set([...sheets].filter((href) => !applied.has(href)))),
    styles: elements.flatMap(({ tag, text }) => (tag === 'style' && text) || []),
    alternateSheets: resolve(alternates),
    links: resolve(links),
    isEditable: elements.some((element) => valuesOf(element, 'contenteditable').some((value) => value !== 'false')),
    hasFrame: seen.has('iframe') || seen.has('frame'),
  }
}

function codeOf(element: RecordedElement, { elements, baseUrl }: RecordedDocument): Code[] {
  const type = valuesOf(element, 'type')[0]?.trim().toLowerCase() ?? ''
  if (type === 'application/ld+json' || type === 'speculationrules') return []
  const other = type === 'importmap' ? type : type.includes('json') ? 'data' : 'inert'
  const kind = SCRIPT_TYPE.test(type) ? 'script' : other
  const has = (name: string): boolean => valuesOf(element, name).length > 0
  // It only has an old browser read the page again.
  if (has('nomodule') && has(OF_LATER)) return []
  const isClassic = kind === 'script' && type !== 'module'

  const urls = ['src', 'href', 'xlink:href', ...(has('src') ? [] : ['data-src'])]
    .flatMap((name) => valuesOf(element, name))
    .flatMap((href) => (href && resolveUrl(href, baseUrl)?.href) || [])
  const isInHead = element.parents.some((parent) => elements[parent]?.tag === 'head')
  const isBlocking = isClassic && !has('async') && !has('defer') && !has(OF_LATER)
  // A loader may run the text of a script that has a `src`, and libraries take their settings from it.
  const inlineKind = has('src') && kind === 'script' ? 'inert' : kind
  return [
    ...urls.map((url): Code => ({ url, kind, isEarly: isBlocking && isInHead, isInBody: !isInHead, isBlocking })),
    ...(element.text?.trim()
      ? [{ text: element.text, kind: inlineKind, isEarly: isClassic, isInBody: !isInHead } satisfies Code]
      : []),
  ]
}

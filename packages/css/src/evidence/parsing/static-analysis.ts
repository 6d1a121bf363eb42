import { type ParsedPage, parsePage } from '../../dom/parse.ts'
import { type RecordedDocument, valuesOf } from '../../dom/record.ts'
import { Collector, type Tokens } from '../../names/tokens.ts'
import { type Markup, readMarkup } from '../../names/markup.ts'
import { textsOf } from '../../names/read-bytes.ts'
import { lettersOf } from '../../names/words.ts'
import { type InlineStyle, inlineStylesOf } from '../../sheets/inline-styles.ts'
import { decode } from '#shared/site/encoding'
import { isFragment } from '../../site/html.ts'
import { hashOf } from '#shared/support/hash'
import { pack, type Packed } from '../../support/packed.ts'
import { memoize } from '#shared/support/memoize'

/** What a page's own markup tells, with no browser. Plain data, so that it can cross threads and be cached. */
export interface StaticAnalysis {
  document: Packed<RecordedDocument>
  isCondensed: boolean
  markup: Markup
  styles: InlineStyle[]
  text: Tokens
  /** The same for pages with the same code, data blocks and sheets. */
  group: string
  selectable: Packed<Selectable>
  /** It has code, or shows another document. */
  isActive: boolean
  /** How many elements there are of each kind. */
  kinds: Packed<ParsedPage['kinds']>
  size: number
  /** Its classes in lower case, a space apart. */
  classes: string
  isFragment: boolean
  hasStyles: boolean
  /** It has parts that a browser with scripts on does not show to the recorder. */
  hasHiddenParts: boolean
  /** Our parser does not build what a browser would. */
  needsBrowser: boolean
}

/** What a script could select by, and so act differently on this page. */
export interface Selectable {
  /** Its tags, classes, attributes and their values. */
  features: string[]
  /** Its ids and the like, folded. Nearly every page has its own, so they count only if a script has a string for them. */
  hints: string[]
}

/** In a page with more elements than this, alike ones are merged. */
const MOST_ELEMENTS = 500
const HINTS = /^(?:id|for|content)$/
/** Words for people, addresses, and drawings. */
const IGNORED_ATTRIBUTES =
  /^(?:href|xlink:href|srcset|title|alt|placeholder|aria-.*|style|d|points|transform|viewbox|datetime|width|height)$/
const LAYOUT = /^(?:colspan|rowspan|start|align)$/
const EMBEDS = /^(?:i?frame|object|embed)$/
const RICH_SELECT = /<select[\s>](?:[^<]|<\/?(?:option|optgroup|hr)\b|<!)*<(?!\/?(?:option|optgroup|hr|select)\b|!)/i

export function analyzeHtml(bytes: Buffer, url: string, name: string): StaticAnalysis {
  const decoded = decode(bytes)
  const [html = ''] = textsOf(bytes, decoded)
  const { document, texts, kinds, size } = parsePage(html, decoded.encoding, url, MOST_ELEMENTS)
  const markup = readMarkup(document, name)
  const text = new Collector()
  for (const piece of texts) text.words(piece)
  const selectable = selectableIn(document, markup.code.length > 0)
  const isStyled = document.elements.some(({ tag }) => tag === 'style')

  return {
    document: pack(document),
    isCondensed: size > MOST_ELEMENTS,
    markup,
    styles: isStyled ? inlineStylesOf(bytes) : [],
    text: text.finish(name),
    group: hashOf(JSON.stringify([markup.code, markup.sheets, document.quirks])),
    selectable: pack(selectable),
    isActive: selectable.features.length > 0,
    kinds: pack(kinds),
    size,
    classes: classesIn(document),
    isFragment: isFragment(html),
    hasStyles: markup.sheets.length > 0 || isStyled,
    hasHiddenParts: /<noscript|shadowrootmode/i.test(html),
    needsBrowser: RICH_SELECT.test(html),
  }
}

function classesIn({ elements }: RecordedDocument): string {
  const lists = new Set(elements.flatMap((element) => valuesOf(element, 'class')))
  const names = new Set(
    [...lists]
      .join(' ')
      .toLowerCase()
      .split(/[ \t\n\f\r]+/),
  )
  return [...names].join(' ')
}

/** With no script, only another document can bring something new. */
function selectableIn({ elements }: RecordedDocument, isScripted: boolean): Selectable {
  const features = new Set<string>()
  const hints = new Set<string>()
  const valuesSeen = memoize((name) => {
    if (LAYOUT.test(name)) return undefined
    features.add(`[${name}]`)
    return IGNORED_ATTRIBUTES.test(name) ? undefined : new Set<string>()
  })
  for (const { tag, attributes } of elements) {
    const embeds = EMBEDS.test(tag)
    if (!isScripted && !embeds) continue
    features.add(tag)
    for (const [name, values] of attributes) {
      const known = valuesSeen(name)
      if (!known || (name === 'src' && !embeds)) continue
      for (const value of values) {
        if (known.has(value)) continue
        known.add(value)
        // A long number in a class is that of a post or a product.
        if (name === 'class') for (const one of value.split(/\s+/)) features.add(`.${one.replaceAll(/\d{3,}/g, '0')}`)
        else if (HINTS.test(name)) hints.add(lettersOf(value))
        else features.add(`[${name}=${value}]`)
      }
    }
  }
  return { features: [...features], hints: [...hints] }
}

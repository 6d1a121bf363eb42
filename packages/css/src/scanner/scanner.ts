// Reads a page in one pass, without building a tree: its head, its scripts, and the names that it has.
// It follows the HTML standard's tokenizer: https://html.spec.whatwg.org/multipage/parsing.html#tokenization
import { type Timing, timingOf } from '#shared/site/script-timing'
import { type Element, isSheetLink } from '../site/page-markup.ts'
import { PageNames } from './page-names.ts'
import { StartTags } from './start-tags.ts'

export interface ScriptTag {
  /** That of the container, such as `<select>`, if it is in one. */
  start: number
  end: number
  attributes: Map<string, string>
  text: string
  timing: Timing
}

export interface Outline {
  /** The markup, as far as it is complete. A stream may stop in the middle of a tag. */
  html: string
  /** False for a fragment, which has no doctype and no `<html>`, `<head>` or `<body>`. */
  isDocument: boolean
  /** The children of the head. */
  head: Element[]
  /** Where a tag would be the last in the head, or in as much of it as there is. */
  headEnd: number
  isHeadComplete: boolean
  scripts: ScriptTag[]
  /** Where the first thing that can be painted stands. */
  contentStart: number | undefined
  /** Where the last `</body>` stands, or else `</html>`. */
  bodyEnd: number | undefined
  /** The stylesheet links and `<style>` elements after the head. */
  lateSheets: Element[]
  /** The same in declarative shadow roots. */
  shadowSheets: Element[]
  /** Their content is not read. */
  noscripts: Element[]
  /** The start tags of `<html>` and `<body>`. */
  roots: Element[]
}

export interface ScannedPage extends Outline {
  names: PageNames
}

const oneOf = (names: string): Set<string> => new Set(names.split(' '))

const OF_HEAD = oneOf('base link meta noscript script style template title')
/** They paint nothing by themselves. Nor do custom elements, which an app may be mounted in. */
const BLANK = oneOf('base body div head html link main meta noscript script span style template title')
/** Their content is no markup. For `<noscript>` that holds where scripts run, and only there do our tags matter. */
const RAW_TEXT = oneOf('iframe noembed noframes noscript script style textarea title xmp')
/** Our tags cannot stand inside these. */
const CONTAINERS = oneOf('math select svg template')
const NEEDS_ATTRIBUTES = oneOf('body html link noscript script template')

const BYTE_ORDER_MARK = /^(?:\ufeff|\xef\xbb\xbf|\xef\xbb?$)?/
const COMMENT_END = /--!?>/g
const END_TAGS = new Map([...RAW_TEXT].map((name) => [name, new RegExp(`</${name}(?:[\\t\\n\\f\\r /][^>]*)?>`, 'gi')]))
const IN_SCRIPT = /<!(?=--)|-->|<script[\t\n\f\r />]|<\/script(?:[\t\n\f\r /][^>]*)?>/gi

const BODY_END = /<\/(?:(body)|html)[\t\n\f\r />]/iy

const NOTABLE = [...RAW_TEXT, ...CONTAINERS, ...NEEDS_ATTRIBUTES].join('|')
/** A tag with any other kind of attribute is left to `StartTags`. */
const ATTRIBUTE = String.raw`[ \n]+[\w:-]+(?:="[^"]*")?`
/** A run of text and tags that change nothing but the page's names. It is bounded, as each step takes room on a stack. */
const ORDINARY = new RegExp(
  String.raw`(?:[^<]*<(?:/(?!body|html)\w+|(?!(?:${NOTABLE})\b)[a-z][\w-]*(?:${ATTRIBUTE}){0,99} ?/?)>){0,999}`,
  'iy',
)

/** @param valued The attributes whose values are of interest. */
export function scan(html: string, valued: ReadonlySet<string>): ScannedPage {
  const names = new PageNames(valued)
  return Object.assign(new Scanner(html, names).run(), { names })
}

/** Several times quicker than `scan`. */
export const outlineOf = (html: string): Outline => new Scanner(html).run()

class Scanner {
  readonly #html: string
  readonly #page: Outline
  readonly #names: PageNames | undefined
  readonly #tags: StartTags
  /** The open containers, from the outermost in. */
  readonly #open: Element[] = []

  constructor(html: string, names?: PageNames) {
    this.#html = html
    this.#names = names
    this.#tags = new StartTags(html, names)
    this.#page = {
      html,
      isDocument: false,
      head: [],
      headEnd: 0,
      isHeadComplete: false,
      scripts: [],
      contentStart: undefined,
      bodyEnd: undefined,
      lateSheets: [],
      shadowSheets: [],
      noscripts: [],
      roots: [],
    }
  }

  run(): Outline {
    const html = this.#html
    let at = BYTE_ORDER_MARK.exec(html)?.[0].length ?? 0
    for (;;) {
      if (!this.#names) at = this.#pastOrdinary(at)
      const start = html.indexOf('<', at)
      if (this.#page.contentStart === undefined) this.#text(at, start < 0 ? html.length : start)
      at = start < 0 ? html.length : start
      const end = start < 0 ? undefined : this.#markup(start)
      if (end === undefined) break
      at = end
    }
    const complete = this.#open[0]?.startOffset ?? at
    if (!this.#page.isHeadComplete) this.#page.headEnd = complete
    this.#page.html = html.slice(0, complete)
    return this.#page
  }

  /** A declarative shadow root is written as a template too, but is shown, and its scripts run. */
  get #isInTemplate(): boolean {
    if (this.#open.length === 0) return false
    const { isHeadComplete } = this.#page
    return this.#open.some(
      ({ name, attributes }) => name === 'template' && !(isHeadComplete && attributes.has('shadowrootmode')),
    )
  }

  #pastOrdinary(start: number): number {
    if (this.#page.contentStart === undefined || this.#open.length > 0) return start
    ORDINARY.lastIndex = start
    ORDINARY.test(this.#html)
    return ORDINARY.lastIndex
  }

  #text(start: number, end: number): void {
    const offset = this.#html.slice(start, end).search(/[^\t\n\f\r ]/)
    if (offset >= 0) this.#content(start + offset)
  }

  #content(offset: number): void {
    if (this.#isInTemplate) return
    this.#endHead(offset)
    this.#page.contentStart ??= offset
  }

  #endHead(offset: number): void {
    if (this.#page.isHeadComplete || this.#isInTemplate) return
    this.#page.isHeadComplete = true
    this.#page.headEnd = offset
  }

  /** Reads what starts with a `<`, and gives its end. Nothing, if that has yet to come. */
  #markup(start: number): number | undefined {
    const html = this.#html
    const next = html[start + 1]
    if (next === undefined) return undefined
    if ((next >= 'a' && next <= 'z') || (next >= 'A' && next <= 'Z')) return this.#element(start)
    if (next === '/') return this.#endTag(start)
    if (html.startsWith('<!--', start)) return this.#comment(start)
    if (next === '!' || next === '?') {
      this.#page.isDocument ||= html.slice(start, start + 9).toLowerCase() === '<!doctype'
      return this.#pastBracket(start)
    }
    this.#content(start)
    return start + 1
  }

  #pastBracket(start: number): number | undefined {
    const end = this.#html.indexOf('>', start)
    return end < 0 ? undefined : end + 1
  }

  #comment(start: number): number | undefined {
    // `<!-->` is a whole comment.
    COMMENT_END.lastIndex = start + (this.#html.startsWith('!>', start + 4) ? 4 : 2)
    return COMMENT_END.test(this.#html) ? COMMENT_END.lastIndex : undefined
  }

  #endTag(start: number): number | undefined {
    const end = this.#pastBracket(start)
    if (end === undefined) return end
    if (this.#open.length === 0) this.#noteBodyEnd(start, end)
    if (this.#open.length === 0 && this.#page.isHeadComplete) return end
    const name = this.#html
      .slice(start + 2, end - 1)
      .trim()
      .toLowerCase()
    const index = this.#open.findLastIndex((container) => container.name === name)
    if (index < 0) this.#endHead(start)
    else for (const container of this.#open.splice(index)) container.endOffset = end
    return end
  }

  #noteBodyEnd(start: number, end: number): void {
    if (end - start < '</body>'.length) return
    BODY_END.lastIndex = start
    const match = BODY_END.exec(this.#html)
    if (match?.[1]) this.#page.bodyEnd = start
    else if (match) this.#page.bodyEnd ??= start
  }

  #element(start: number): number | undefined {
    const page = this.#page
    const name = this.#tags.nameAt(start)
    const attributes = !page.isHeadComplete || NEEDS_ATTRIBUTES.has(name) ? new Map<string, string>() : undefined
    const tagEnd = this.#tags.readAttributes(attributes)
    if (tagEnd === undefined) return undefined
    if (page.contentStart === undefined && !BLANK.has(name) && !name.includes('-')) this.#content(start)
    if (!attributes && !RAW_TEXT.has(name) && !CONTAINERS.has(name)) return tagEnd

    const isForeign = /^(?:math|svg)$/.test(this.#open.at(-1)?.name ?? name)
    if (isForeign && this.#tags.isSelfClosing) return tagEnd
    const [textEnd, end] = RAW_TEXT.has(name) ? (this.#rawText(name, tagEnd) ?? []) : [tagEnd, tagEnd]
    if (end === undefined) return undefined
    const element = { name, attributes: attributes ?? new Map(), startOffset: start, endOffset: end }
    const text = this.#html.slice(tagEnd, textEnd)
    if (name === 'style') this.#names?.addCss(text)
    if (!this.#isInTemplate) this.#note(element, text)
    if (CONTAINERS.has(name)) this.#open.push(element)
    return end
  }

  #note(element: Element, text: string): void {
    const page = this.#page
    const { name, attributes, startOffset, endOffset } = element
    if (name === 'html' || name === 'body') page.roots.push(element)
    if (name === 'html' || name === 'head' || (name === 'body' && page.contentStart === undefined))
      page.isDocument = true
    if (!OF_HEAD.has(name) && name !== 'html' && name !== 'head') this.#endHead(startOffset)
    if (OF_HEAD.has(name) && !page.isHeadComplete) page.head.push(element)
    else if (name === 'style' || isSheetLink(element)) {
      const isInShadowRoot = this.#open.some((container) => container.name === 'template')
      page[isInShadowRoot ? 'shadowSheets' : 'lateSheets'].push(element)
    }
    if (name === 'noscript') page.noscripts.push(element)
    if (name !== 'script') return
    const start = this.#open[0]?.startOffset ?? startOffset
    page.scripts.push({ start, end: endOffset, attributes, text, timing: timingOf(attributes) })
  }

  /** Where the text of such an element ends, and where its end tag does. */
  #rawText(name: string, start: number): [number, number] | undefined {
    const endTag = END_TAGS.get(name) as RegExp
    endTag.lastIndex = start
    const match = endTag.exec(this.#html)
    if (!match) return undefined
    const hasComment = name === 'script' && this.#html.slice(start, match.index).includes('<!--')
    return hasComment ? this.#scriptWithComment(start) : [match.index, endTag.lastIndex]
  }

  /** After `<!--` and `<script>` in a script, the next `</script>` does not end it. */
  #scriptWithComment(start: number): [number, number] | undefined {
    let state: 'plain' | 'escaped' | 'nested' = 'plain'
    IN_SCRIPT.lastIndex = start
    for (let match = IN_SCRIPT.exec(this.#html); match; match = IN_SCRIPT.exec(this.#html)) {
      const [token] = match
      if (token === '-->') state = 'plain'
      else if (token === '<!') state = state === 'plain' ? 'escaped' : state
      else if (!token.startsWith('</')) state = state === 'escaped' ? 'nested' : state
      else if (state === 'nested') state = 'escaped'
      else return [match.index, IN_SCRIPT.lastIndex]
    }
    return undefined
  }
}

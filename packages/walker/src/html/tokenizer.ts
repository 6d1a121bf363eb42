import { contentOf, enter, leave } from './elements.ts'

/** How far a browser has come in some markup: as much of its tokenizer as decides what the next character means. */
export interface Reading {
  /** The start of an unfinished tag, comment or end marker, cut down to what matters. It is read again. */
  readonly held: string
  /** The element whose content is text up to its end tag, or one of the states of a script or a data block. */
  readonly rawText: string
  /** The open elements within which a tag may not mean what it does in HTML. */
  readonly foreign: string
  readonly at: 'text' | 'firstLine' | 'tagStart' | 'tag' | 'value' | 'comment' | 'rawEdge'
  readonly attribute?: { name: string; quote: string; value: string }
}

export const start: Reading = { held: '', rawText: '', foreign: '', at: 'text' }

export const isInScript = ({ rawText }: Reading) => rawText.startsWith('script')

/** A `<script>` of any other type is a data block, such as a template for the client, and does not run. */
const scriptType = /^\s*$|script|module|importmap|json|speculationrules/i

const space = '\\t\\n\\f\\r '
/** Text, and whole tags that change nothing. Most markup is passed over by this alone. */
const ordinary = new RegExp(
  '(?:[^<]+|<(?!script|style|textarea|title|xmp|iframe|no|plaintext|pre|listing|svg|math|select)' +
    `/?[a-z][\\w-]*(?:[${space}]+[\\w:-]+(?:="[^"]*")?)*[${space}]*/?>){0,500}`,
  'iy',
)
const tagName = new RegExp(`<(/?)([a-z][^${space}/>]*)`, 'iy')
const nextInTag = new RegExp(
  `[${space}/]*(?:(>)|([^${space}/>][^${space}/>=]*)(?:[${space}]*(=)[${space}]*` +
    `(?:"([^"]*)("?)|'([^']*)('?)|([^${space}>]*)))?)?`,
  'y',
)

/** Reads on. Where the tree that a browser has built decides what a tag means, it gives a reading for each way. */
export function read(from: Reading, more: string, limit: number): Reading[] | undefined {
  const text = from.held + more
  const results: Reading[] = []
  // Ways that meet again at one place go on as one, so the nearest goes first.
  const ways: Way[] = [{ index: 0, rawText: from.rawText, foreign: from.foreign }]
  for (let way; (way = ways.pop());) {
    const outcome = way.rawText ? readRawText(text, way) : readMarkup(text, way)
    if (!Array.isArray(outcome)) results.push(outcome)
    else for (const next of outcome) if (!ways.some((other) => isSame(other, next))) ways.push(next)
    if (ways.length + results.length > limit) return undefined
    if (ways.length > 1) ways.sort((a, b) => b.index - a.index)
  }
  return results
}

interface Way {
  readonly index: number
  readonly rawText: string
  readonly foreign: string
}

const isSame = (a: Way, b: Way) => a.index === b.index && a.rawText === b.rawText && a.foreign === b.foreign

function matchAt(pattern: RegExp, text: string, index: number) {
  pattern.lastIndex = index
  return pattern.exec(text)
}

function readMarkup(text: string, { index, foreign }: Way): Reading | Way[] {
  const ended = (at: Reading['at'], held = ''): Reading => ({ held, rawText: '', foreign, at })
  const from = (next: number, rawText = '') => ({ index: next, rawText, foreign })
  const open = text.indexOf('<', foreign ? index : index + matchAt(ordinary, text, index)![0].length)
  if (open < 0) return ended('text')
  const tag = matchAt(tagName, text, open)
  if (tag) return readTag(text, tag, foreign)

  const rest = text.slice(open, open + 10)
  if (rest === '<' || rest === '</') return ended('tagStart', rest)
  if (!/^<[!?/]/.test(rest)) return [from(open + 1)]
  if (rest.startsWith('<!--')) {
    const comment = matchAt(/<!--(?:-?>|[^]*?--!?>)/y, text, open)
    if (comment) return [from(open + comment[0].length)]
    const body = text.slice(open + 4)
    return ended('comment', `<!--${body.length > 3 ? ` ${body.slice(-3)}` : body}`)
  }
  const close = text.indexOf('>', open)
  if (close < 0) return ended('comment', rest.startsWith('<![CDATA[') ? `<![CDATA[${text.slice(-2)}` : rest)
  return foreign && rest.startsWith('<![CDATA[') ? [from(close + 1), from(open + 9, 'cdata')] : [from(close + 1)]
}

function readTag(text: string, tag: RegExpExecArray, foreign: string): Reading | Way[] {
  const name = tag[2]!.toLowerCase()
  let isData = false
  const inTag = (held: string): Reading => ({
    held: tag[0] + (isData ? ' type="data"' : '') + held,
    rawText: '',
    foreign,
    at: 'tag',
  })
  /** What stands before the white space at the end, if an `=` could still give it a value. */
  let loneName = ''
  for (let index = tag.index + tag[0].length; index < text.length;) {
    const [all, close, attribute, equals, double, doubleEnd, single, singleEnd, bare] = matchAt(nextInTag, text, index)!
    index += all.length
    if (close) {
      if (tag[1]) return [{ index, rawText: '', foreign: leave(foreign, name) }]
      const closed = all.endsWith('/>')
      const ways = contentOf(name, foreign, closed).map((rawText) => ({
        index,
        rawText: rawText && isData ? 'data' : rawText,
        foreign: rawText ? foreign : enter(foreign, name, closed),
      }))
      const dropsBreak = index === text.length && ways.length === 1 && /^(?:pre|listing|textarea)$/.test(name)
      return dropsBreak ? { held: '', rawText: ways[0]!.rawText, foreign: ways[0]!.foreign, at: 'firstLine' } : ways
    }
    if (!attribute) return inTag(all.includes('/') ? ` /${all.endsWith('/') ? '' : ' '}` : `${loneName} `)
    loneName = equals ? '' : ` ${attribute}`
    const isWhole = index < text.length || doubleEnd || singleEnd
    if (name === 'script' && isWhole && attribute.toLowerCase() === 'type') {
      isData = !scriptType.test(bare ?? double ?? single ?? '')
    }
    if (index < text.length) continue
    if (!equals || doubleEnd || singleEnd) return inTag(loneName || ' ')
    const quote = bare !== undefined ? '' : double !== undefined ? '"' : "'"
    const details = { name: attribute.toLowerCase(), quote, value: bare ?? double ?? single! }
    return { ...inTag(` ${attribute}=${quote || bare}`), at: 'value', attribute: details }
  }
  return inTag('')
}

type Exits = Record<string, [marker: string, next: string][]>

/** The states of a `<script>`, under a name that tells code from data. */
const scriptExits = (name: string): Exits => ({
  [name]: [
    ['</script', ''],
    ['<!--', `${name} escaped`],
  ],
  [`${name} escaped`]: [
    ['</script', ''],
    ['-->', name],
    ['<script', `${name} twice`],
  ],
  [`${name} twice`]: [
    ['</script', `${name} escaped`],
    ['-->', name],
  ],
})

/** For each kind of raw text, what leads out of it, and to where. An empty name is the element's end tag. */
const exits: Exits = {
  ...scriptExits('script'),
  ...scriptExits('data'),
  cdata: [[']]>', '']],
  plaintext: [],
}
const patterns = new Map<string, RegExp>()

function readRawText(text: string, { index, rawText, foreign }: Way): Reading | Way[] {
  const markers = exits[rawText] ?? [[`</${rawText}`, '']]
  if (!patterns.has(rawText)) {
    const sources = markers.map(([marker]) => (/\w$/.test(marker) ? `${marker}(?=[${space}/>])` : marker))
    patterns.set(rawText, new RegExp(sources.join('|') || '[]', 'gi'))
  }
  const found = matchAt(patterns.get(rawText)!, text, index)
  if (found) {
    const [marker, next] = markers.find(([each]) => each === found[0].toLowerCase())!
    // An end tag is read as any tag is, and the dashes of `<!--` may also be those of `-->`.
    const length = marker === '<!--' ? 2 : next || rawText === 'cdata' ? marker.length : 0
    return [{ index: found.index + length, rawText: next, foreign }]
  }
  let held = text.slice(Math.max(index, text.length - 10)).toLowerCase()
  while (held && !markers.some(([marker]) => marker.startsWith(held))) held = held.slice(1)
  const endsLikeComment = /escaped|twice|cdata/.test(rawText)
  return { held, rawText, foreign, at: held.startsWith('<') ? 'rawEdge' : endsLikeComment ? 'comment' : 'text' }
}

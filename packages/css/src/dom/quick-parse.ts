import { type DefaultTreeAdapterMap, html as spec, InsertionMode, Parser, Token, TokenizerMode } from 'parse5'
import type { HtmlDocument } from '../site/html.ts'
import { remembering } from '../support/remember.ts'

type TreeBuilder = Parser<DefaultTreeAdapterMap>
type Tag = Pick<Token.TagToken, 'type' | 'tagName' | 'tagID' | 'selfClosing' | 'attrs'>

const { START_TAG, END_TAG, CHARACTER, WHITESPACE_CHARACTER } = Token.TokenType
const TAG_START = /<(\/?)([a-z][a-z\d-]*)/y
const ATTRIBUTE = /[ \t\n]+([a-z][a-z\d:_.-]*)(?:="([^"&\0]*)")?/y
const TAG_END = /[ \t\n]*(\/?)>/y
/** Beyond this, looking for a repeated one is slow. */
const MOST_ATTRIBUTES = 50
/** The builder adds to the attributes of these, or renames them, as it does inside SVG and MathML. */
const CHANGED_IN_PLACE = new Set(['html', 'body', 'svg', 'math', 'mglyph', 'malignmark'].map(spec.getTagID))
/** Here the builder keeps the space between words, but not the words. */
const DROPS_WORDS = new Set([
  InsertionMode.IN_COLUMN_GROUP,
  InsertionMode.IN_FRAMESET,
  InsertionMode.AFTER_FRAMESET,
  InsertionMode.AFTER_AFTER_FRAMESET,
])

/**
 * The tree that parse5 builds with scripts off, in half the time. Its tokenizer takes a character at a time, so plain
 * tags and text go past it, straight to its tree builder. parse5 does not promise that interface, so its version is pinned.
 * Elements with the same start tag may share one list of attributes.
 */
export function quickParse(source: string): HtmlDocument {
  const html = source.includes('\r') ? source.replaceAll(/\r\n?/g, '\n') : source
  const builder: TreeBuilder = new Parser({ scriptingEnabled: false })
  const { tokenizer } = builder
  // Each write copies what the tokenizer still holds.
  tokenizer.preprocessor.bufferWaterline = 256
  const plainTag = remembering(readPlainTag)

  /** Gives the place after the next tag, or a later one, at which the tokenizer has nothing pending. */
  const tokenize = (start: number): number => {
    let at = start
    do {
      // Ever longer pieces, or a long comment would be copied once for each `>` in it.
      const end = html.indexOf('>', at + (at - start)) + 1 || html.length
      tokenizer.write(html.slice(at, end), false)
      at = end
    } while (at < html.length && tokenizer.state !== TokenizerMode.DATA)
    if (at < html.length) tokenizer.flushCharacters()
    return at
  }

  for (let at = 0; at < html.length;) {
    const open = html.indexOf('<', at)
    const end = open < 0 ? 0 : html.indexOf('>', open) + 1
    const tag = end > 0 && tokenizer.state === TokenizerMode.DATA ? plainTag(html.slice(open, end)) : undefined
    if (tag && (open === at || addPlainText(builder, html.slice(at, open)))) {
      addTag(builder, tag)
      at = end
    } else at = tokenize(at)
  }
  tokenizer.write('', true)
  return builder.document
}

/** Nothing for a tag with capitals, references, unusual quotes or a repeated attribute. */
function readPlainTag(text: string): Tag | undefined {
  const matchAt = (pattern: RegExp, at: number): RegExpExecArray | null => {
    pattern.lastIndex = at
    return pattern.exec(text)
  }
  const start = matchAt(TAG_START, 0)
  if (!start) return undefined
  const attrs: Token.Attribute[] = []
  let at = TAG_START.lastIndex
  for (let found; (found = matchAt(ATTRIBUTE, at)); at = ATTRIBUTE.lastIndex) {
    const name = found[1] as string
    if (attrs.length > MOST_ATTRIBUTES || attrs.some((other) => other.name === name)) return undefined
    attrs.push({ name, value: found[2] ?? '' })
  }
  const end = matchAt(TAG_END, at)
  if (!end) return undefined
  const tagName = start[2] as string
  return {
    type: start[1] ? END_TAG : START_TAG,
    tagName,
    tagID: spec.getTagID(tagName),
    selfClosing: end[1] === '/',
    attrs,
  }
}

function addTag(builder: TreeBuilder, { type, tagName, tagID, selfClosing, attrs }: Tag): void {
  const mayChange = builder.tokenizer.inForeignNode || CHANGED_IN_PLACE.has(tagID)
  const own = mayChange ? attrs.map(({ name, value }) => ({ name, value })) : attrs
  const token = { type, tagName, tagID, selfClosing, ackSelfClosing: false, attrs: own, location: null }
  if (type === END_TAG) return builder.onEndTag(token)
  builder.tokenizer.lastStartTagName = tagName
  builder.onStartTag(token)
}

/** False, with nothing added, if the text needs the tokenizer. */
function addPlainText(builder: TreeBuilder, text: string): boolean {
  if (text.includes('&') || text.includes('\0') || DROPS_WORDS.has(builder.insertionMode)) return false
  // Space before the first word does not open the body, and may be a line break that `<pre>` drops.
  let word = 0
  while (word < text.length && isSpace(text.charCodeAt(word))) word++
  if (word > 0)
    builder.onWhitespaceCharacter({ type: WHITESPACE_CHARACTER, chars: text.slice(0, word), location: null })
  if (word < text.length) builder.onCharacter({ type: CHARACTER, chars: text.slice(word), location: null })
  return true
}

const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 9 || code === 12

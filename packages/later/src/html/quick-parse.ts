// Most of a long page is plain content below its last script. There only the start tags matter, and a pattern finds
// those many times faster than a parser that builds a tree.
import { type DefaultTreeAdapterTypes as Tree, parseFragment } from 'parse5'
import { idsOf, type Page, parsePage, type Tag } from './parse.ts'

/** What we edit or wait for, and what changes how the text after it is read. */
const NEEDS_PARSER =
  /<(?:script|style|link|meta|base|template|noscript|noembed|noframes|textarea|title|xmp|plaintext|iframe|frameset|select|html|head|body)[\s/>]|<!\[CDATA\[/gi
const PLAIN_TAG = /<(?:div|p|span|a|h[1-6]|li|section|main)(?:\s[^<>]*)?>/gi
/** A comment, a start tag without its `>`, or the end of the body. A quote opens a value only after `=`. */
const TOKEN =
  /<(?:[a-z][^>=]*(?:=\s*(?:"[^"]*"|'[^']*')?[^>=]*)*|!--(?:-?>|[^]*?(?:--!?>|$))|[!?][^>]*|\/body(?=[\s>]))/gi
const NAME = /^<([a-z][^\s/]*)/i
const ATTRIBUTE = /([^\s/][^\s/=]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g
const SHORTEST_TAIL = 2000

export function attributesOf(text: string): Tag['attributes'] {
  // Character references are the parser's affair.
  if (text.includes('&')) {
    const element = parseFragment(`<p ${text}>`).childNodes[0] as Tree.Element | undefined
    return new Map(element?.attrs.map(({ name, value }) => [name, value]))
  }
  const attributes: Tag['attributes'] = new Map()
  for (let found; (found = ATTRIBUTE.exec(text));) {
    const name = found[1]!.toLowerCase()
    if (!attributes.has(name)) attributes.set(name, found[2] ?? found[3] ?? found[4] ?? '')
  }
  return attributes
}

const NO_SPANS = {}

/** All its tags are below every script, so their places do not matter, and those that are written alike are given once. */
function readTail(html: string, from: number) {
  const tags: Tag[] = []
  const tokens = new Set(html.slice(from).match(TOKEN))
  for (const token of tokens) {
    const name = NAME.exec(token)?.[1]
    if (!name) continue
    const attributes = attributesOf(token.slice(name.length + 1))
    tags.push({
      name: name.toLowerCase(),
      attributes,
      spans: NO_SPANS,
      start: from,
      open: from,
      end: from,
      line: 0,
      inTemplate: false,
    })
  }
  return { tags, bodyEnd: bodyEndOf(html, [...tokens]) }
}

/** Nothing, if a `</body` that is found by its text could be one in a comment or an attribute. */
function bodyEndOf(html: string, tokens: string[]): number | undefined {
  if (tokens.some((token) => token.includes('</', 1) && /<\/body/i.test(token))) return undefined
  const endTag = tokens.findLast((token) => token[1] === '/')
  return endTag ? html.lastIndexOf(endTag) : html.length
}

/** Plans as `parsePage` does. Of the plain content that ends a page, it gives fewer tags, and none that can be edited. */
export function parseQuickly(html: string): Page {
  let last = 0
  for (const { index } of html.matchAll(NEEDS_PARSER)) last = index
  PLAIN_TAG.lastIndex = Math.max(last, html.lastIndexOf('</script'))
  const first = PLAIN_TAG.exec(html)
  const cut = PLAIN_TAG.lastIndex
  if (!first || html.length - cut < SHORTEST_TAIL) return parsePage(html)

  // The parser must agree that the plain tag is one, and not text in a script, a comment or a template.
  const page = parsePage(html.slice(0, cut))
  const isTag = page.tags.some(({ start, open, inTemplate }) => start === first.index && open === cut && !inTemplate)
  if (!isTag || page.bodyEnd !== cut) return parsePage(html)
  const tail = readTail(html, cut)
  if (tail.bodyEnd === undefined) return parsePage(html)
  const tags = [...page.tags, ...tail.tags]
  return { ...page, html, tags, ids: idsOf(tags), bodyEnd: tail.bodyEnd }
}

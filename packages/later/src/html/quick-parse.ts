// Most of a long page is plain content below its last script. There only the start tags matter, and a pattern finds
// those many times faster than a parser that builds a tree.
import { type DefaultTreeAdapterTypes as Tree, parseFragment } from 'parse5'
import { idsOf, type Page, parsePage, type Tag } from './parse.ts'

/** What we edit or wait for, and what changes how the text after it is read. */
const NEEDS_PARSER =
  /<(?:script|style|link|meta|base|template|noscript|noembed|noframes|textarea|title|xmp|plaintext|iframe|frameset|select|html|head|body)[\s/>]|<!\[CDATA\[/gi
const PLAIN_TAG = /<(?:div|p|span|a|h[1-6]|li|section|main)(?:\s[^<>]*)?>/gi
/** A comment, or a tag with its name and attributes. A quote opens a value only after `=`. */
const TOKEN =
  /<!--(?:-?>|[^]*?(?:--!?>|$))|<[!?][^>]*|<(\/?)([a-z][^\s/>]*)([^>=]*(?:=\s*(?:"[^"]*"|'[^']*')?[^>=]*)*)/gi
const ATTRIBUTE = /([^\s/][^\s/=]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g
const SHORTEST_TAIL = 2000

function attributesOf(text: string): Tag['attributes'] {
  // Character references are the parser's affair.
  if (text.includes('&')) {
    const element = parseFragment(`<p ${text}>`).childNodes[0] as Tree.Element | undefined
    return new Map(element?.attrs.map(({ name, value }) => [name, value]))
  }
  const attributes: Tag['attributes'] = new Map()
  for (const [, name = '', double, single, bare] of text.matchAll(ATTRIBUTE)) {
    const key = name.toLowerCase()
    if (!attributes.has(key)) attributes.set(key, double ?? single ?? bare ?? '')
  }
  return attributes
}

/** Tags that are written alike are given once: all are below every script, so nothing could tell them apart. */
function readTail(html: string, from: number) {
  const tags = new Map<string, Tag>()
  let bodyEnd = html.length
  TOKEN.lastIndex = from
  for (let token; (token = TOKEN.exec(html));) {
    const [text, slash, name, attributes = ''] = token
    if (slash && name?.length === 4 && name.toLowerCase() === 'body') bodyEnd = token.index
    if (slash || !name || tags.has(text)) continue
    const end = token.index + text.length + 1
    const place = { start: token.index, open: end, end, line: 0, spans: {}, inTemplate: false }
    tags.set(text, { name: name.toLowerCase(), attributes: attributesOf(attributes), ...place })
  }
  return { tags: [...tags.values()], bodyEnd }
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
  const tags = [...page.tags, ...tail.tags]
  return { ...page, html, tags, ids: idsOf(tags), bodyEnd: tail.bodyEnd }
}

// Reads markup by patterns. Parsing each page of a large site to its end would take seconds.
import { ATTRIBUTES } from './attributes.ts'

/** In SVG, these two can close themselves. */
const RAW_TEXT = String.raw`(?!<(?:style|title)\s*/>)<(script|style|textarea|title|xmp)(?=[\s>])(${ATTRIBUTES})>([^]*?)</\1\s*>`
const TAGS = new RegExp(String.raw`<!--[^]*?-->|${RAW_TEXT}|<([a-z][\w:-]*)(?=[\s/>])(${ATTRIBUTES})>`, 'gi')
const SCRIPT = String.raw`<script(?=[\s>])(${ATTRIBUTES})>([^]*?)</script\s*>`
const HIDDEN = String.raw`<!--[^]*?-->|<(noscript|template|style|title|textarea)(?=[\s>])[^]*?</\3\s*>`
/** Markup that paints nothing by itself: scripts, end tags, and the empty elements that an app is mounted in. */
const BLANK = new RegExp(
  String.raw`${SCRIPT}|(?!<textarea)(?:${HIDDEN})|\s+|</[^>]*>|<(?:!doctype|html|head|meta|link|base|body|div|span|main|\w+-[\w-]*)(?=[\s/>])${ATTRIBUTES}>`,
  'iy',
)

interface WrittenTag {
  /** In lower case. */
  name: string
  index: number
  /** The start tag. For an element whose content is text, such as `<script>`, the whole element. */
  markup: string
  attributes: string
  text: string
}

/** A page's start tags, without what only looks like one in a comment, a script or the value of an attribute. */
export function* tagsIn(html: string): Generator<WrittenTag> {
  for (const match of html.matchAll(TAGS)) {
    const [markup, rawName, rawAttributes, text = '', name = rawName, attributes = rawAttributes ?? ''] = match
    if (name) yield { name: name.toLowerCase(), index: match.index, markup, attributes, text }
  }
}

/** Where the first thing that can be painted stands, if the page has any. */
export function contentStartOf(html: string): number | undefined {
  let end = 0
  BLANK.lastIndex = 0
  while (BLANK.test(html)) end = BLANK.lastIndex
  return end < html.length ? end : undefined
}

// Reads markup by patterns, where an estimate will do. Parsing each page of a large site to its end would take seconds.
const ATTRIBUTES = String.raw`(?:[^>"']|"[^"]*"|'[^']*')*`
const SCRIPT = String.raw`<script(?=[\s>])(${ATTRIBUTES})>([^]*?)</script\s*>`
const HIDDEN = String.raw`<!--[^]*?-->|<(noscript|template|style|title|textarea)(?=[\s>])[^]*?</\3\s*>`
/** Markup that paints nothing by itself: scripts, end tags, and the empty elements that an app is mounted in. */
const BLANK = new RegExp(
  String.raw`${SCRIPT}|(?!<textarea)(?:${HIDDEN})|\s+|</[^>]*>|<(?:!doctype|html|head|meta|link|base|body|div|span|main|\w+-[\w-]*)(?=[\s/>])${ATTRIBUTES}>`,
  'iy',
)
const ATTRIBUTE = /([^\s"'=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g

/** The attributes of a start tag, by their names in lower case. */
export function attributesIn(written: string): Map<string, string> {
  const attributes = new Map<string, string>()
  for (const [, name = '', ...value] of written.matchAll(ATTRIBUTE))
    attributes.set(name.toLowerCase(), value.find(Boolean) ?? '')
  return attributes
}

/** Where the first thing that can be painted stands, if the page has any. */
export function contentStartOf(html: string): number | undefined {
  let end = 0
  BLANK.lastIndex = 0
  while (BLANK.test(html)) end = BLANK.lastIndex
  return end < html.length ? end : undefined
}

// Finds a page's scripts in its text. Parsing each page of a large site to its end would take seconds.

export interface ScriptTag {
  start: number
  end: number
  attributes: Map<string, string>
  text: string
  /** `inert`: browsers do not run it, but a loader may. */
  timing: 'blocking' | 'async' | 'defer' | 'inert' | 'data'
}

const ATTRIBUTES = String.raw`(?:[^>"']|"[^"]*"|'[^']*')*`
const SCRIPT = String.raw`<script(?=[\s>])(${ATTRIBUTES})>([^]*?)</script\s*>`
const HIDDEN = String.raw`<!--[^]*?-->|<(noscript|template|style|title|textarea)(?=[\s>])[^]*?</\3\s*>`
const SCRIPTS = new RegExp(`${SCRIPT}|${HIDDEN}`, 'gi')
/** Markup that paints nothing by itself: scripts, end tags, and the empty elements that an app is mounted in. */
const BLANK = new RegExp(
  String.raw`${SCRIPT}|(?!<textarea)(?:${HIDDEN})|\s+|</[^>]*>|<(?:!doctype|html|head|meta|link|base|body|div|span|main|\w+-[\w-]*)(?=[\s/>])${ATTRIBUTES}>`,
  'iy',
)
const ATTRIBUTE = /([^\s"'=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g
const CLASSIC = /^(?:(?:text|application)\/(?:x-)?(?:java|ecma)script)?$/i

/** The attributes of a start tag, by their names in lower case. */
export function attributesIn(written: string): Map<string, string> {
  const attributes = new Map<string, string>()
  for (const [, name = '', ...value] of written.matchAll(ATTRIBUTE))
    attributes.set(name.toLowerCase(), value.find(Boolean) ?? '')
  return attributes
}

export function scriptTagsIn(html: string): ScriptTag[] {
  return [...html.matchAll(SCRIPTS)].flatMap(({ 0: markup, 1: written, 2: text = '', index }) => {
    if (written === undefined) return []
    const attributes = attributesIn(written)
    return [{ start: index, end: index + markup.length, attributes, text, timing: timingOf(attributes) }]
  })
}

export function timingOf(attributes: Map<string, string>): ScriptTag['timing'] {
  const type = attributes.get('type')?.trim() ?? ''
  if (/json|importmap|speculationrules/i.test(type)) return 'data'
  if (/^module$/i.test(type)) return attributes.has('async') ? 'async' : 'defer'
  if (!CLASSIC.test(type) || attributes.has('nomodule')) return 'inert'
  if (!attributes.has('src')) return 'blocking'
  return attributes.has('async') ? 'async' : attributes.has('defer') ? 'defer' : 'blocking'
}

/** Where the first thing that can be painted stands, if the page has any. */
export function contentStartOf(html: string): number | undefined {
  let end = 0
  BLANK.lastIndex = 0
  while (BLANK.test(html)) end = BLANK.lastIndex
  return end < html.length ? end : undefined
}

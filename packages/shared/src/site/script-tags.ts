// Finds a page's scripts in its text. Parsing each page of a large site to its end would take seconds.
import { type Timing, timingOf } from './script-timing.ts'

export interface ScriptTag {
  start: number
  end: number
  attributes: Map<string, string>
  text: string
  timing: Timing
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

/** Where the first thing that can be painted stands, if the page has any. */
export function contentStartOf(html: string): number | undefined {
  let end = 0
  BLANK.lastIndex = 0
  while (BLANK.test(html)) end = BLANK.lastIndex
  return end < html.length ? end : undefined
}

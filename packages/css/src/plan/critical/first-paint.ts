// Tells from a page's markup whether its first paint would come sooner without render-blocking stylesheets.

const ATTRIBUTES = String.raw`(?:[^>"']|"[^"]*"|'[^']*')*`
const SCRIPT = String.raw`<script(?=[\s>])(${ATTRIBUTES})>[^]*?</script\s*>`
const HIDDEN = String.raw`<!--[^]*?-->|<(noscript|template|style|title)(?=[\s>])[^]*?</\2\s*>`
/** Markup that paints nothing by itself: scripts, end tags, and the empty elements that an app is mounted in. */
const BLANK = new RegExp(
  String.raw`${SCRIPT}|${HIDDEN}|\s+|</[^>]*>|<(?:!doctype|html|head|meta|link|base|body|div|span|main|\w+-[\w-]*)(?=[\s/>])${ATTRIBUTES}>`,
  'iy',
)
const SCRIPTS = new RegExp(`${SCRIPT}|${HIDDEN}`, 'gi')
const ATTRIBUTE = /([^\s"'=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g

interface Script {
  /** Its URL, if the parser waits for that file. */
  blockingSrc: string | undefined
  isCode: boolean
}

function scriptOf(attributes: string): Script {
  const values = new Map<string, string>()
  for (const [, name = '', ...value] of attributes.matchAll(ATTRIBUTE))
    values.set(name.toLowerCase(), value.find(Boolean) ?? '')
  const type = values.get('type')?.trim() ?? ''
  const isClassic = /^(?:(?:text|application)\/(?:x-)?(?:java|ecma)script)?$/i.test(type) && !values.has('nomodule')
  const isBlocking = values.has('blocking') || (isClassic && !values.has('async') && !values.has('defer'))
  return { blockingSrc: (isBlocking && values.get('src')) || undefined, isCode: !/json|importmap/i.test(type) }
}

/** What the first paint waits for besides stylesheets, as a reason to inline nothing. */
export function scriptBeforePaint(text: string): string | undefined {
  let hasCode = false
  BLANK.lastIndex = 0
  while (BLANK.lastIndex < text.length) {
    const match = BLANK.exec(text)
    if (!match) return undefined
    if (match[1] === undefined) continue
    const { blockingSrc, isCode } = scriptOf(match[1])
    if (blockingSrc) return 'a render-blocking script holds the first paint up anyway. Defer it, or use `later`'
    hasCode ||= isCode
  }
  return hasCode ? 'the page is empty until its scripts have run. Prerender it' : undefined
}

/**
 * The URL of a library that the build could not run, and that later code of the page uses as it loads. Such code may
 * measure elements whose rules we did not see in use.
 */
export function unseenLibrary(text: string, isUnseen: (src: string) => boolean): string | undefined {
  if (!/<script[^>]*\ssrc\s*=\s*["']?(?:https?:)?\/\//i.test(text)) return undefined
  const scripts = [...text.matchAll(SCRIPTS)].flatMap((match) => (match[1] === undefined ? [] : scriptOf(match[1])))
  const followed = scripts.filter(({ isCode }) => isCode).slice(0, -1)
  return followed.find(({ blockingSrc }) => blockingSrc && isUnseen(blockingSrc))?.blockingSrc
}

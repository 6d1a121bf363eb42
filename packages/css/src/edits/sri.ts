import { decode } from '#shared/site/encoding'

// A template engine or a JSON writer may escape any character of a hash, as Hugo does the `+`.
const ESCAPE = /&#x[\da-f]+;|&#\d+;|&(?:plus|sol|equals|lowbar);|\\u00[\da-f]{2}|\\x[\da-f]{2}|\\\//gi
const NAMED: Record<string, string> = { '&plus;': '+', '&sol;': '/', '&equals;': '=', '&lowbar;': '_', '\\/': '/' }
const PADDING = String.raw`(?:=|&#0*61;|&#x0*3d;|&equals;|\\u003d|\\x3d){0,2}`
const CHARACTER = String.raw`(?:[\w+/-]|${ESCAPE.source})`
const SRI_HASH = new RegExp(`sha(?:256-${CHARACTER}{43}|384-${CHARACTER}{64}|512-${CHARACTER}{86})${PADDING}`, 'gi')
const MARKS = ['256-', '384-', '512-']
/** In UTF-16 each character has a zero beside it. */
const WIDE_MARKS = MARKS.map((mark) => [...mark].join('\0'))

function unescape(escape: string): string {
  const isDecimal = /^&#\d/.test(escape)
  const code = Number.parseInt(escape.replace(/^(?:&#x?|\\[ux])/i, ''), isDecimal ? 10 : 16)
  return NAMED[escape.toLowerCase()] ?? String.fromCharCode(code)
}

/** As `sriHashOf` would spell it. Browsers also take one without padding, or in the alphabet for URLs. */
const normalize = (written: string): string =>
  written.slice(0, 7).toLowerCase() +
  Buffer.from(written.slice(7).replaceAll(ESCAPE, unescape), 'base64').toString('base64')

/** The `integrity` values and CSP hashes in a text. */
export const sriHashesIn = (text: string): string[] => (text.match(SRI_HASH) ?? []).map(normalize)

/** The same for a file, which is decoded only if it may hold one. */
export const sriHashesInFile = (bytes: Buffer): string[] =>
  [...MARKS, ...(bytes.includes(0) ? WIDE_MARKS : [])].some((mark) => bytes.includes(mark))
    ? sriHashesIn(decode(bytes).text)
    : []

export function replaceSriHashes(text: string, successors: Map<string, string[]>): string {
  return text.replaceAll(SRI_HASH, (written, offset: number) => {
    const sriHashes = successors.get(normalize(written))
    if (!sriHashes) return written
    const before = text.slice(Math.max(0, offset - 24), offset)
    if (/integrity=$/i.test(before)) return `"${sriHashes.join(' ')}"`
    // In a CSP each hash has quotes of its own.
    const isAttribute = /integrity["']?\s*[=:]\s*'$/i.test(before)
    const quote = isAttribute ? '' : (/(?:\\?'|&#0*39;|&#x0*27;|&apos;)$/i.exec(before)?.[0] ?? '')
    return sriHashes.join(`${quote} ${quote}`)
  })
}

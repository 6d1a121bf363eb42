import type { Outline } from './scanner.ts'

const BLANK = /\s+|<!--(?:-?>|[^]*?--!?>)|<\/(?:body|html)\s*>/iy

function isBlankBetween(html: string, start: number, end: number): boolean {
  BLANK.lastIndex = start
  while (BLANK.lastIndex < end) if (!BLANK.test(html)) return false
  return true
}

/** Before the scripts that end the body, where one more element changes no `:last-child`. */
export function contentEndOf({ html, scripts, bodyEnd = -1 }: Outline): number {
  let end = bodyEnd >= (scripts.at(-1)?.end ?? 0) ? bodyEnd : html.length
  for (const script of scripts.toReversed()) {
    if (!isBlankBetween(html, script.end, end)) break
    end = script.start
  }
  return end
}

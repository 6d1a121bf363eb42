import { UnladenError } from '../support/error.ts'
import { refuseCostlySheet } from './memory.ts'

const LARGEST_SHEET = 50 * 1000 * 1000
const DEEPEST_NESTING = 256

const TOKEN =
  /\/\*[^]*?(?:\*\/|$)|\\[^]|url\(\s*[^\s"')][^)]*\)|"[^"\\\n]*(?:\\\r?[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\\r?[^][^'\\\n]*)*'|[{}()[\]"']/gi
const OPENER = new Map([
  ['}', '{'],
  [')', '('],
  [']', '['],
])

export interface SyntaxFault {
  line: number
  cause: string
}

export function refuseLargeSheet(name: string, bytes: number): void {
  if (bytes <= LARGEST_SHEET) return
  const size = (bytes / 1e6).toFixed(1)
  throw new UnladenError(
    `${name}: the stylesheet has ${size} MB, and the limit is 50 MB. Split it, or list it in \`exclude\`.`,
  )
}

/**
 * Checks brackets and quotes in one pass, before a recursive parser sees them. PostCSS and browsers recover from
 * these faults in different ways, so that what looks like one rule to us may be something else to a browser.
 */
export function scanSheet(name: string, text: string): { fault?: SyntaxFault; openBlocks: number } {
  refuseCostlySheet(name, text)
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length
  const open: string[] = []
  let fault: SyntaxFault | undefined
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token.length > 1) continue
    if (token === '"' || token === "'") fault ??= { line: lineAt(index), cause: 'Unclosed string' }
    else if (!OPENER.has(token)) open.push(token)
    else if (open.at(-1) === OPENER.get(token)) open.pop()
    else fault ??= { line: lineAt(index), cause: `Unexpected ${token}` }

    if (open.length > DEEPEST_NESTING) {
      const remedy = 'Flatten it, or list it in `exclude`.'
      throw new UnladenError(
        `${name}:${lineAt(index)}: the stylesheet is nested deeper than ${DEEPEST_NESTING}. ${remedy}`,
      )
    }
  }
  return { fault, openBlocks: open.every((token) => token === '{') ? open.length : 0 }
}

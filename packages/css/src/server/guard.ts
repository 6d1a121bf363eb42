import { posix } from 'node:path'
import type { ServerCode } from './code.ts'

/**
 * The function through which a server's responses pass. The server is built before the guard can be, so its code calls
 * a name that is bound to nothing, which bundlers leave as it is. `linkGuard` binds it.
 */
export const GUARD = '__unladenGuard'

/** An expression for a response with the guard in it, or as it was while pages are still being prerendered. */
export const guarded = (response: string): string =>
  `(typeof ${GUARD} === 'function' ? ${GUARD} : (response) => response)(${response})`

const FILE = 'unladen-guard.mjs'

/** The scripts of a server that pass its responses through the guard. */
export const guardCallersIn = (code: ServerCode): string[] =>
  code.scripts.filter((path) => code.text(path).includes(GUARD))

/** Adds the guard's module to a server. */
export function linkGuard(code: ServerCode, serverModule: string): void {
  const callers = guardCallersIn(code)
  for (const path of callers) {
    const specifier = JSON.stringify(`./${posix.relative(posix.dirname(path), FILE)}`.replace(/^\.\/(?=\.\.)/, ''))
    // An import may stand last, where it moves no line of a source map.
    code.edit(path, (text) => `${text}\nimport { optimizeResponse as ${GUARD} } from ${specifier}\n`)
  }
  if (callers.length > 0) code.setFinal(FILE, serverModule)
}

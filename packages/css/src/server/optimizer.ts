// Joins a server's code to the module that adds the guard and critical CSS to its pages.
import { posix } from 'node:path'
import type { ServerCode } from './code.ts'

/**
 * The function through which a server's responses pass. The server is built before that module can be, so its code
 * calls a name that is bound to nothing, which bundlers leave as it is. `withOptimizer` binds it.
 */
export const OPTIMIZE = '__unladenOptimize'

export const OPTIMIZER_FILE = 'unladen-css.mjs'

/** Stands in for the module while the build has not made one. */
export const NO_OPTIMIZER = 'export const optimizeResponse = async (response) => response\n'

/** An expression for the optimized response, or for the response as it was while pages are still being prerendered. */
export const optimized = (response: string, request: string): string =>
  `(typeof ${OPTIMIZE} === 'function' ? ${OPTIMIZE} : (response) => response)(${response}, ${request})`

export const callsOptimizer = (script: string | Buffer): boolean => script.includes(OPTIMIZE)

/** The scripts of a server that pass its responses through the module. */
export const optimizerCallersIn = (code: ServerCode): string[] =>
  code.scripts.filter((path) => callsOptimizer(code.text(path)))

/** The script at a path in the server's folder, with an import of the module. */
export function withOptimizer(path: string, script: string): string {
  const specifier = `./${posix.relative(posix.dirname(path), OPTIMIZER_FILE)}`.replace(/^\.\/(?=\.\.)/, '')
  // An import may stand last, where it moves no line of a source map.
  return `${script}\nimport { optimizeResponse as ${OPTIMIZE} } from ${JSON.stringify(specifier)}\n`
}

/** Adds the module to a server that calls it. */
export function linkOptimizer(code: ServerCode, serverModule: string): void {
  const callers = optimizerCallersIn(code)
  for (const path of callers) code.edit(path, (script) => withOptimizer(path, script))
  if (callers.length > 0) code.setFinal(OPTIMIZER_FILE, serverModule)
}

// A fetch file such as `src/fetch.js` decides which pages run the middleware, and so which get the guard.
import { fileURLToPath } from 'node:url'
import { escapePath, globSync } from 'tinyglobby'
import { SITE_ORIGIN } from '../site/urls.ts'
import { someOf } from '../support/missing-evidence.ts'
import type { Handler } from '../server/renderer.ts'
import { joinPaths } from '../server/routes.ts'
import type { AstroOutput } from './astro-output.ts'

const PROBE_HEADER = 'x-unladen-probe'

/** The global by which the middleware answers the build's probes. A deployed server does not have it. */
export const PROBE = '__unladenProbe'

/** Answers before the page is rendered, so that a made-up parameter or a missing database does not matter. */
export function answerProbe({ headers }: Request): Response | undefined {
  if (!headers.has(PROBE_HEADER)) return undefined
  return new Response('', { status: 202, headers: { [PROBE_HEADER]: 'seen', 'cache-control': 'no-store' } })
}

/** Why a page that renders on demand may have no guard. `fetch` is missing where the server cannot be started. */
export async function whyNoMiddleware(
  { config, serverPages }: AstroOutput,
  fetch: Handler | undefined,
  timeout: number,
): Promise<string | undefined> {
  const file = fetchFileOf(config)
  if (!file || serverPages.length === 0) return undefined
  if (!fetch) return `the build cannot start this server to see whether ${file} runs the middleware that adds the guard`

  const runsMiddleware = async (path: string): Promise<boolean> => {
    const init = { signal: AbortSignal.timeout(timeout), headers: { accept: 'text/html', [PROBE_HEADER]: 'asked' } }
    const response = await fetch(new Request(SITE_ORIGIN + path, init)).catch(() => undefined)
    await response?.body?.cancel()
    return response?.headers.get(PROBE_HEADER) === 'seen'
  }
  const missed: string[] = []
  for (const { pattern } of serverPages) {
    const path = joinPaths(config.base, pattern.replaceAll(/\[.*?\]/g, '1')).replace(/(?<=.)\/$/, '')
    // One of the two may be redirected to the other first.
    if (!(await runsMiddleware(path)) && !(await runsMiddleware(joinPaths(path, '/')))) missed.push(pattern)
  }
  if (missed.length === 0) return undefined
  const remedy = 'Call `middleware()` or `astro()` for every page'
  return `${file} answers ${someOf(missed)} without the middleware that adds the guard. ${remedy}`
}

function fetchFileOf(config: AstroOutput['config']): string | undefined {
  const routing = config.experimental?.advancedRouting
  const { fetchFile = routing ? 'app' : undefined } = typeof routing === 'object' ? routing : config
  if (!fetchFile) return undefined
  const name = escapePath(fetchFile)
  const patterns = [name, `${name}{,/index}.{js,mjs,jsx,ts,mts,tsx}`]
  return globSync(patterns, { cwd: fileURLToPath(config.srcDir), expandDirectories: false })[0]
}

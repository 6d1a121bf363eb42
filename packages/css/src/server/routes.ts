import { SITE_ORIGIN } from '../site/urls.ts'
import { forEachParallel } from '../support/parallel.ts'
import type { Handler, Route } from './renderer.ts'

export const joinPaths = (...paths: string[]): string => `/${paths.join('/')}`.replaceAll(/\/+/g, '/')

/** A route as Vue Router and React Router write it, where `:name?` may be left out and `:name` and `*` may not. */
export function colonRoute(base: string, pattern: string): Route {
  const path = pattern.replaceAll(/\/:\w+(?:\([^/]*\))?\?(?=\/|$)/g, '').replaceAll('?', '')
  return /[:*]/.test(path) ? { pattern } : { pattern, path: joinPaths(base, path) }
}

export interface TriedRoutes {
  /** URL paths to open. Those that fail are among them, since what they would have shown is unknown. */
  pages: string[]
  /** Those of them that failed. */
  failed: string[]
  /** The markup of each that was rendered. */
  html: Map<string, Buffer>
  /** The other routes, each with the reason. */
  skipped: string[]
}

const AT_ONCE = 4

/** Tells the routes that show a page from those that need a parameter, or turn a stranger away. */
export async function tryRoutes(routes: Route[], fetch: Handler, timeout: number): Promise<TriedRoutes> {
  const tried: TriedRoutes = { pages: [], failed: [], html: new Map(), skipped: [] }

  async function tryPath(pattern: string, path: string, maySlash = true): Promise<unknown> {
    const init = { signal: AbortSignal.timeout(timeout), headers: { accept: 'text/html' } }
    const response = await fetch(new Request(SITE_ORIGIN + path, init))
    const { status, headers } = response
    if (response.ok && headers.get('content-type')?.includes('html')) {
      tried.html.set(path, Buffer.from(await response.arrayBuffer()))
      return tried.pages.push(path)
    }
    await response.body?.cancel()
    const target = new URL(headers.get('location') ?? path, SITE_ORIGIN + path).pathname
    if (maySlash && (target === `${path}/` || `${target}/` === path)) return tryPath(pattern, target, false)
    if (status >= 500) return tried.failed.push(path)
    return tried.skipped.push(`${pattern} (${response.ok ? 'it is not HTML' : `it answers ${status}`})`)
  }

  await forEachParallel(routes, AT_ONCE, async ({ pattern, path }) => {
    if (path === undefined) tried.skipped.push(pattern)
    else await tryPath(pattern, path).catch(() => tried.failed.push(path))
  })
  return {
    ...tried,
    pages: [...new Set([...tried.pages, ...tried.failed])].sort(),
    skipped: [...new Set(tried.skipped)].sort(),
  }
}

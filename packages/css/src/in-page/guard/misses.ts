// Tracks misses. A miss is when the page uses a name that a removed rule needs, so the full stylesheet must load.
import { STORED } from './marks.ts'
import { compilePattern } from './pattern.ts'

/** The stylesheets that have had no miss yet, keyed by the URL of the full stylesheet. */
const watched = new Map<string, RegExp>()
const missed = new Set<string>()

/** Resolves once the page is parsed. `unladen:miss` waits for it, so that scripts can add their listeners first. */
export const ready = new Promise<unknown>((resolve) => {
  if (document.readyState === 'complete') resolve(0)
  addEventListener('DOMContentLoaded', resolve)
  addEventListener('load', resolve)
})

export const markMissed = (full: string): void => {
  watched.delete(full)
  missed.add(full)
}

/** Takes a name that the page has: `.class`, `#id`, `tag`, `[attribute]` or `[attribute=value]`. */
export const checkName = (name: string): void => {
  watched.forEach((pattern, full) => {
    if (!pattern.test(name.toLowerCase())) return
    markMissed(full)
    const detail = { name, sheet: full }
    void ready.then(() => dispatchEvent(new CustomEvent('unladen:miss', { detail })))
  })
}

/** The first call for a stylesheet starts to watch for its names, and has `rescan` look through the page for them. */
export const isMissed = (full: string, pattern: string, sheet: string, rescan: () => void): boolean => {
  if (!missed.has(full) && !watched.has(full)) {
    watched.set(full, compilePattern(pattern))
    // Older browsers have no `queueMicrotask`.
    void Promise.resolve().then(rescan)
    // A miss on an earlier page still counts. This check comes last because it throws if storage is disabled.
    if (sessionStorage[STORED + sheet]) markMissed(full)
  }
  return missed.has(full)
}

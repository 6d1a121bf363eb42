import { posix } from 'node:path'
import { type Changes, isScriptPath, isSheetPath, type Site } from '../site/site.ts'
import { someOf } from '../support/missing-evidence.ts'

/** Eight or more characters, not all of them small letters, between a name and its extension. */
const LOOKS_HASHED = /[-.](?=[\w-]*[\dA-Z])(?:[\w-]{8}|[\da-f]{8,})(?:\.\w+)?\.\w+$/

/** Names the files that have changed and got neither a new name nor a query, as a cache may hold an earlier deploy's. */
export function sameUrlMessages(site: Site, { contents, queries }: Changes): { warnings: string[]; notes: string[] } {
  const files = new Set(site.files)
  const kept = [...contents.keys()].filter(
    (path) =>
      (isSheetPath(path) || isScriptPath(path)) && files.has(path) && !site.hashes?.has(path) && !queries?.has(path),
  )
  const hashed = site.hashes ? [] : kept.filter((path) => LOOKS_HASHED.test(path))
  // A service worker's precache list has a revision for each file, which we update.
  const workers = site.files.filter((path) => isScriptPath(path) && contents.get(path)?.includes('revision'))
  const isPrecached = (path: string): boolean =>
    workers.some((worker) => contents.get(worker)?.includes(posix.basename(path)))
  const others = kept.filter((path) => isSheetPath(path) && !hashed.includes(path) && !isPrecached(path))

  const warnings: string[] = []
  const notes: string[] = []
  if (hashed.length > 0) {
    warnings.push(
      `${someOf(hashed)}: the name looks hashed but stays the same, so caches may go on serving an older version. Prune in the bundler, with the Vite or Rollup plugin, which recomputes the hashes.`,
    )
  }
  if (others.length > 0) {
    notes.push(
      `${someOf(others)}: pruned under the same URL, since a script or a template refers to it. A returning visitor may have an earlier deploy's copy. Serve it with \`Cache-Control: no-cache\`, or list it in \`exclude\`.`,
    )
  }
  return { warnings, notes }
}

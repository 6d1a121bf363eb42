// The cache entry for a whole run.
import type { Site } from '../site/site.ts'
import { fingerprintOf } from '#shared/support/hash'
import type { Outcome } from './outcome.ts'

type Fingerprints = [path: string, fingerprint: string][]

/** Most edits to a page are in its head, so only that part is stored. Whole pages would double a large run's memory. */
interface EditedFile {
  path: string
  /** The new content, up to where it is the same as before. */
  start: Buffer
  /** How many bytes from the end of the original file follow `start`. */
  unchanged: number
}

export interface Memo {
  /** With no `changes.contents`. Those are in `files`. */
  outcome: Outcome
  files: EditedFile[]
  /** The files that the outcome came from. */
  read: Fingerprints
}

const BLOCK_SIZE = 1024
const NOTHING = Buffer.alloc(0)

export function toMemo(
  { changes, summary, details, guard, serverModule, blockingPages }: Outcome,
  site: Site,
  listRead: () => Fingerprints,
): Memo {
  const files = [...changes.contents].map(([path, bytes]) => {
    const unchanged = commonEnding(site.read(path) ?? NOTHING, bytes)
    return { path, start: bytes.subarray(0, bytes.length - unchanged), unchanged }
  })
  return {
    outcome: {
      changes: { ...changes, contents: new Map() },
      summary: { ...summary, opened: 0 },
      details,
      guard,
      serverModule,
      blockingPages,
    },
    files,
    // Listed last, so that the originals which were read above are among them.
    read: listRead(),
  }
}

/** Nothing, if a file has changed since. */
export function fromMemo({ outcome, files, read }: Memo, site: Site): Outcome | undefined {
  if (read.some(([path, fingerprint]) => fingerprintOf(site.read(path)) !== fingerprint)) return undefined
  const contents = new Map<string, Buffer>()
  for (const { path, start, unchanged } of files) {
    const original = site.read(path) ?? NOTHING
    contents.set(path, Buffer.concat([start, original.subarray(original.length - unchanged)]))
  }
  return { ...outcome, changes: { ...outcome.changes, contents } }
}

/** How many bytes at their ends are the same, in whole blocks. */
function commonEnding(a: Buffer, b: Buffer): number {
  const blockOf = (bytes: Buffer, fromEnd: number): Buffer =>
    bytes.subarray(bytes.length - fromEnd - BLOCK_SIZE, bytes.length - fromEnd)
  const most = Math.min(a.length, b.length) - BLOCK_SIZE
  let length = 0
  while (length <= most && blockOf(a, length).equals(blockOf(b, length))) length += BLOCK_SIZE
  return length
}

// The cache entry for a whole run.
import type { Site } from '../site/site.ts'
import { fingerprintOf } from '#shared/support/hash'
import type { Outcome } from './outcome.ts'

type Fingerprints = [path: string, fingerprint: string][]

/** Most edits to a page are near its two ends, so only those are stored. Whole pages would double a large run's memory. */
interface EditedFile {
  path: string
  start: Buffer
  /** The part of the original file that stands between `start` and `end`. */
  unchanged: [from: number, to: number]
  end: Buffer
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
  const files = [...changes.contents].map(([path, bytes]) => toEditedFile(path, site.read(path) ?? NOTHING, bytes))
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
  for (const { path, start, unchanged, end } of files) {
    const original = site.read(path) ?? NOTHING
    contents.set(path, Buffer.concat([start, original.subarray(...unchanged), end]))
  }
  return { ...outcome, changes: { ...outcome.changes, contents } }
}

/** Finds the middle of the original in the edited file, and takes all around it that is the same, in whole blocks. */
function toEditedFile(path: string, original: Buffer, edited: Buffer): EditedFile {
  const blockAt = (bytes: Buffer, at: number): Buffer => bytes.subarray(at, at + BLOCK_SIZE)
  const middle = original.length >> 1
  const block = blockAt(original, middle)
  // Where a page repeats itself, a search would find the block too early.
  const ifEndIsSame = middle + edited.length - original.length
  const found = ifEndIsSame >= 0 && blockAt(edited, ifEndIsSame).equals(block) ? ifEndIsSame : edited.indexOf(block)
  if (found === -1) return { path, start: edited, unchanged: [0, 0], end: NOTHING }

  const shift = found - middle
  const isSame = (at: number): boolean =>
    Math.min(at, at + shift) >= 0 &&
    at + BLOCK_SIZE <= original.length &&
    blockAt(original, at).equals(blockAt(edited, at + shift))
  let [from, to] = [middle, middle]
  while (isSame(from - BLOCK_SIZE)) from -= BLOCK_SIZE
  while (isSame(to)) to += BLOCK_SIZE
  return { path, start: edited.subarray(0, from + shift), unchanged: [from, to], end: edited.subarray(to + shift) }
}

import { createHash } from 'node:crypto'
import { constants, type Stats } from 'node:fs'
import { open } from 'node:fs/promises'

/** A larger file would keep its first visitor waiting while it is read. */
const largestHashed = 32 * 2 ** 20
/** File systems keep coarse times, so a file that has just changed may change again and show the same. */
const settlingTime = 2000
const mostCached = 10_000

/** What has taken a file's place since it was checked may be a link, or a pipe that would never open. */
export const safely = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK

const hashes = new Map<string, { state: string; hash: Promise<string> }>()

/** Unlike the size and the modification time, the change time cannot be set back. It differs between machines. */
export const stateOf = ({ size, mtimeMs, ctimeMs }: Stats) =>
  [size, mtimeMs * 1000, ctimeMs * 1000].map((number) => Math.round(number).toString(36)).join('-')

export async function hashOf(path: string): Promise<string> {
  const hash = createHash('sha256')
  const file = await open(path, safely)
  for await (const chunk of file.createReadStream()) hash.update(chunk)
  return hash.digest('hex').slice(0, 20)
}

/** What differs whenever a file's content does. Reproducible builds give every file one time, so that is not enough. */
export async function versionOf(path: string, stats: Stats): Promise<string> {
  const state = stateOf(stats)
  if (stats.size > largestHashed) return state
  const known = hashes.get(path)
  if (known?.state === state) return known.hash

  // A file that cannot be read fails when it is sent.
  const hash = hashOf(path).catch(() => state)
  if (hashes.size >= mostCached) hashes.delete(hashes.keys().next().value!)
  if (Math.abs(Date.now() - stats.ctimeMs) > settlingTime) hashes.set(path, { state, hash })
  return hash
}

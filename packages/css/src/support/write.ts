import { randomUUID } from 'node:crypto'
import { copyFileSync, linkSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { causeOf, UnladenError } from './error.ts'

/** On Windows a virus scanner or an indexer holds a new file for a moment, and a rename fails with one of these. */
const LOCKED = new Set(['EPERM', 'EACCES', 'EBUSY'])
const RETRY_DELAYS_MS = [10, 20, 40, 80, 160, 320, 640, 1280, 2560]

/**
 * Writes every file beside its place, then moves them all in, so that a full disk changes nothing and no file is ever
 * half written. If a move fails, those before it are undone. Synchronous, so that no signal handler runs in between.
 */
export function writeAll(files: Iterable<readonly [file: string, content: string | Uint8Array]>): void {
  const drafts = new Map<string, string>()
  const backups = new Map<string, string>()
  const moved: string[] = []
  let current = ''
  try {
    for (const [file, content] of files) {
      current = file
      mkdirSync(dirname(file), { recursive: true })
      const existing = statSync(file, { throwIfNoEntry: false })
      if (existing?.isDirectory()) throw new Error('it is a folder')
      const draft = drafts.get(file) ?? tempName(file)
      drafts.set(file, draft)
      writeFileSync(draft, content, existing && { mode: existing.mode })
      if (!existing || backups.has(file)) continue
      const backup = tempName(file)
      backups.set(file, backup)
      keepCopy(file, backup)
    }
    for (const [file, draft] of drafts) {
      current = file
      rename(draft, file)
      moved.push(file)
    }
  } catch (error) {
    const stuck = moved.toReversed().filter((file) => !undo(file, backups.get(file)))
    for (const draft of drafts.values()) discard(draft)
    const state = stuck.length > 0 ? ` ${stuck.length} other files could not be put back, so build the site again.` : ''
    const remedy = `Check the path, its permissions and the free space.${state}`
    throw new UnladenError(`${current}: could not be written (${causeOf(error)}). ${remedy}`, { cause: error })
  } finally {
    for (const backup of backups.values()) discard(backup)
  }
}

const tempName = (file: string): string => `${file}.${randomUUID().slice(0, 8)}.tmp`

/** A hard link costs no space, but not every file system has them. */
function keepCopy(file: string, backup: string): void {
  try {
    linkSync(file, backup)
  } catch {
    copyFileSync(file, backup)
  }
}

function undo(file: string, backup: string | undefined): boolean {
  try {
    if (backup) rename(backup, file)
    else remove(file)
    return true
  } catch {
    return false
  }
}

/** A temporary file that cannot be deleted harms no page, and must not hide the real error. */
function discard(file: string): void {
  try {
    remove(file)
  } catch {}
}

const rename = (from: string, to: string): void => retrying(() => renameSync(from, to))

/** Deletes a file if it is there. */
export const remove = (file: string): void => retrying(() => rmSync(file, { force: true }))

function retrying(action: () => void): void {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return action()
    } catch (error) {
      if (!LOCKED.has((error as NodeJS.ErrnoException).code ?? '')) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay)
    }
  }
  action()
}

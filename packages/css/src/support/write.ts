import { randomUUID } from 'node:crypto'
import { mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { causeOf, UnladenError } from './error.ts'

/**
 * Writes every file beside its place, then moves them all in, so that a full disk changes nothing and
 * no file is ever half written. Synchronous, so that no signal handler runs in between.
 */
export function writeAll(files: Iterable<readonly [file: string, content: string | Uint8Array]>): void {
  const drafts = new Map<string, string>()
  let current = ''
  try {
    for (const [file, content] of files) {
      current = file
      const draft = `${file}.${randomUUID().slice(0, 8)}.tmp`
      mkdirSync(dirname(file), { recursive: true })
      const existing = statSync(file, { throwIfNoEntry: false })
      if (existing?.isDirectory()) throw new Error('it is a folder')
      drafts.set(file, draft)
      writeFileSync(draft, content, existing && { mode: existing.mode })
    }
    for (const [file, draft] of drafts) renameSync(draft, (current = file))
  } catch (error) {
    for (const draft of drafts.values()) rmSync(draft, { force: true })
    const remedy = 'Check the path, its permissions and the free space.'
    throw new UnladenError(`${current}: could not be written (${causeOf(error)}). ${remedy}`, { cause: error })
  }
}

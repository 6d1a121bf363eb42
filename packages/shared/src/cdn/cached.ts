// Keeps downloads on disk. A cache that is damaged or cannot be written only costs time.
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { readChecked, writeChecked } from '../support/checked-file.ts'
import { hashOf } from '../support/hash.ts'
import { type Download, download, TOO_SLOW } from './download.ts'
import type { Reference } from './references.ts'

/** A version such as `@5` moves on. */
const FILE_LIFE_MS = 7 * 24 * 60 * 60 * 1000
/** Long enough that the two tools of one build do not both wait for a host that never answers. */
const TIMEOUT_LIFE_MS = 60_000

export async function downloadCached(reference: Reference, folder: string | undefined): Promise<Download> {
  const mirror = process.env['UNLADEN_MIRROR'] || undefined
  if (!folder) return download(reference, mirror)
  const name = hashOf(mirror ?? '', reference.kind, reference.url)
  const bytes = read(join(folder, name), FILE_LIFE_MS)
  if (bytes) return { bytes }
  if (read(join(folder, `${name}.timeout`), TIMEOUT_LIFE_MS)) return { failure: TOO_SLOW }

  const result = await download(reference, mirror)
  if ('bytes' in result) writeChecked(join(folder, name), result.bytes)
  else if (result.isTimeout) writeChecked(join(folder, `${name}.timeout`), Buffer.alloc(0))
  return result
}

function read(file: string, lifeMs: number): Buffer | undefined {
  const bytes = readChecked(file)
  const written = bytes && statSync(file, { throwIfNoEntry: false })?.mtimeMs
  return written && Date.now() - written <= lifeMs ? bytes : undefined
}

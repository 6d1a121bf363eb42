// Keeps downloads on disk. A cache that is damaged or cannot be written only costs time.
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { hashOf } from '../support/hash.ts'
import { type Download, download, TOO_SLOW } from './download.ts'
import type { Reference } from './references.ts'

/** A version such as `@5` moves on. */
const FILE_LIFE_MS = 7 * 24 * 60 * 60 * 1000
/** Long enough that the two tools of one build do not both wait for a host that never answers. */
const TIMEOUT_LIFE_MS = 60_000
const HASH_LENGTH = 32

export async function downloadCached(reference: Reference, folder: string | undefined): Promise<Download> {
  const mirror = process.env['UNLADEN_MIRROR'] || undefined
  if (!folder) return download(reference, mirror)
  const name = hashOf(mirror ?? '', reference.kind, reference.url)
  const bytes = read(join(folder, name), FILE_LIFE_MS)
  if (bytes) return { bytes }
  if (read(join(folder, `${name}.timeout`), TIMEOUT_LIFE_MS)) return { failure: TOO_SLOW }

  const result = await download(reference, mirror)
  if ('bytes' in result) write(folder, name, result.bytes)
  else if (result.isTimeout) write(folder, `${name}.timeout`, Buffer.alloc(0))
  return result
}

function read(file: string, lifeMs: number): Buffer | undefined {
  try {
    if (Date.now() - statSync(file).mtimeMs > lifeMs) return undefined
    const stored = readFileSync(file)
    const bytes = stored.subarray(HASH_LENGTH)
    return stored.toString('latin1', 0, HASH_LENGTH) === hashOf(bytes) ? bytes : undefined
  } catch {
    return undefined
  }
}

function write(folder: string, name: string, bytes: Buffer): void {
  try {
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, name), Buffer.concat([Buffer.from(hashOf(bytes)), bytes]))
  } catch {
    // The next build downloads it again.
  }
}

// A file of a cache. It starts with a hash, which exposes one that is half written, damaged or under another's name.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { hashOf } from './hash.ts'

const HASH_LENGTH = 32

/** Nothing, if it is missing or damaged. */
export function readChecked(file: string): Buffer | undefined {
  try {
    const stored = readFileSync(file)
    const data = stored.subarray(HASH_LENGTH)
    return stored.toString('latin1', 0, HASH_LENGTH) === hashOf(basename(file), data) ? data : undefined
  } catch {
    return undefined
  }
}

export function writeChecked(file: string, data: Buffer): void {
  try {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, Buffer.concat([Buffer.from(hashOf(basename(file), data)), data]))
  } catch {
    // A disk that is full or read-only only costs time.
  }
}

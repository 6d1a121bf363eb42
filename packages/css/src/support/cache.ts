import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { deserialize, serialize } from 'node:v8'
import { cacheFolderFor } from '#shared/support/cache-folder'
import { hashOf } from '#shared/support/hash'

const MAX_AGE_MS = 14 * 24 * 60 * 60 * 1000
const ENTRY = /^[\da-f]{32}\.bin$/
const HASH_LENGTH = 32

let codeHash: string | undefined

/** Any change to this package could change a result, so its built code, with the shared code in it, is part of every key. */
function hashOwnCode(): string {
  const folder = fileURLToPath(new URL('../../dist', import.meta.url))
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.js'))
  return hashOf(...files.sort().map((file) => readFileSync(join(folder, file))))
}

/** Plain data on disk, by key. It never fails a run: what is damaged or cannot be written is just not there. */
export class Cache {
  readonly #folder: string

  static open(choice: boolean | string, root: string): Cache | undefined {
    const folder = cacheFolderFor(root, choice)
    return folder === undefined ? undefined : new Cache(folder)
  }

  constructor(folder: string) {
    this.#folder = folder
  }

  get<T>(key: unknown): T | undefined {
    try {
      const file = this.#fileFor(key)
      const bytes = readFileSync(file)
      const data = bytes.subarray(HASH_LENGTH)
      return bytes.toString('latin1', 0, HASH_LENGTH) === hashOf(basename(file), data) ? deserialize(data) : undefined
    } catch {
      return undefined
    }
  }

  set(key: unknown, value: unknown): void {
    try {
      const file = this.#fileFor(key)
      const data = serialize(value)
      mkdirSync(this.#folder, { recursive: true })
      // Written in place, as the hash exposes an entry that is half written.
      writeFileSync(file, Buffer.concat([Buffer.from(hashOf(basename(file), data)), data]))
    } catch {
      // A read-only disk only costs time.
    }
  }

  /** Removes old entries, so that the folder does not grow for ever. */
  sweep(): void {
    try {
      for (const name of readdirSync(this.#folder).filter((entry) => ENTRY.test(entry))) {
        const file = join(this.#folder, name)
        if (Date.now() - statSync(file).mtimeMs > MAX_AGE_MS) rmSync(file)
      }
    } catch {
      // Another run may be sweeping too.
    }
  }

  #fileFor(key: unknown): string {
    const text = JSON.stringify(key, (_name, value) => (value instanceof RegExp ? { regExp: String(value) } : value))
    return join(this.#folder, `${hashOf((codeHash ??= hashOwnCode()), text)}.bin`)
  }
}

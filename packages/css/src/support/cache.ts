import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { deserialize, serialize } from 'node:v8'
import { cacheFolderFor } from '#shared/support/cache-folder'
import { readChecked, writeChecked } from '#shared/support/checked-file'
import { hashOf } from '#shared/support/hash'

const MAX_AGE_MS = 14 * 24 * 60 * 60 * 1000
const ENTRY = /^[\da-f]{32}\.bin$/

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

  has(key: unknown): boolean {
    return existsSync(this.#fileFor(key))
  }

  get<T>(key: unknown): T | undefined {
    const data = readChecked(this.#fileFor(key))
    try {
      return data && deserialize(data)
    } catch {
      // A later version of Node has written it.
      return undefined
    }
  }

  set(key: unknown, value: unknown): void {
    try {
      writeChecked(this.#fileFor(key), serialize(value))
    } catch {
      // It is too large for one buffer.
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

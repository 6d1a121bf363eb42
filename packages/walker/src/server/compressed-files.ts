import { createReadStream, mkdirSync, rmSync, statSync } from 'node:fs'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { constants, createBrotliCompress, createGzip } from 'node:zlib'
import { isCompressible, typeOf } from '../files/types.ts'
import { hashOf } from '../files/version.ts'
import { type Encoding, leastCompressed } from './compress.ts'

/** The compressed copy is kept in memory. */
const largestCompressed = 256 * 2 ** 20
/** Brotli's best quality takes over a second a megabyte, so it is for the build, and for files up to this size. */
const largestPrecompressed = 2 * 2 ** 20
const brotliQuality = { build: 11, request: 6 }

export const isWorthCompressing = (path: string, size: number) =>
  isCompressible(typeOf(path)) && size > leastCompressed && size <= largestCompressed

const folderIn = (serverDir: string) => join(serverDir, 'brotli')
/** By content, so that a file which has changed since the build has none. */
const copyOf = (serverDir: string, hash: string) => join(folderIn(serverDir), `${hash}.br`)

const brotli = (quality: number) => createBrotliCompress({ params: { [constants.BROTLI_PARAM_QUALITY]: quality } })

/** Writes a Brotli copy of each file beside the server. */
export async function precompress(paths: string[], serverDir: string): Promise<void> {
  rmSync(folderIn(serverDir), { recursive: true, force: true })
  const waiting = paths.filter((path) => {
    const { size } = statSync(path)
    return isWorthCompressing(path, size) && size <= largestPrecompressed
  })
  async function work() {
    for (let path; (path = waiting.pop());) {
      const bytes = await pipeline(createReadStream(path), brotli(brotliQuality.build), buffer)
      mkdirSync(folderIn(serverDir), { recursive: true })
      await writeFile(copyOf(serverDir, await hashOf(path)), bytes)
    }
  }
  // As many as Node's thread pool has threads.
  await Promise.all(Array.from({ length: 4 }, work))
}

/** The client's files in each encoding: read from the build, or compressed when first asked for and when changed. */
export class CompressedFiles {
  readonly #serverDir: string
  readonly #copies = new Map<string, { version: string; bytes: Promise<Buffer> }>()

  constructor(serverDir: string) {
    this.#serverDir = serverDir
  }

  get(path: string, version: string, encoding: Encoding): Promise<Buffer> {
    const key = `${encoding} ${path}`
    const known = this.#copies.get(key)
    if (known?.version === version) return known.bytes
    const bytes = this.#make(path, version, encoding)
    this.#copies.set(key, { version, bytes })
    bytes.catch(() => this.#copies.delete(key))
    return bytes
  }

  #make(path: string, version: string, encoding: Encoding): Promise<Buffer> {
    if (encoding === 'gzip') return pipeline(createReadStream(path), createGzip({ level: 9 }), buffer)
    return readFile(copyOf(this.#serverDir, version)).catch(() =>
      pipeline(createReadStream(path), brotli(brotliQuality.request), buffer),
    )
  }
}

import { existsSync, type Stats } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import { listFiles } from '../files/list.ts'
import { etagOf, fileHeaders, fileReply, statFile } from '../files/reply.ts'
import { isCompressible, typeOf } from '../files/types.ts'
import { checkConditions } from '../http/conditions.ts'
import type { Asking } from '../http/incoming.ts'
import type { Reply } from '../http/reply.ts'
import { leastCompressed } from './compress.ts'
import type { BuildRecord } from './record.ts'

export interface ClientFile {
  readonly path: string
  readonly isHashed: boolean
  readonly isPrerendered: boolean
  /** Made when first asked for, and again when the file has changed. */
  gzipped?: { etag: string; bytes: Promise<Buffer> }
}

const hashed = /[-./][\w-]{8,}(?:\.\w+)+$/
const mostCompressed = 8 * 2 ** 20

/** By path. That is only ever a key here, never joined to a folder, so no spelling of it can lead elsewhere. */
export function indexFiles(clientDir: string, record: BuildRecord, withPages = false): Map<string, ClientFile> {
  const pages = new Set(record.prerendered)
  const unhashed = new Set(record.unhashed)
  const files = new Map<string, ClientFile>()
  // The client folder may have gone to a CDN instead.
  for (const name of existsSync(clientDir) ? listFiles(clientDir) : []) {
    const isPrerendered = pages.has(name)
    if (isPrerendered && !withPages) continue
    const isHashed = hashed.test(name) && !unhashed.has(name) && !isPrerendered
    files.set(`/${name.normalize()}`, { path: join(clientDir, name), isHashed, isPrerendered })
  }
  return files
}

/** Nothing if the file is gone. */
export async function clientFileReply(
  asking: Asking,
  file: ClientFile,
  takesGzip: boolean,
): Promise<Reply | undefined> {
  const stats = await statFile(file.path)
  if (!stats) return undefined
  const type = typeOf(file.path)
  const headers = fileHeaders(stats, type)
  if (file.isHashed) headers['cache-control'] = 'public, max-age=31536000, immutable'

  const isWorthIt = isCompressible(type) && stats.size > leastCompressed && stats.size < mostCompressed
  if (isWorthIt) headers.vary = 'Accept-Encoding'
  if (!isWorthIt || !takesGzip || asking.header('range')) return fileReply(asking, file.path, stats, headers)

  Object.assign(headers, { etag: etagOf(stats).replace(/"$/, '-gzip"'), 'content-encoding': 'gzip' })
  const answered = checkConditions(asking, headers)
  if (answered) return answered
  const bytes = await gzipped(file, stats)
  headers['content-length'] = String(bytes.length)
  const body = new ReadableStream({ start: (controller) => (controller.enqueue(bytes), controller.close()) })
  return { status: 200, headers, body, isFile: true }
}

function gzipped(file: ClientFile, stats: Stats): Promise<Buffer> {
  const etag = etagOf(stats)
  if (file.gzipped?.etag === etag) return file.gzipped.bytes
  const bytes = readFile(file.path).then((content) => promisify(gzip)(content, { level: 9 }))
  file.gzipped = { etag, bytes }
  bytes.catch(() => (file.gzipped = undefined))
  return bytes
}

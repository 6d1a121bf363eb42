import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { listFiles } from '../files/list.ts'
import { fileHeaders, fileReply, statFile } from '../files/reply.ts'
import { typeOf } from '../files/types.ts'
import { versionOf } from '../files/version.ts'
import { checkConditions } from '../http/conditions.ts'
import type { Asking } from '../http/incoming.ts'
import type { Reply } from '../http/reply.ts'
import type { Encoding } from './compress.ts'
import { type CompressedFiles, isWorthCompressing } from './compressed-files.ts'
import type { BuildRecord } from './record.ts'

export interface ClientFile {
  readonly path: string
  readonly isHashed: boolean
  readonly isPrerendered: boolean
}

const hashed = /[-./][\w-]{8,}(?:\.\w+)+$/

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
  encoding: Encoding | undefined,
  compressed: CompressedFiles,
): Promise<Reply | undefined> {
  const stats = await statFile(file.path)
  if (!stats) return undefined
  const version = await versionOf(file.path, stats)
  const headers = fileHeaders(stats, typeOf(file.path), version)
  if (file.isHashed) headers['cache-control'] = 'public, max-age=31536000, immutable'

  const isWorthIt = isWorthCompressing(file.path, stats.size)
  if (isWorthIt) headers.vary = 'Accept-Encoding'
  if (!isWorthIt || !encoding || asking.header('range')) return fileReply(asking, file.path, stats, headers)

  Object.assign(headers, { etag: `"${version}-${encoding}"`, 'content-encoding': encoding })
  const answered = checkConditions(asking, headers)
  if (answered) return answered
  const bytes = await compressed.get(file.path, version, encoding)
  headers['content-length'] = String(bytes.length)
  const body = new ReadableStream({
    start(controller) {
      controller.enqueue(bytes)
      controller.close()
    },
  })
  return { status: 200, headers, body, isFile: true }
}

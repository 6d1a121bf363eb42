import type { Stats } from 'node:fs'
import { open, stat } from 'node:fs/promises'
import type { FileHandle } from 'node:fs/promises'
import parseRange from 'range-parser'
import { checkConditions, mayTakeRange } from '../http/conditions.ts'
import type { Asking } from '../http/incoming.ts'
import type { Reply } from '../http/reply.ts'
import { WalkerError } from '../support/errors.ts'
import { ifMissing } from './list.ts'
import { withCharset } from './types.ts'
import { safely, stateOf } from './version.ts'

const chunkSize = 64 * 1024

export const fileHeaders = (stats: Stats, type: string, version: string): Reply['headers'] => ({
  'content-type': withCharset(type),
  'cache-control': 'no-cache',
  'last-modified': stats.mtime.toUTCString(),
  etag: `"${version}"`,
  'accept-ranges': 'bytes',
})

/** Asked for each request, since a file may change at any time. */
export async function statFile(path: string): Promise<Stats | undefined> {
  const stats = await stat(path).catch(ifMissing)
  return stats?.isFile() ? stats : undefined
}

/** Answers a GET or HEAD with a file: not modified, a range of it, or all of it. */
export function fileReply(asking: Asking, path: string, stats: Stats, headers: Reply['headers']): Reply {
  const answered = checkConditions(asking, headers)
  if (answered) return answered
  const { size } = stats
  const range =
    asking.method === 'GET' && mayTakeRange(asking, headers) ? rangeOf(asking.header('range'), size) : undefined
  if (range === 'outside') return { status: 416, headers: { 'content-range': `bytes */${size}` }, body: null }
  const { start, end } = range ?? { start: 0, end: size - 1 }
  headers['content-length'] = String(end + 1 - start)
  if (range) headers['content-range'] = `bytes ${start}-${end}/${size}`
  return { status: range ? 206 : 200, headers, body: streamFile(path, stats, start, end + 1), isFile: true }
}

/** The one range that is asked for. Several, or one that makes no sense, are answered with the whole file. */
function rangeOf(header: string | null | undefined, size: number) {
  const [, from, to] = /^bytes=\s*(\d*)-(\d*)\s*$/i.exec(header ?? '') ?? []
  if (header && !/^bytes=/i.test(header)) return undefined
  // range-parser calls these unsatisfiable: a range that is backwards, and a tail that is longer than the file.
  if (to && (from ? Number(from) > Number(to) : Number(to) > size)) {
    return from || size === 0 ? undefined : { start: 0, end: size - 1 }
  }
  const ranges = header ? parseRange(size, header, { combine: true }) : -2
  if (ranges === -1) return 'outside'
  return ranges !== -2 && ranges.length === 1 ? ranges[0] : undefined
}

/** Opens the file at the first read, so that a body which is never sent holds nothing open. */
function streamFile(path: string, stats: Stats, start: number, end: number): ReadableStream<Uint8Array> {
  let opening: Promise<FileHandle> | undefined
  let position = start
  const close = async () => (await opening?.catch(() => undefined))?.close()
  const changed = () => new WalkerError(`${path}: it changed while it was being sent, so the response is cut off.`)

  async function readChunk(): Promise<Uint8Array> {
    const isFirst = !opening
    const file = await (opening ??= open(path, safely))
    if (isFirst && stateOf(await file.stat()) !== stateOf(stats)) throw changed()
    const buffer = Buffer.allocUnsafeSlow(Math.min(chunkSize, end - position))
    const { bytesRead } = await file.read(buffer, 0, buffer.length, position)
    if (bytesRead === 0) throw changed()
    position += bytesRead
    return buffer.subarray(0, bytesRead)
  }

  return new ReadableStream(
    {
      async pull(controller) {
        try {
          if (position < end) controller.enqueue(await readChunk())
          if (position < end) return
          controller.close()
        } catch (error) {
          await close()
          throw error
        }
        await close()
      },
      cancel: close,
    },
    { highWaterMark: 0 },
  )
}

import type { ServerResponse } from 'node:http'
import type { Writable } from 'node:stream'
import { constants, createGzip } from 'node:zlib'
import { ignore } from '../support/awaitable.ts'
import { isClosed } from './incoming.ts'

type Reader = ReadableStreamDefaultReader<Uint8Array>

/** What a stream had ready. */
interface Batch {
  bytes: Buffer
  isDone: boolean
  /** The read that was not answered in time. */
  next?: ReturnType<Reader['read']>
}

const batchSize = 64 * 1024
const mostChunks = 256

/**
 * Reads what a stream gives without a wait, so that it leaves in one write.
 * With `waits` that is counted from the first chunk on.
 */
export async function gather(reader: Reader, waits = false, next = reader.read()): Promise<Batch> {
  if (waits) await next
  let timer: NodeJS.Immediate | undefined
  const late = new Promise<void>((resolve) => (timer = setImmediate(resolve)))
  const chunks: Uint8Array[] = []
  const batch = (rest: Omit<Batch, 'bytes'>) => ({
    bytes: chunks.length === 1 ? asBuffer(chunks[0]!) : Buffer.concat(chunks),
    ...rest,
  })
  try {
    for (let size = 0; ; next = reader.read()) {
      const result = await Promise.race([next, late])
      if (!result) return batch({ isDone: false, next })
      if (result.done) return batch({ isDone: true })
      size += result.value.length
      if (chunks.push(result.value) < mostChunks && size < batchSize) continue
      // A source that is always ready, to a client that keeps up, would never let another request in.
      next = reader.read()
      const following = await Promise.race([next, late])
      if (!following?.done) await late
      return batch({ isDone: following?.done ?? false, next })
    }
  } finally {
    clearImmediate(timer)
  }
}

const asBuffer = ({ buffer, byteOffset, length }: Uint8Array) => Buffer.from(buffer, byteOffset, length)

/** Sends a stream as fast as the client takes it. False if it is not of the `length` that was promised. */
export async function pump(
  reader: Reader,
  first: Batch,
  res: ServerResponse,
  { isGzipped, length }: { isGzipped: boolean; length: number | undefined },
): Promise<boolean> {
  // Flushed at each write, or the top of a page would wait in the compressor for the rest.
  const gzip = isGzipped ? createGzip({ flush: constants.Z_SYNC_FLUSH }).on('error', ignore) : undefined
  const sink: Writable = gzip ?? res
  gzip?.pipe(res)
  let wake = ignore
  sink.on('drain', () => wake())
  res.once('close', () => {
    gzip?.destroy()
    wake()
  })
  if (first.bytes.length === 0) res.flushHeaders()

  let sent = 0
  for (let batch = first; !isClosed(res); batch = await gather(reader, true, batch.next)) {
    const { bytes, isDone } = batch
    sent += bytes.length
    if (length !== undefined && (isDone ? sent !== length : sent > length)) return false
    if (isDone) {
      sink.end(bytes)
      break
    }
    const isFull = bytes.length > 0 && !sink.write(bytes)
    // Compression middleware holds output back until it is told not to.
    ;(res as { flush?(): void }).flush?.()
    if (isFull) await new Promise<void>((resolve) => (wake = resolve))
  }
  return true
}

// Edits a body that is a stream, without holding it up: what is there when it first idles is all that we go by.
import type { PageEditor } from './page.ts'
import type { Hashes } from './policies.ts'
import { type StreamContext, StreamedPage, toBytes } from './streamed-page.ts'

type Chunk = Uint8Array | string
type Reader = ReadableStreamDefaultReader<Chunk>
type Read = Promise<ReadableStreamReadResult<Chunk>>

export interface EditedBody {
  /** Bytes, if the stream has ended without a pause. */
  body: Uint8Array<ArrayBuffer> | ReadableStream<Uint8Array>
  hashes: Hashes
  /** It has then been left as it is. */
  isCompressed: boolean
}

/** What a stream had ready. */
interface Batch {
  chunks: Uint8Array[]
  /** The read that has not been answered in time, or has failed. Missing once the stream has ended. */
  next: Read | undefined
}

/** A renderer hands its parts over in several turns of the event loop. One that never pauses is not waited for. */
const MOST_TURNS = 10
const MOST_BYTES = 2 ** 20

/** Reads until the stream ends, or gives nothing for a turn of the event loop. */
async function readUntilIdle(reader: Reader, first: Read): Promise<Batch> {
  const chunks: Uint8Array[] = []
  let timer: ReturnType<typeof setTimeout> | undefined
  const idle = new Promise<undefined>((resolve) => {
    const wait = (count: number, turn: number): void => {
      timer = setTimeout(() =>
        chunks.length > count && turn < MOST_TURNS ? wait(chunks.length, turn + 1) : resolve(undefined),
      )
    }
    wait(0, 1)
  })
  let next = first
  try {
    for (let size = 0; size < MOST_BYTES; next = reader.read()) {
      const result = await Promise.race([next, idle])
      if (!result) break
      if (result.done) return { chunks, next: undefined }
      chunks.push(toBytes(result.value))
      size += result.value.length + 1
    }
  } catch {
    // Whoever reads the body meets the error, as they would have.
  } finally {
    clearTimeout(timer)
  }
  // It may fail before anyone reads the body.
  next.catch(() => {})
  return { chunks, next }
}

export async function editStream(
  editor: PageEditor,
  stream: ReadableStream<Chunk>,
  context: StreamContext,
): Promise<EditedBody> {
  const reader = stream.getReader()
  const page = new StreamedPage(editor, context)
  const first = await readUntilIdle(reader, reader.read())
  const bytes = await page.takeStart(first.chunks, !first.next, false)
  const { hashes, isCompressed } = page
  if (!first.next) return { body: bytes, hashes, isCompressed }

  let unanswered: Read | undefined = first.next
  /** Nothing at the end. */
  async function read(): Promise<Uint8Array | undefined> {
    const next = unanswered ?? reader.read()
    unanswered = undefined
    const { done, value } = await next
    if (page.isPastHead && done) return undefined
    if (page.isPastHead && !done) {
      const chunk = toBytes(value)
      page.takeRest(chunk)
      return chunk
    }
    const batch = await readUntilIdle(reader, next)
    unanswered = batch.next
    const edited = await page.takeStart(batch.chunks, !batch.next, true)
    return edited.length > 0 ? edited : read()
  }

  const source: UnderlyingDefaultSource<Uint8Array> = {
    start(controller) {
      if (bytes.length > 0) controller.enqueue(bytes)
    },
    async pull(controller) {
      const chunk = await read()
      if (chunk) return controller.enqueue(chunk)
      const ending = page.end()
      if (ending.length > 0) controller.enqueue(ending)
      controller.close()
    },
    cancel: (reason) => reader.cancel(reason),
  }
  return { body: new ReadableStream(source, { highWaterMark: 0 }), hashes, isCompressed }
}

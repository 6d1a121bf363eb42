// Edits a body that is a stream, without holding it up: what is there when it first idles is all that we go by.
import { applyEdits, type Part, textOf } from './edits.ts'
import { reportFault } from './fault.ts'
import type { PageContext, PageEditor } from './page.ts'
import type { Hashes } from './policies.ts'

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

interface StreamContext extends PageContext {
  mayBeCompressed?: boolean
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

/** Compressed data can hold a page's markup as it is, but does not start with it. */
const MARKUP = /^(?:\xef\xbb\xbf)?[\t\n\r ]*(?:<[!?a-z]|<?$)/i

const encoder = new TextEncoder()
const toBytes = (piece: Uint8Array | Part): Uint8Array =>
  ArrayBuffer.isView(piece) ? piece : encoder.encode(textOf(piece))

function join(chunks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0))
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}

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

/** Collects the start of a page, and gives out what can be sent of it. */
class PageStart {
  /** Whether the rest is passed on as it is. */
  isPast = false
  isCompressed = false
  hashes: Hashes
  readonly #editor: PageEditor
  readonly #context: StreamContext
  #bytes = new Uint8Array()
  #sent = 0

  constructor(editor: PageEditor, context: StreamContext) {
    this.hashes = editor.hashes
    this.#editor = editor
    this.#context = context
  }

  async take({ chunks, next }: Batch, areHeadersSent: boolean): Promise<Uint8Array<ArrayBuffer>> {
    this.#bytes = join([this.#bytes, ...chunks])
    try {
      return await this.#edit(next === undefined, areHeadersSent)
    } catch (error) {
      reportFault(error)
      return this.#passOn()
    }
  }

  #passOn(): Uint8Array<ArrayBuffer> {
    this.isPast = true
    return this.#bytes.subarray(this.#sent)
  }

  async #edit(isComplete: boolean, areHeadersSent: boolean): Promise<Uint8Array<ArrayBuffer>> {
    const sent = this.#sent
    // One character for each byte, so that any encoding comes through whole.
    const text = new TextDecoder('latin1').decode(this.#bytes)
    if (this.#context.mayBeCompressed && !MARKUP.test(text)) {
      this.isCompressed = true
      return this.#passOn()
    }
    const scanned = this.#editor.scan(text)
    const page = isComplete ? { ...scanned, isHeadComplete: true } : scanned
    const { edits, hashes } = await this.#editor.edit(page, this.#context, { isComplete, sent, areHeadersSent })
    this.hashes = hashes
    this.isPast = page.isHeadComplete
    // Of a head, only an element that is not complete is held back.
    const bytes = this.isPast ? this.#bytes : this.#bytes.subarray(0, page.headEnd)
    this.#sent = bytes.length
    return join(applyEdits(edits, (start, end) => bytes.subarray(start, end), sent).map(toBytes))
  }
}

export async function editStream(
  editor: PageEditor,
  stream: ReadableStream<Chunk>,
  context: StreamContext,
): Promise<EditedBody> {
  const reader = stream.getReader()
  const start = new PageStart(editor, context)
  const first = await readUntilIdle(reader, reader.read())
  const bytes = await start.take(first, false)
  const { hashes, isCompressed } = start
  if (!first.next) return { body: bytes, hashes, isCompressed }

  let unanswered: Read | undefined = first.next
  /** Nothing at the end. */
  async function read(): Promise<Uint8Array | undefined> {
    const next = unanswered ?? reader.read()
    unanswered = undefined
    const { done, value } = await next
    if (start.isPast) return done ? undefined : toBytes(value)
    const batch = await readUntilIdle(reader, next)
    unanswered = batch.next
    const edited = await start.take(batch, true)
    return edited.length > 0 ? edited : read()
  }

  const source: UnderlyingDefaultSource<Uint8Array> = {
    start(controller) {
      if (bytes.length > 0) controller.enqueue(bytes)
    },
    async pull(controller) {
      const chunk = await read()
      if (chunk) controller.enqueue(chunk)
      else controller.close()
    },
    cancel: (reason) => reader.cancel(reason),
  }
  return { body: new ReadableStream(source, { highWaterMark: 0 }), hashes, isCompressed }
}

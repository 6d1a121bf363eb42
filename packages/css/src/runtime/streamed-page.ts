// Edits a page as its bytes come, and gives out what can be sent of it.
import { applyEdits, type Edit, insert, type Part, textOf } from './edits.ts'
import { reportFault } from './fault.ts'
import type { PageContext, PageEditor } from './page.ts'
import type { Hashes } from './policies.ts'

export interface StreamContext extends PageContext {
  mayBeCompressed?: boolean
}

/** Compressed data can hold a page's markup as it is, but does not start with it. */
const MARKUP = /^(?:\xef\xbb\xbf)?[\t\n\r ]*(?:<[!?a-z]|<?$)/i

const LINK = /<link\s/i

const encoder = new TextEncoder()
export const toBytes = (piece: Uint8Array | Part): Uint8Array =>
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

/** One character for each byte, so that any encoding comes through whole. */
const toText = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes)

const withEdits = (bytes: Uint8Array, edits: Edit[], from = 0): Uint8Array<ArrayBuffer> =>
  join(applyEdits(edits, (start, end) => bytes.subarray(start, end), from).map(toBytes))

/** In bytes. A stream may never end, so one that is longer is not kept. */
const MOST_KEPT = 2 ** 22

export class StreamedPage {
  /** Past the head, the bytes are passed on as they are. */
  isPastHead = false
  isCompressed = false
  hashes: Hashes
  readonly #editor: PageEditor
  readonly #context: StreamContext
  /** The page as it was rendered. Empty if nothing is to be added at its end. */
  #chunks: Uint8Array[] = []
  #length = 0
  #sent = 0

  constructor(editor: PageEditor, context: StreamContext) {
    this.hashes = editor.hashes
    this.#editor = editor
    this.#context = context
  }

  async takeStart(
    chunks: Uint8Array[],
    isComplete: boolean,
    areHeadersSent: boolean,
  ): Promise<Uint8Array<ArrayBuffer>> {
    const bytes = join([...this.#chunks, ...chunks])
    this.#chunks = [bytes]
    try {
      return await this.#edit(bytes, isComplete, areHeadersSent)
    } catch (error) {
      reportFault(error)
      return this.#passOn(bytes)
    }
  }

  takeRest(chunk: Uint8Array): void {
    this.#length += chunk.length
    if (this.#length > MOST_KEPT) this.#chunks = []
    // A copy, as the renderer may use its buffer again.
    if (this.#chunks.length > 0) this.#chunks.push(new Uint8Array(chunk))
  }

  /** What is to follow the last chunk. */
  end(): Uint8Array {
    const bytes = join(this.#chunks.splice(0))
    try {
      const text = toText(bytes)
      const parts = LINK.test(text.slice(this.#sent)) ? this.#editor.endingFor(text, this.#context) : []
      return withEdits(bytes, [insert(bytes.length, ...parts)], bytes.length)
    } catch (error) {
      reportFault(error)
      return new Uint8Array()
    }
  }

  #passOn(bytes: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
    this.isPastHead = true
    this.#chunks = []
    return bytes.subarray(this.#sent)
  }

  async #edit(bytes: Uint8Array<ArrayBuffer>, isComplete: boolean, areHeadersSent: boolean) {
    const sent = this.#sent
    const text = toText(bytes)
    if (this.#context.mayBeCompressed && !MARKUP.test(text)) {
      this.isCompressed = true
      return this.#passOn(bytes)
    }
    if (isComplete && !areHeadersSent) {
      const { edits, hashes } = await this.#editor.editWhole(text, this.#context)
      this.hashes = hashes
      return withEdits(bytes, edits)
    }
    const scanned = this.#editor.scan(text)
    const page = isComplete ? { ...scanned, isHeadComplete: true } : scanned
    const { edits, hashes } = await this.#editor.edit(page, this.#context, { isComplete, sent, areHeadersSent })
    this.hashes = hashes
    // Of a head, only an element that is not complete is held back.
    const edited = withEdits(page.isHeadComplete ? bytes : bytes.subarray(0, page.headEnd), edits, sent)
    this.isPastHead = page.isHeadComplete
    this.#sent = page.headEnd
    if (this.isPastHead && (isComplete || !page.isDocument)) this.#chunks = []
    return edited
  }
}

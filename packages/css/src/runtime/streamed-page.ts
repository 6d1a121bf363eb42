// Edits a page as its bytes come, and gives out what can be sent of it.
import { applyEdits, type Edit, type Part, textOf } from './edits.ts'
import { reportFault } from './fault.ts'
import type { PageContext, PageEditor } from './page.ts'
import type { Hashes } from './policies.ts'

export interface StreamContext extends PageContext {
  mayBeCompressed?: boolean
}

/** Compressed data can hold a page's markup as it is, but does not start with it. */
const MARKUP = /^(?:\xef\xbb\xbf)?[\t\n\r ]*(?:<[!?a-z]|<?$)/i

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

export class StreamedPage {
  /** Past the head, only links are edited. After a fault, and in a body that is compressed, nothing is. */
  state: 'head' | 'rest' | 'untouched' = 'head'
  isCompressed = false
  hashes: Hashes
  readonly #editor: PageEditor
  readonly #context: StreamContext
  /** All of a head that is not complete, or else what is held back. */
  #bytes: Uint8Array<ArrayBuffer> = new Uint8Array()
  #sent = 0

  constructor(editor: PageEditor, context: StreamContext) {
    this.hashes = editor.hashes
    this.#editor = editor
    this.#context = context
  }

  async take(chunks: Uint8Array[], isComplete: boolean, areHeadersSent: boolean): Promise<Uint8Array<ArrayBuffer>> {
    this.#bytes = join([this.#bytes, ...chunks])
    try {
      if (this.state === 'head') return await this.#editHead(isComplete, areHeadersSent)
      return this.state === 'rest' ? this.#editRest(isComplete) : this.#passOn()
    } catch (error) {
      reportFault(error)
      return this.#passOn()
    }
  }

  #passOn(): Uint8Array<ArrayBuffer> {
    const unsent = this.#bytes.subarray(this.#sent)
    this.state = 'untouched'
    this.#forget(this.#bytes.length)
    return unsent
  }

  #forget(length: number): void {
    this.#bytes = this.#bytes.slice(length)
    this.#sent = 0
  }

  async #editHead(isComplete: boolean, areHeadersSent: boolean): Promise<Uint8Array<ArrayBuffer>> {
    const sent = this.#sent
    const text = toText(this.#bytes)
    if (this.#context.mayBeCompressed && !MARKUP.test(text)) {
      this.isCompressed = true
      return this.#passOn()
    }
    const scanned = this.#editor.scan(text)
    const page = isComplete ? { ...scanned, isHeadComplete: true } : scanned
    const { edits, hashes } = await this.#editor.edit(page, this.#context, { isComplete, sent, areHeadersSent })
    this.hashes = hashes
    if (!page.isHeadComplete) {
      // Of a head, only an element that is not complete is held back.
      this.#sent = page.headEnd
      return withEdits(this.#bytes.subarray(0, page.headEnd), edits, sent)
    }
    const end = isComplete ? text.length : page.html.length
    const start = withEdits(this.#bytes.subarray(0, end), edits, sent)
    this.state = page.isDocument ? 'rest' : 'untouched'
    this.#forget(end)
    return isComplete ? start : join([start, await this.take([], false, areHeadersSent)])
  }

  /** Only a link that is not complete is held back. */
  #editRest(isComplete: boolean): Uint8Array<ArrayBuffer> {
    const rest = this.#editor.editRest(toText(this.#bytes))
    const end = isComplete ? this.#bytes.length : rest.end
    const edited = withEdits(this.#bytes.subarray(0, end), rest.edits)
    this.#forget(end)
    return edited
  }
}

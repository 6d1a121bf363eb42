// A page that many visitors ask for is often the same for all of them, apart from its nonce. To compare it with the last
// one at its URL costs a small part of what a scan does.
import type { Edit } from './edits.ts'
import type { Hashes } from './policies.ts'

export interface PageEdits {
  edits: Edit[]
  /** What the policies of the headers have to allow. */
  hashes: Hashes
}

interface Known extends PageEdits {
  nonce: string
  /** The page and its policies, cut at each nonce. */
  texts: string[][]
}

/** A shorter one could be a part of other text, such as a class. */
const NONCE = /'nonce-([\w+/=-]{16,})'/
/** In characters. */
const MOST_KEPT = 2_000_000
const ENTRY_SIZE = 200
const EDITS_SIZE = 4000

const cutAt = (text: string, nonce: string): string[] => (nonce ? text.split(nonce) : [text])

/** As an import does, if a stylesheet's URL has the nonce. Shared text cannot be given a new one. */
const sharesNonce = ({ edits }: PageEdits, nonce: string): boolean =>
  nonce !== '' &&
  edits.some(({ parts }) =>
    parts.some((part) => typeof part === 'object' && 'text' in part && part.text.includes(nonce)),
  )

function withNonce({ edits, hashes, nonce: old }: Known, nonce: string): PageEdits {
  const renewed = edits.map((edit) => ({
    ...edit,
    parts: edit.parts.map((part) => (typeof part === 'string' ? cutAt(part, old).join(nonce) : part)),
  }))
  return { edits: renewed, hashes }
}

export class RepeatedPages {
  /** By URL. A page is kept only once its length has repeated, so that those which never do take no memory. */
  readonly #last = new Map<string, { length: number; known: Known | undefined }>()
  #size = 0

  /** @param compute Gives the edits of a page that is new. */
  editsFor(html: string, url: string, policies: string[], compute: () => PageEdits | Promise<PageEdits>) {
    const nonce = NONCE.exec(policies.join())?.[1] ?? ''
    const texts = [html, policies.join('\n')]
    const last = this.#last.get(url)
    const hasSameLength = last?.length === html.length
    const known = hasSameLength ? last.known : undefined
    if (known?.nonce.length === nonce.length && texts.every((text, index) => known.texts[index]?.join(nonce) === text))
      return withNonce(known, nonce)

    const result = compute()
    const size = texts.reduce((sum, text) => sum + text.length, 0)
    const isKept = hasSameLength && size < MOST_KEPT / 4 && !(result instanceof Promise) && !sharesNonce(result, nonce)
    const kept = isKept ? { ...result, nonce, texts: texts.map((text) => cutAt(text, nonce)) } : undefined
    this.#makeRoom(ENTRY_SIZE + url.length + (kept ? EDITS_SIZE + size : 0))
    this.#last.set(url, { length: html.length, known: kept })
    return result
  }

  #makeRoom(size: number): void {
    this.#size += size
    if (this.#size <= MOST_KEPT) return
    this.#last.clear()
    this.#size = size
  }
}

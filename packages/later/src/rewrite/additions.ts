// The markup that a page gains, and where it goes.
import type MagicString from 'magic-string'
import type { Page, Tag } from '../html/parse.ts'
import { writeGate, writeMarker } from '../loader/inert.ts'

const declaresCharset = ({ name, attributes }: Tag) =>
  name === 'meta' && (attributes.has('charset') || attributes.get('http-equiv')?.toLowerCase() === 'content-type')

/**
 * Collects what goes at each offset. Links and markers go after a run of scripts, never before or among them, so
 * that a script finds beside its tag what its author put there.
 */
export class Additions {
  readonly #page: Page
  readonly #nonce: string | undefined
  readonly #markup = new Map<number, string[]>()
  readonly #gates = new Set<number>()
  readonly #links = new Set<string>()

  constructor(page: Page, nonce: string | undefined) {
    this.#page = page
    this.#nonce = nonce
  }

  get hasGates(): boolean {
    return this.#gates.size > 0
  }

  add(offset: number, ...markup: string[]): void {
    this.#markup.set(offset, [...(this.#markup.get(offset) ?? []), ...markup])
  }

  /** Adds the links that the page does not have yet. */
  link(offset: number, links: string[]): void {
    this.add(offset, ...links.filter((link) => !this.#links.has(link)))
    for (const link of links) this.#links.add(link)
  }

  /** Returns a name that is released when the stylesheets above this offset are in. */
  gate(offset: number): string {
    this.#gates.add(offset)
    this.add(offset)
    return gateName([...this.#gates].indexOf(offset))
  }

  write(html: MagicString, loader: string): void {
    html.appendLeft(this.#placeLoader(html), loader)
    for (const [offset, markup] of this.#markup) {
      const index = [...this.#gates].indexOf(offset)
      const gate = index < 0 ? [] : [writeGate(this.#nonce), writeMarker(gateName(index), this.#nonce)]
      html.appendLeft(offset, [...markup, ...gate].join(''))
    }
  }

  /** After the charset, which must be in the first 1024 bytes; before the stylesheets, which would hold it up. */
  #placeLoader(html: MagicString): number {
    const { tags, scripts, sheets, headStart } = this.#page
    const charset = tags.find(declaresCharset)
    if (!charset) return headStart
    if ([...sheets, ...scripts].every(({ start }) => start > charset.start)) return charset.end
    html.remove(charset.start, charset.end)
    html.appendLeft(headStart, html.original.slice(charset.start, charset.end))
    return headStart
  }
}

const gateName = (index: number) => `sheets ${index + 1}`

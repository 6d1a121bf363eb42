// The markup that a page gains, and where it goes.
import type MagicString from 'magic-string'
import { declaresCharset } from '../html/encoding.ts'
import type { Page, Tag } from '../html/parse.ts'
import { writeScript } from '../html/write.ts'
import { writeStylesheetWait, writeMarker } from '../loader/inert.ts'
import { WAIT_FOR_STYLES, SWAP, SWAP_AGAIN } from '../loader/text.ts'
import type { Editor } from './restore.ts'

/** What a router could be told to swap alone. Each such part must bring the loader along. */
const isSwapTarget = ({ name, attributes }: Tag) =>
  /^(?:main|article)$|-/.test(name) || [...attributes.keys()].some((key) => key === 'id' || key.includes('-'))

/**
 * Collects what goes at each offset. Links and markers go after a run of scripts, never before or among them, so
 * that a script finds beside its tag what its author put there.
 */
export class Additions {
  readonly #page: Page
  readonly #nonce: string | undefined
  readonly #markup = new Map<number, string[]>()
  readonly #stylesheetWaits = new Set<number>()
  readonly #links = new Set<string>()
  /** By offset, the part of the page that it lies in. */
  readonly #swaps = new Map<number, Tag | undefined>()

  constructor(page: Page, nonce: string | undefined) {
    this.#page = page
    this.#nonce = nonce
  }

  /** The code of the inline scripts that have been added. */
  get inlined(): string[] {
    return [
      ...(this.#stylesheetWaits.size > 0 ? [WAIT_FOR_STYLES] : []),
      ...[SWAP, SWAP_AGAIN].slice(0, this.#swaps.size),
    ]
  }

  hasStylesheetWaitAt(offset: number): boolean {
    return this.#stylesheetWaits.has(offset)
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
  waitForStyles(offset: number): string {
    this.#stylesheetWaits.add(offset)
    this.add(offset)
    return waitName([...this.#stylesheetWaits].indexOf(offset))
  }

  /** Has the loader take the tags anew whenever a router runs the scripts at this offset. */
  swap(offset: number): void {
    this.#swaps.set(
      offset,
      this.#page.tags.findLast((tag) => tag.start < offset && offset < tag.end && isSwapTarget(tag)),
    )
    this.add(offset)
  }

  write(html: MagicString, loader: string[], { added, charsetPlaceholder }: Editor): void {
    html.appendLeft(this.#placeLoader(html, charsetPlaceholder), loader.map(added).join(''))
    for (const [offset, markup] of this.#markup) {
      const index = [...this.#stylesheetWaits].indexOf(offset)
      const wait = index < 0 ? [] : [writeStylesheetWait(this.#nonce), writeMarker(waitName(index), this.#nonce)]
      const follows = [...this.#swaps].some(([other, part]) => other < offset && part === this.#swaps.get(offset))
      const code = follows ? SWAP_AGAIN : SWAP
      const swap = this.#swaps.has(offset) ? [writeScript({ nonce: this.#nonce }, code)] : []
      html.appendLeft(offset, [...markup, ...wait, ...swap].map(added).join(''))
    }
  }

  /** After the charset, which must be in the first 1024 bytes; before the stylesheets, which would hold it up. */
  #placeLoader(html: MagicString, charsetPlaceholder: string): number {
    const { tags, scripts, sheets, headStart } = this.#page
    const charset = tags.find(declaresCharset)
    if (!charset) return headStart
    if ([...sheets, ...scripts].every(({ start }) => start > charset.start)) return charset.end
    html.update(charset.start, charset.end, charsetPlaceholder)
    html.appendLeft(headStart, html.original.slice(charset.start, charset.end))
    return headStart
  }
}

const waitName = (index: number) => `sheets ${index + 1}`

// The markup that a page gains, and where it goes.
import type MagicString from 'magic-string'
import { declaresCharset } from '../html/encoding.ts'
import type { Page, Tag } from '../html/parse.ts'
import { writeScript } from '../html/write.ts'
import { writeStylesheetWait, writeMarker } from '../loader/inert.ts'
import { OWN, SWAP, SWAP_AGAIN, SWAP_INLINE, SWAP_LOAD, WAIT_FOR_STYLES } from '../loader/text.ts'
import type { Editor } from './restore.ts'

interface LoaderTags {
  /** Those that come before all of the page's scripts. */
  first: string[]
  /** The file that stands in for the inline parts. */
  fallback: string | undefined
}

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
  /** Where the parser is held for the stylesheets, and those of these places that release a name. */
  readonly #stylesheetWaits = new Set<number>()
  readonly #namedWaits = new Set<number>()
  readonly #inlineSwaps = new Set<number>()
  readonly #loadSwaps = new Set<number>()
  readonly #links = new Set<string>()
  /** By offset, the part of the page that it lies in. */
  readonly #swaps = new Map<number, Tag | undefined>()

  readonly #swapMark: string | true

  /** @param hasRouter Whether a router may bring back a copy of the page, in which its tags must still be. */
  constructor(page: Page, nonce: string | undefined, hasRouter: boolean) {
    this.#swapMark = hasRouter ? 'router' : true
    this.#page = page
    this.#nonce = nonce
  }

  /** The code of the inline scripts that have been added. */
  get inlined(): string[] {
    return [
      ...(this.#stylesheetWaits.size > 0 ? [WAIT_FOR_STYLES] : []),
      ...[SWAP, SWAP_AGAIN].slice(0, this.#swaps.size),
      ...(this.#inlineSwaps.size > 0 ? [SWAP_INLINE] : []),
      ...(this.#loadSwaps.size > 0 ? [SWAP_LOAD] : []),
    ]
  }

  add(offset: number, ...markup: string[]): void {
    this.#markup.set(offset, [...(this.#markup.get(offset) ?? []), ...markup])
  }

  /** Adds the links that the page does not have yet. */
  link(offset: number, links: string[]): void {
    this.add(offset, ...links.filter((link) => !this.#links.has(link)))
    for (const link of links) this.#links.add(link)
  }

  /** Lets the parser past this offset only when the stylesheets above it are in. */
  holdParser(offset: number): void {
    this.#stylesheetWaits.add(offset)
    this.add(offset)
  }

  /** Returns a name that is released when the stylesheets above this offset are in. */
  waitForStyles(offset: number): string {
    this.holdParser(offset)
    this.#namedWaits.add(offset)
    return waitName([...this.#namedWaits].indexOf(offset))
  }

  /** Runs the inline code above this offset whenever a router runs the scripts there. */
  swapInline(offset: number): void {
    this.#inlineSwaps.add(offset)
    this.add(offset)
  }

  /** Keeps a router from waiting for the inert files below this offset. */
  swapLoad(offset: number): void {
    this.#loadSwaps.add(offset)
    this.add(offset)
  }

  /** Has the loader take the tags anew whenever a router runs the scripts at this offset. */
  swap(offset: number): void {
    this.#swaps.set(
      offset,
      this.#page.tags.findLast((tag) => tag.start < offset && offset < tag.end && isSwapTarget(tag)),
    )
    this.add(offset)
  }

  /** Whether the loader's place is above the page's `<base>`. */
  get isAboveBase(): boolean {
    return this.#placeOfLoader <= (this.#page.base?.start ?? -1)
  }

  write(html: MagicString, { first, fallback }: LoaderTags, editor: Editor): void {
    const { added, charsetPlaceholder } = editor
    const place = this.#placeOfLoader
    if (first.length > 0) this.#moveCharset(html, charsetPlaceholder)
    html.appendLeft(place, first.map(added).join(''))
    // Its URL is made from those of the scripts, which a <base> bears on.
    if (fallback) html.appendLeft(Math.max(place, this.#page.base?.end ?? 0), added(fallback))
    for (const [offset, markup] of this.#markup) {
      html.appendLeft(offset, [...markup, ...this.#waitAt(offset), ...this.#swapsAt(offset)].map(added).join(''))
    }
  }

  #waitAt(offset: number): string[] {
    const index = [...this.#namedWaits].indexOf(offset)
    return [
      ...(this.#stylesheetWaits.has(offset) ? [writeStylesheetWait(this.#nonce)] : []),
      ...(index < 0 ? [] : [writeMarker(waitName(index), this.#nonce)]),
    ]
  }

  #swapsAt(offset: number): string[] {
    const nonce = this.#nonce
    const follows = [...this.#swaps].some(([other, part]) => other < offset && part === this.#swaps.get(offset))
    return [
      ...(this.#inlineSwaps.has(offset) ? [writeScript({ nonce, [OWN]: true }, SWAP_INLINE)] : []),
      ...(this.#swaps.has(offset) ? [writeScript({ nonce, [OWN]: this.#swapMark }, follows ? SWAP_AGAIN : SWAP)] : []),
      ...(this.#loadSwaps.has(offset) ? [writeScript({ nonce, [OWN]: true }, SWAP_LOAD)] : []),
    ]
  }

  /** After the charset, which must be in the first 1024 bytes; before the stylesheets, which would hold it up. */
  get #placeOfLoader(): number {
    const { tags, scripts, sheets, headStart } = this.#page
    const charset = tags.find(declaresCharset)
    return charset && [...sheets, ...scripts].every(({ start }) => start > charset.start) ? charset.end : headStart
  }

  #moveCharset(html: MagicString, placeholder: string): void {
    const { tags, headStart } = this.#page
    const charset = tags.find(declaresCharset)
    if (!charset || charset.end === this.#placeOfLoader) return
    html.update(charset.start, charset.end, placeholder)
    html.appendLeft(headStart, html.original.slice(charset.start, charset.end))
  }
}

const waitName = (index: number) => `sheets ${index + 1}`

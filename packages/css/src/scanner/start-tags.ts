// Reads start tags. A server does this for every element of every page, so it goes by character codes.
import type { PageNames } from './page-names.ts'
import { decodeReferences } from './references.ts'

const SPACE = 32
const DOUBLE_QUOTE = 34
const SINGLE_QUOTE = 39
const SLASH = 47
const EQUALS = 61
const GREATER_THAN = 62

export class StartTags {
  /** Whether the last tag ended with `/>`. */
  isSelfClosing = false
  readonly #html: string
  readonly #names: PageNames | undefined
  #at = 0

  constructor(html: string, names: PageNames | undefined) {
    this.#html = html
    this.#names = names
  }

  /** Starts on the tag at an offset. */
  nameAt(start: number): string {
    this.#at = start + 1
    const name = this.#name(GREATER_THAN)
    this.#names?.tags.add(name)
    return name
  }

  /** Reads the rest of the tag, and gives its end. Nothing, if that has yet to come. */
  readAttributes(attributes: Map<string, string> | undefined): number | undefined {
    this.isSelfClosing = false
    for (let code = this.#skipSpace(); code !== GREATER_THAN; code = this.#skipSpace()) {
      if (this.#at >= this.#html.length) return undefined
      if (code === SLASH) {
        this.#at++
        this.isSelfClosing = this.#html.charCodeAt(this.#at) === GREATER_THAN
        continue
      }
      const name = this.#name(EQUALS)
      const value = this.#skipSpace() === EQUALS ? this.#value() : ''
      this.#names?.addAttribute(name, value)
      // Of two with one name, the first counts.
      if (attributes?.has(name) === false) attributes.set(name, decodeReferences(value))
    }
    return this.#at + 1
  }

  /** Gives the code of the character after the space. */
  #skipSpace(): number {
    let code = this.#html.charCodeAt(this.#at)
    while (code <= SPACE) code = this.#html.charCodeAt(++this.#at)
    return code
  }

  /** Its first character may be any. */
  #name(ending: number): string {
    const html = this.#html
    const start = this.#at
    let end = start
    let code: number
    do code = html.charCodeAt(++end)
    while (code > SPACE && code !== SLASH && code !== GREATER_THAN && code !== ending)
    this.#at = end
    return html.slice(start, end).toLowerCase()
  }

  #value(): string {
    const html = this.#html
    this.#at++
    let code = this.#skipSpace()
    const start = this.#at
    if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) {
      const end = html.indexOf(code === DOUBLE_QUOTE ? '"' : "'", start + 1)
      this.#at = end < 0 ? html.length : end + 1
      return html.slice(start + 1, end)
    }
    while (code > SPACE && code !== GREATER_THAN) code = html.charCodeAt(++this.#at)
    return html.slice(start, this.#at)
  }
}

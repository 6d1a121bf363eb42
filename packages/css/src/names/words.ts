const ASCII_WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g
const WORD = /[\p{Lu}\p{Lt}]+(?!\p{Ll})|[\p{Lu}\p{Lt}]?[\p{Ll}\p{Lm}\p{Lo}]+|\p{N}+/gu
const SPACE = 32

const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text)
const withoutAccents = (text: string): string => text.normalize('NFKD').replaceAll(/\p{M}/gu, '')

/** The words of a text in lower case, a space apart: `In Progress`, `IN_PROGRESS` and `inProgress` are alike. */
export function fold(text: string): string {
  const words = isAscii(text) ? text.match(ASCII_WORD) : withoutAccents(text).match(WORD)
  return words?.join(' ').toLowerCase() ?? ''
}

export const lettersOf = (text: string): string => fold(text).replaceAll(' ', '')

/** Like `fold`, but punctuation stays. A space parts only words that touched. */
export const foldCase = (text: string): string =>
  withoutAccents(text).replaceAll(WORD, '\n$&\n').replaceAll('\n\n', ' ').replaceAll('\n', '').toLowerCase()

/** Finds a run of whole words among folded phrases, one on each line. What is sought has no spaces. */
export class PhraseIndex {
  readonly #text: string
  /** The places where words start, chained by their first two letters. Text can run to megabytes. */
  readonly #latest = new Int32Array(1024)
  readonly #earlier: Int32Array

  constructor(phrases: string) {
    const text = (this.#text = `\n${phrases}\n`)
    // No two words start side by side.
    this.#earlier = new Int32Array((text.length >> 1) + 1)
    for (let at = 1; at < text.length - 1; at++) {
      if (text.charCodeAt(at - 1) > SPACE || text.charCodeAt(at) <= SPACE) continue
      const second = text.charCodeAt(text.charCodeAt(at + 1) === SPACE ? at + 2 : at + 1)
      const chain = chainOf(text.charCodeAt(at), second)
      this.#earlier[at >> 1] = this.#latest[chain] as number
      this.#latest[chain] = at
    }
  }

  has(letters: string): boolean {
    const text = this.#text
    if (letters.length === 1) return new RegExp(`\\s${letters}\\s`).test(text)
    const chain = chainOf(letters.charCodeAt(0), letters.charCodeAt(1))
    for (let start = this.#latest[chain] as number; start > 0; start = this.#earlier[start >> 1] as number) {
      let at = start
      let matched = 0
      while (text.charCodeAt(at) === letters.charCodeAt(matched)) {
        at++
        if (++matched < letters.length && text.charCodeAt(at) === SPACE) at++
      }
      if (matched === letters.length && text.charCodeAt(at) <= SPACE) return true
    }
    return false
  }
}

const chainOf = (first: number, second: number): number => ((first & 31) << 5) | (second & 31)

const ASCII_WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g
const WORD = /[\p{Lu}\p{Lt}]+(?!\p{Ll})|[\p{Lu}\p{Lt}]?[\p{Ll}\p{Lm}\p{Lo}]+|\p{N}+/gu
const SPACE = 32
const FEW = 12
const SHORT = 100_000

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
  #searches = 0
  /** The places where words start, chained by their first two letters. */
  #chains: { latest: Int32Array; earlier: Int32Array } | undefined

  constructor(phrases: string) {
    this.#text = `\n${phrases}\n`
  }

  has(letters: string): boolean {
    const text = this.#text
    // A page's own text is mostly asked too few questions to pay for an index.
    if (letters.length === 1 || (++this.#searches <= FEW && text.length < SHORT)) return searchFor(letters).test(text)
    const { latest, earlier } = (this.#chains ??= chainWords(text))
    const chain = chainOf(letters.charCodeAt(0), letters.charCodeAt(1))
    for (let start = latest[chain] as number; start > 0; start = earlier[start >> 1] as number) {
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

const searches = new Map<string, RegExp>()
const MOST_SEARCHES = 2000

/** Each page is asked about the same few names. */
function searchFor(letters: string): RegExp {
  if (searches.size > MOST_SEARCHES) searches.clear()
  if (!searches.has(letters)) searches.set(letters, new RegExp(`[ \\n]${[...letters].join(' ?')}[ \\n]`))
  return searches.get(letters) as RegExp
}

function chainWords(text: string): { latest: Int32Array; earlier: Int32Array } {
  const latest = new Int32Array(1024)
  // No two words start side by side.
  const earlier = new Int32Array((text.length >> 1) + 1)
  for (let at = 1; at < text.length - 1; at++) {
    if (text.charCodeAt(at - 1) > SPACE || text.charCodeAt(at) <= SPACE) continue
    const second = text.charCodeAt(text.charCodeAt(at + 1) === SPACE ? at + 2 : at + 1)
    const chain = chainOf(text.charCodeAt(at), second)
    earlier[at >> 1] = latest[chain] as number
    latest[chain] = at
  }
  return { latest, earlier }
}

const chainOf = (first: number, second: number): number => ((first & 31) << 5) | (second & 31)

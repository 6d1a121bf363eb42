import { attributeKey, type Facts } from './facts.ts'
import { breaksAtWords, fits, HOLE } from '../support/patterns.ts'

/** What one file can spell. Pages share files, so the answers are remembered. */
export class Speller {
  static readonly #all = new WeakMap<Facts, Speller>()
  readonly facts: Facts
  readonly lowerWords: Set<string>
  readonly newWords: Set<string>
  readonly attributeWords: Set<string>
  readonly attributePatterns: string[]
  /** All of its words in one string, to search for parts of names. */
  readonly text: string
  readonly #answers = new Map<string, boolean>()
  /** Each with its longest piece, which rules out most names at once. */
  readonly #patterns: { pattern: string; longest: string }[]

  static for(facts: Facts): Speller {
    const speller = this.#all.get(facts) ?? new Speller(facts)
    this.#all.set(facts, speller)
    return speller
  }

  constructor(facts: Facts) {
    this.facts = facts
    this.#patterns = [...facts.patterns, ...facts.classPatterns]
      .filter((pattern) => pattern !== HOLE)
      .map((pattern) => ({ pattern, longest: pattern.split(HOLE).sort((a, b) => b.length - a.length)[0] ?? '' }))
    const kebab = (word: string): string[] =>
      facts.abilities.has('hyphenate') ? [word.replaceAll(/\B[A-Z]/g, '-$&')] : []
    this.lowerWords = new Set(
      [...facts.words].flatMap((word) => [word, ...kebab(word)]).map((word) => word.toLowerCase()),
    )
    this.newWords = new Set([...facts.newWords].flatMap((word) => [word, word.toLowerCase()]))
    this.attributeWords = new Set([...facts.words].map(attributeKey))
    this.attributePatterns = [...facts.patterns].filter((pattern) => /^[a-z]+-/.test(pattern))
    this.text = [...this.lowerWords, ...this.newWords].join(' ')
  }

  spells(name: string): boolean {
    // Code often lowers the case of a constant, or hyphenates a key, before it uses it as a name.
    if (this.facts.words.has(name) || this.lowerWords.has(name)) return true
    if (this.#patterns.length === 0) return false
    let answer = this.#answers.get(name)
    if (answer === undefined) this.#answers.set(name, (answer = this.#builds(name)))
    return answer
  }

  #builds(name: string): boolean {
    const accepts = (filling: string, before: string, after: string): boolean =>
      breaksAtWords(filling, before, after) || this.facts.words.has(filling)
    return this.#patterns.some(
      ({ pattern, longest }) =>
        name.includes(longest) && fits(pattern, name, this.facts.classPatterns.has(pattern) ? undefined : accepts),
    )
  }
}

import { HOLE } from '../support/patterns.ts'
import { memoize } from '#shared/support/memoize'
import type { Tokens } from './tokens.ts'
import { bytesOf, hasRun } from './phrases.ts'
import { fold, foldCase } from './words.ts'

/** A name, in the forms that it is compared in. */
export interface Name {
  words: string[]
  letters: string
  /** A name without one, such as `1`, can be computed from anything. */
  hasLetter: boolean
  /** The letters in UTF-8. */
  bytes: Uint8Array
  /** The first three letters in UTF-8. Names with the same prefix share the buffer, so it can be a cache key. */
  opening: Uint8Array
  /** The name in lower case with its punctuation, from `foldCase`. */
  spelled: string
  /** Its Bloom filter, from `pairsIn`. */
  pairs: number
}

/** Fewer letters than this turn up inside other words by chance. */
const MIN_SUBSTRING_LENGTH = 4
/** Many names share a prefix, as in an icon set, so one search for the first three letters can rule them all out. */
const OPENING = /^.{0,3}/u
const openingFor = memoize((letters) => Buffer.from(letters), 100_000)

export function toName(text: string): Name {
  const words = fold(text).split(' ')
  const letters = words.join('')
  return {
    words,
    letters,
    hasLetter: /\p{L}/u.test(letters),
    bytes: Buffer.from(letters),
    opening: openingFor(OPENING.exec(letters)?.[0] ?? ''),
    spelled: foldCase(text),
    pairs: pairsIn(letters),
  }
}

/** A Bloom filter of letter pairs, to rule out most patterns without a search. */
function pairsIn(letters: string): number {
  let bits = 0
  for (let at = 1; at < letters.length; at++)
    bits |= 1 << ((letters.charCodeAt(at - 1) * 7 + letters.charCodeAt(at)) % 30)
  return bits
}

/** Looks up names in the tokens of one file. Pages share files, so the answers are memoized. */
export class TokenIndex {
  static readonly #all = new WeakMap<Tokens, TokenIndex>()
  readonly tokens: Tokens
  readonly #patterns: { pattern: string; longest: string; pairs: number; expression?: RegExp }[]
  readonly #phrasesWith = memoize((opening: Uint8Array) =>
    this.tokens.phrases.filter((one) => hasRun(one, opening, true)),
  )
  /** Cached answers of `matchesName`. Created on the second use of this index, as most inline code is used once. */
  #spelled: Map<string, boolean> | undefined
  #parts: Set<string> | undefined
  #keys: Set<string> | undefined

  static for(tokens: Tokens): TokenIndex {
    const known = this.#all.get(tokens)
    if (known) {
      known.#spelled ??= new Map()
      return known
    }
    const index = new TokenIndex(tokens)
    this.#all.set(tokens, index)
    return index
  }

  /** Whether it has been asked for more than once, as that of a script which several pages load. */
  get isShared(): boolean {
    return this.#spelled !== undefined
  }

  constructor(tokens: Tokens) {
    this.tokens = tokens
    // The longest word of a pattern rules out most names at once.
    this.#patterns = tokens.patterns.map((pattern) => {
      const longest = fold(pattern)
        .split(' ')
        .reduce((a, b) => (b.length > a.length ? b : a))
      return { pattern, longest, pairs: pairsIn(longest) }
    })
  }

  /** Whether the name is consecutive words of a string or key, or fits a pattern such as `btn-${size}`. */
  matchesName(name: Name): boolean {
    if (!this.#spelled) return this.#search(name)
    if (this.#patterns.length === 0 && this.#phrasesWith(name.opening).length === 0) return false
    let answer = this.#spelled.get(name.spelled)
    if (answer === undefined) this.#spelled.set(name.spelled, (answer = this.#search(name)))
    return answer
  }

  #search(name: Name): boolean {
    const { phrases: all } = this.tokens
    for (const phrases of all.length > 1 ? this.#phrasesWith(name.opening) : all)
      if (hasRun(phrases, name.bytes)) return true
    return this.fits(name)
  }

  fits({ letters, spelled, pairs }: Name): boolean {
    for (const entry of this.#patterns) {
      if ((entry.pairs & ~pairs) !== 0 || !letters.includes(entry.longest)) continue
      if ((entry.expression ??= toExpression(entry.pattern)).test(spelled)) return true
    }
    return false
  }

  /** Whether the letters stand anywhere in a string or key. */
  contains(letters: string): boolean {
    return this.tokens.phrases.some((phrases) => bytesOf(phrases).includes(letters))
  }

  /** Whether the letters are those of a whole string. */
  hasPart(letters: string): boolean {
    return (this.#parts ??= new Set(this.tokens.parts)).has(letters)
  }

  hasKey(letters: string): boolean {
    return (this.#keys ??= new Set(this.tokens.keys)).has(letters)
  }
}

/** Compiles a pattern. A `HOLE` matches anything, but the separators around it must be the same as in the string. */
function toExpression(pattern: string): RegExp {
  // Two holes at the end mark a plain prefix, which anything may follow.
  if (pattern.endsWith(HOLE + HOLE)) return new RegExp(`^${pattern.slice(0, -2)}`)
  const literal = (text: string): string => text.replaceAll(/[^\w\P{ASCII}-]/gu, '\\$&')
  const pieces = pattern.split(HOLE).map((piece, index, all) => {
    const [, before = '', middle = '', after = ''] = /^([-_]*)(.*?)([-_]*)$/s.exec(piece) ?? []
    const source = middle
      .split(/[-_ ]+/)
      .map(literal)
      .join('[-_ ]*')
    // With no separator in the string there is none in the name, and a short piece is a whole word.
    const isShort = middle.length < MIN_SUBSTRING_LENGTH
    const [opening, closing] = isShort ? ['(?<![^ ])', '(?![^ ])'] : ['(?<![-_])', '(?![-_])']
    const start = before || (index > 0 && /^[\p{L}\p{N}]/u.test(middle) ? opening : '')
    const end = after || (index < all.length - 1 && /[\p{L}\p{N}]$/u.test(middle) ? closing : '')
    return start + source + end
  })
  return new RegExp(`^${pieces.join('.*')}$`)
}

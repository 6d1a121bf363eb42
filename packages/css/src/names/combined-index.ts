import { memoize } from '#shared/support/memoize'
import type { Name, TokenIndex } from './token-index.ts'

export type NameIndex = Pick<TokenIndex, 'matchesName' | 'hasPart' | 'hasKey'>

/** Looks up names in several files at once. One page after another loads the same files, and asks the same of them. */
export class CombinedIndex implements NameIndex {
  /** The latest for each first file and number of files. */
  static readonly #latest = new WeakMap<TokenIndex, CombinedIndex[]>()
  readonly #indexes: TokenIndex[]
  /** For a vocabulary of just these files: whether it has each name. */
  readonly answers = new Map<string, boolean>()
  readonly matchesName = memoize((name: Name) => this.#indexes.some((index) => index.matchesName(name)))
  readonly hasPart = memoize((letters) => this.#indexes.some((index) => index.hasPart(letters)))
  readonly hasKey = memoize((letters) => this.#indexes.some((index) => index.hasKey(letters)))

  static for(indexes: TokenIndex[]): CombinedIndex {
    const [first] = indexes
    if (!first) return new CombinedIndex([])
    const byLength = this.#latest.get(first) ?? []
    this.#latest.set(first, byLength)
    const known = byLength[indexes.length]
    if (known && known.#indexes.every((index, at) => index === indexes[at])) return known
    const combined = new CombinedIndex(indexes)
    byLength[indexes.length] = combined
    return combined
  }

  private constructor(indexes: TokenIndex[]) {
    this.#indexes = indexes
  }
}

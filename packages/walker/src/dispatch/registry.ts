import { WalkerError } from '../support/errors.ts'
import { listOf } from '../support/options.ts'
import { type Pattern, toValidator, type Validator } from './validator.ts'

export type Patterns = Pattern | readonly Pattern[]

export interface Entry<F> {
  readonly patterns: readonly Pattern[]
  readonly validators: readonly Validator[]
  /** One for each argument. The fallback has a negative one, to come after even a list that passes anything. */
  readonly weights: readonly number[]
  /** Equal for entries that are equally specific. Kept so that a call need not compare weights. */
  rank: number
  readonly implementation: F
  describe(): string
}

/** Implementations, each for certain arguments, kept with the most specific first. */
export class Registry<F> {
  readonly entries: Entry<F>[] = []
  readonly #noun: string

  /** `noun` is what messages call the implementations, in the plural. */
  constructor(noun: string) {
    this.#noun = noun
  }

  add(wanted: Patterns, implementation: F, origin: () => string): void {
    const patterns = listOf(wanted ?? undefined)
    const validators = patterns.map(toValidator)
    const weights = wanted == null ? [-1] : validators.map((each) => each.weight)
    const describe = () => (wanted == null ? 'the fallback' : validators.join(', ')) + origin()
    this.entries.push({ patterns, validators, weights, rank: 0, implementation, describe })
    this.entries.sort(compare)
    for (const [index, entry] of this.entries.entries()) {
      const before = this.entries[index - 1]
      entry.rank = before && compare(before, entry) === 0 ? before.rank : index
    }
  }

  /** The most specific entry that fits the arguments. Throws if there are two. */
  find(args: readonly unknown[]): Entry<F> | undefined {
    let best: Entry<F> | undefined
    for (const entry of this.entries) {
      if (best && best.rank !== entry.rank) break
      if (!fits(entry, args)) continue
      if (best) {
        const tied = this.entries.filter((other) => other.rank === entry.rank && fits(other, args))
        throw tie(this.#noun, tied)
      }
      best = entry
    }
    return best
  }

  /** All entries that fit the arguments, the most specific first, in groups of those that are equally specific. */
  findAll(args: readonly unknown[]): Entry<F>[][] {
    const groups: Entry<F>[][] = []
    for (const entry of this.entries) {
      if (!fits(entry, args)) continue
      const last = groups.at(-1)
      if (last?.[0]!.rank === entry.rank) last.push(entry)
      else groups.push([entry])
    }
    return groups
  }
}

export function tie(noun: string, candidates: { describe(): string }[]): WalkerError {
  const names = candidates.map((candidate) => candidate.describe()).join(' and ')
  return new WalkerError(`These ${noun} are equally specific: ${names}. Add a condition to one, or remove it.`)
}

function fits({ validators }: Entry<unknown>, args: readonly unknown[]): boolean {
  for (let index = 0; index < validators.length; index++) if (!validators[index]!.test(args[index])) return false
  return true
}

function compare({ weights: a }: Entry<unknown>, { weights: b }: Entry<unknown>): number {
  for (let index = 0; index < a.length || index < b.length; index++) {
    const difference = (b[index] ?? 0) - (a[index] ?? 0)
    if (difference !== 0) return difference
  }
  return 0
}

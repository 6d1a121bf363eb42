import { keyOf, type SeenNames } from '../evidence/state/seen-names.ts'
import type { Chain, NamedTest, Test } from '../selectors/complex-selector.ts'
import { isCommonMarkup } from './common-markup.ts'

/** The names that the guard watches for one sheet. A selector may go only if it cannot match without one of them. */
export class WatchList {
  readonly #names = new Map<string, NamedTest>()
  readonly #seen: SeenNames
  readonly #watchesExpected: boolean

  /** `watchesExpected`: whether a name that a script could add may be watched, if there is no other. */
  constructor(seen: SeenNames, watchesExpected: boolean) {
    this.#seen = seen
    this.#watchesExpected = watchesExpected
  }

  get names(): NamedTest[] {
    return [...this.#names.values()]
  }

  /** Sees to it that the chain would be noticed. False if it cannot be. */
  cover(chain: Chain): boolean {
    const names = this.#cheapest(chain)
    for (const name of names ?? []) this.#names.set(keyOf(name), name)
    return names !== undefined
  }

  /** Names of which one must be in the page for the chain to match. */
  #cheapest(chain: Chain): NamedTest[] | undefined {
    const options = chain
      .flatMap(({ tests }) => tests.map((test) => this.#needs(test)))
      .filter((names) => names !== undefined)
    const cost = (names: NamedTest[]): number => names.reduce((sum, name) => sum + this.#costOf(name), 0)
    return options.sort((a, b) => cost(a) - cost(b))[0]
  }

  #needs(test: Test): NamedTest[] | undefined {
    if (test.kind === 'is' || test.kind === 'has') {
      const each = test.list.map((chain) => this.#cheapest(chain))
      return each.every((names) => names !== undefined) ? each.flat() : undefined
    }
    if (test.kind === 'state' || !('name' in test) || this.#seen.has(test) || isCommonMarkup(test)) return undefined
    return this.#watchesExpected || !this.#seen.isExpected(test) ? [test] : undefined
  }

  /** A name costs bytes, and one that is likely to turn up costs a request. */
  #costOf(name: NamedTest): number {
    if (this.#names.has(keyOf(name))) return 0
    return (name.kind === 'class' ? 1 : 2) + (this.#seen.isExpected(name) ? 10 : 0)
  }
}

import type { Evidence } from '../evidence/evidence.ts'
import { keyOf } from '../evidence/state/seen-names.ts'
import {
  type ComplexSelector,
  type NamedSelector,
  namesIn,
  type SimpleSelector,
} from '../selectors/complex-selector.ts'
import type { Selector } from '../sheets/sheet.ts'
import type { Watch } from './action.ts'
import { isCommonMarkup } from './common-markup.ts'

type SeenNames = Evidence['seen']

/** Finds names that announce each of the selectors. `watchesExpected`: whether a name that a script could add will do. */
export function watchFor(removed: Selector[], seen: SeenNames, watchesExpected: boolean): Watch {
  const list = new WatchList(seen, watchesExpected)
  const unnoticeable = new Set<Selector>()
  // The guard need not watch every name of a selector. Selectors with the fewest names go first, so that the others
  // can reuse a name that is already watched.
  const choices = new Map(removed.map((selector) => [selector, namesIn(selector.complex ?? []).length]))
  for (const selector of removed.toSorted((a, b) => (choices.get(a) as number) - (choices.get(b) as number)))
    if (!list.cover(selector.complex ?? [])) unnoticeable.add(selector)
  return { names: list.names, unnoticeable }
}

/** The names that the guard watches for one sheet. A selector may go only if it cannot match without one of them. */
class WatchList {
  readonly #names = new Map<string, NamedSelector>()
  readonly #seen: SeenNames
  readonly #watchesExpected: boolean

  constructor(seen: SeenNames, watchesExpected: boolean) {
    this.#seen = seen
    this.#watchesExpected = watchesExpected
  }

  get names(): NamedSelector[] {
    return [...this.#names.values()]
  }

  /** Sees to it that the selector would be noticed. False if it cannot be. */
  cover(complex: ComplexSelector): boolean {
    const names = this.#cheapest(complex)
    for (const name of names ?? []) this.#names.set(keyOf(name), name)
    return names !== undefined
  }

  /** Names of which one must be in the page for the selector to match. */
  #cheapest(complex: ComplexSelector): NamedSelector[] | undefined {
    const options = complex
      .flatMap(({ simples }) => simples.map((simple) => this.#needs(simple)))
      .filter((names) => names !== undefined)
    const cost = (names: NamedSelector[]): number => names.reduce((sum, name) => sum + this.#costOf(name), 0)
    return options.sort((a, b) => cost(a) - cost(b))[0]
  }

  #needs(simple: SimpleSelector): NamedSelector[] | undefined {
    if (simple.kind === 'is' || simple.kind === 'has') {
      const each = simple.list.map((complex) => this.#cheapest(complex))
      return each.every((names) => names !== undefined) ? each.flat() : undefined
    }
    if (simple.kind === 'state' || !('name' in simple) || this.#seen.has(simple) || isCommonMarkup(simple))
      return undefined
    return this.#watchesExpected || !this.#seen.isExpected(simple) ? [simple] : undefined
  }

  /** A name costs bytes, and one that is likely to turn up costs a request. */
  #costOf(name: NamedSelector): number {
    if (this.#names.has(keyOf(name))) return 0
    return (name.kind === 'class' ? 1 : 2) + (this.#seen.isExpected(name) ? 10 : 0)
  }
}

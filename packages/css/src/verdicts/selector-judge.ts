import type { Evidence } from '../evidence/evidence.ts'
import { type Finding, isRemoved } from '../sheets/annotation.ts'
import type { Selector, Sheet } from '../sheets/sheet.ts'
import { pageMatcher } from '../site/pages.ts'
import { someOf } from '../support/missing-evidence.ts'
import type { Settings } from '../support/options.ts'
import type { Watch } from './action.ts'
import { watchFor } from './watch-list.ts'

/** `stays`: whatever the verdict, since its stylesheet is not pruned. */
export type Explained = Finding & { reason: string; stays?: boolean }

export const NOWHERE: string[] = []

/** Tells what the evidence alone says of a selector. */
export class SelectorJudge {
  readonly #evidence: Evidence
  readonly #settings: Settings
  /** For each page, its labels. */
  readonly #labels: string[][]

  constructor(evidence: Evidence, settings: Settings) {
    this.#evidence = evidence
    this.#settings = settings
    const matchers = settings.labels.map(({ label, pages }) => ({ label, matches: pageMatcher(pages) }))
    this.#labels = evidence.pageNames.map((name) =>
      matchers.filter(({ matches }) => matches(name)).map(({ label }) => label),
    )
  }

  /** `isGuarded`: whether the guard would bring the rule back for a state that exploring did not reach. */
  judge(selector: Selector, isGuarded: boolean): Explained {
    const { kept, usedOn, possibleOn, script } = selector
    if (kept) return { verdict: 'kept', where: NOWHERE, reason: kept }
    if (usedOn.size > 0) return this.#used(selector)
    if (!script)
      return { verdict: 'unused', where: NOWHERE, reason: 'it matches in no page, and no script could make it' }
    const reason = `${script.source} could make it match in ${this.#evidence.pageNames[script.page]}`
    if (this.#settings.evidence === 'observed') {
      const incomplete = selector.unobserved ?? (isGuarded ? undefined : this.#whyIncomplete(possibleOn))
      if (incomplete) return { verdict: 'kept', where: NOWHERE, reason: `${reason}, and ${incomplete}` }
    }
    return { verdict: 'possible', where: [script.source], reason }
  }

  /** What the guard would have to watch for, to have this stylesheet pruned. */
  watchOf(sheet: Sheet): Watch {
    const { remove } = this.#settings
    const removed = [...sheet.rules.values()].flat().filter((selector) => isRemoved(this.judge(selector, true), remove))
    return watchFor(removed, this.#evidence.seen, remove.includes('possible'))
  }

  /** The first reason why one of these pages may have states that were not reached. */
  #whyIncomplete(pages: Set<number>): string | undefined {
    const { incomplete } = this.#evidence
    return incomplete.get(Math.min(...[...incomplete.keys()].filter((page) => pages.has(page))))?.cause
  }

  /** Lazy, since a rule may be used on thousands of pages and most callers ask only for the verdict. */
  #used({ usedOn, possibleOn }: Selector): Explained {
    const { pageNames } = this.#evidence
    const labels = this.#labels
    const namesOf = (page: number): string[] => (labels[page]?.length ? labels[page] : [pageNames[page] as string])
    const where = (): string[] => [...new Set([...usedOn].flatMap(namesOf))].sort()
    return {
      verdict: 'used',
      get where() {
        return where()
      },
      get possibleElsewhere() {
        if (![...usedOn].some((page) => labels[page]?.length)) return false
        const covered = new Set(where())
        return [...possibleOn].some((page) => !namesOf(page).every((name) => covered.has(name)))
      },
      get reason() {
        return `it matches in ${someOf([...usedOn].sort((a, b) => a - b).map((page) => pageNames[page] as string))}`
      },
    }
  }
}

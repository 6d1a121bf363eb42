import { someOf } from '../support/missing-evidence.ts'

/** The pages or stylesheets that a step has left as they were, by reason. */
export class Skipped {
  readonly #names = new Map<string, Set<string>>()

  add(name: string, reason: string): void {
    const names = this.#names.get(reason) ?? new Set()
    names.add(name)
    this.#names.set(reason, names)
  }

  /** One for each reason, such as "a.css, b.css: not pruned, as …". */
  sentences(outcome: string): string[] {
    return [...this.#names].map(([reason, names]) => `${someOf([...names].sort())}: ${outcome}, as ${reason}.`).sort()
  }
}

// Picks the rules that may apply to a page, by the names that it has.
import { FOLDER, type IndexedRule, type IndexedSheet, type RuleIndex } from '../support/server-data.ts'

/** A stylesheet of the index, and the folder of its URL as a page writes that. */
export type LinkedSheet = [sheet: number, folder: string]

/** One of the lists of names that a rule needs. */
interface Candidate {
  rule: IndexedRule
  needs: number[]
}

export class Rules {
  readonly index: RuleIndex
  /** The numbers of all words that CSS can refer to. */
  readonly words: number[]
  readonly #numbers: Map<string, number>
  /** For each stylesheet, its candidates by each name that they need, and under -1 those that need none. */
  readonly #candidates: Map<number, Candidate[]>[] = []

  constructor(index: RuleIndex) {
    this.index = index
    this.words = index.names.flatMap((name, number) => (name.startsWith('@') ? number : []))
    this.#numbers = new Map(index.names.map((name, number) => [name, number]))
  }

  /** Of the names that any rule needs. */
  numbersOf(names: Iterable<string>): number[] {
    const numbers = []
    for (const name of names) {
      const number = this.#numbers.get(name)
      if (number !== undefined) numbers.push(number)
    }
    return numbers
  }

  /** The critical CSS of each stylesheet. They are taken together, as one may use another's custom properties. */
  cssFor(linked: LinkedSheet[], names: number[]): string[] {
    const candidates = linked.map(([sheet]) => this.#candidatesOf(sheet))
    const present = new Set([-1, ...names, ...this.index.inScripts])
    const chosen = new Set<IndexedRule>()
    // The loop also comes to the words that it adds.
    for (const name of present) {
      for (const { rule, needs } of candidates.flatMap((byName) => byName.get(name) ?? [])) {
        if (chosen.has(rule) || !needs.every((needed) => present.has(needed))) continue
        chosen.add(rule)
        for (const word of rule[3]) present.add(word)
      }
    }
    return linked.map(([sheet, folder]) => {
      const rules = this.sheetAt(sheet).rules.filter((rule) => chosen.has(rule))
      return this.#print(rules).replaceAll(FOLDER, () => folder)
    })
  }

  sheetAt(sheet: number): IndexedSheet {
    return this.index.sheets[sheet] as IndexedSheet
  }

  #candidatesOf(sheet: number): Map<number, Candidate[]> {
    return (this.#candidates[sheet] ??= candidatesIn(this.sheetAt(sheet)))
  }

  /** Neighbours share the blocks that they have in common. */
  #print(rules: IndexedRule[]): string {
    const parts: string[] = []
    let open: number[] = []
    for (const [css, blocks] of rules) {
      let shared = 0
      while (shared < open.length && open[shared] === blocks[shared]) shared++
      parts.push('}'.repeat(open.length - shared))
      for (const block of blocks.slice(shared)) parts.push(`${this.index.blocks[block]}{`)
      parts.push(css)
      open = blocks
    }
    return parts.join('') + '}'.repeat(open.length)
  }
}

function candidatesIn({ rules }: IndexedSheet): Map<number, Candidate[]> {
  const byName = new Map<number, Candidate[]>()
  for (const rule of rules) {
    for (const needs of rule[2]) {
      const candidate = { rule, needs }
      for (const name of needs.length > 0 ? needs : [-1]) {
        if (!byName.has(name)) byName.set(name, [])
        byName.get(name)?.push(candidate)
      }
    }
  }
  return byName
}

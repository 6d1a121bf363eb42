import type { Facts } from '../names/facts.ts'
import { ReferenceGraph, wordsIn } from '../sheets/definitions.ts'
import type { Sheet } from '../sheets/sheet.ts'
import type { SheetStore } from '../sheets/store.ts'
import type { RecordedDocument } from '../dom/record.ts'
import { type Gap, someOf } from '../support/gaps.ts'

/** What is known beyond single selectors, once the pages themselves have been let go. */
export class Ledger {
  /** Everything that evidence is filed under: pages, then scenarios and pages from usage files. */
  readonly names: string[] = []
  /** Words from outside our sheets that may name keyframes, fonts or custom properties. */
  readonly mentions = new Set<string>()
  /** For each page whose controls were not all worked, why not. */
  readonly doubts = new Map<number, Gap>()
  readonly #gaps = new Map<string, { gap: Gap; sheets: Set<Sheet> | undefined }>()
  readonly #mentioned = new WeakSet<Facts>()
  readonly #texts = new Set<string>()

  indexOf(name: string): number {
    const index = this.names.indexOf(name)
    return index === -1 ? this.names.push(name) - 1 : index
  }

  mentionFacts(all: Iterable<Facts>): void {
    for (const facts of all) {
      if (!this.#mentioned.has(facts)) for (const word of facts.mentions) this.mentions.add(word)
      this.#mentioned.add(facts)
    }
  }

  mentionCss(css: string): void {
    if (!this.#texts.has(css)) for (const word of wordsIn(css)) this.mentions.add(word)
    this.#texts.add(css)
  }

  /** Takes in the `<style>` elements that are not ours to prune: those that a script or a server wrote. */
  mentionStyles(documents: RecordedDocument[], own: Iterable<Sheet>): void {
    const ours = new Set([...own].filter(({ span }) => span).map(({ text }) => text.replaceAll(/\r\n?/g, '\n')))
    for (const { tag, text } of documents.flatMap(({ elements }) => elements)) {
      if (tag === 'style' && text && !ours.has(text)) this.mentionCss(text)
    }
  }

  /** Without `sheets`, there is no telling which ones the gap concerns. */
  noteGap(gap: Gap, sheets?: Iterable<Sheet>): void {
    const known = this.#gaps.get(gap.cause) ?? { gap, sheets: new Set() }
    if (sheets) for (const sheet of sheets) known.sheets?.add(sheet)
    else known.sheets = undefined
    this.#gaps.set(gap.cause, known)
  }

  /** Marks the sheets that missing evidence leaves whole, and gives a warning for each gap. */
  closeGaps(store: SheetStore): string[] {
    const { all } = store
    const open = new Set(all.filter((sheet) => !sheet.whole))
    return [...this.#gaps.keys()].sort().flatMap((cause) => {
      const { gap, sheets } = this.#gaps.get(cause) as { gap: Gap; sheets: Set<Sheet> | undefined }
      const affected = [...open].filter((sheet) => sheets?.has(sheet) ?? true)
      for (const sheet of affected) sheet.whole ??= cause
      const effect = `${someOf(affected.map(({ name }) => name))} ${affected.length === 1 ? 'stays' : 'stay'} whole`
      return affected.length > 0 ? [`${cause}, so ${effect}. ${gap.remedy}`] : []
    })
  }

  /** One warning for each reason why controls were not worked. */
  describeDoubts(): string[] {
    const remedies = new Map([...this.doubts.values()].map(({ cause, remedy }) => [cause, remedy]))
    return [...remedies.keys()].sort().map((cause) => {
      const pages = this.names.filter((_name, page) => this.doubts.get(page)?.cause === cause)
      return `${someOf(pages)}: ${cause}, so the safe verdicts stand for what its scripts could use. ${remedies.get(cause)}`
    })
  }

  /** The first reason why one of these pages may have states that were not reached. */
  doubtAbout(pages: Set<number>): string | undefined {
    const doubted = [...this.doubts.keys()].filter((page) => pages.has(page))
    return this.doubts.get(Math.min(...doubted))?.cause
  }

  newGraph(): ReferenceGraph {
    const graph = new ReferenceGraph()
    graph.mention(this.mentions)
    return graph
  }
}

import type { Holdings } from '../../names/tokens.ts'
import { Speller, toName } from '../../names/token-index.ts'
import { Vocabulary } from '../../names/vocabulary.ts'
import { ReferenceGraph, wordsIn } from '../../sheets/definitions.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { type Doubt, type Gap, someOf } from '../../support/missing-evidence.ts'
import type { PageLoad } from '../first-paint/page-load.ts'
import { SeenNames } from './seen-names.ts'
import { UnvisitedSheets } from './unvisited-sheets.ts'

interface OpenGap {
  gap: Gap
  /** Without them, there is no telling which ones the gap concerns. */
  sheets: Set<Sheet> | undefined
  /** Whether it is worth a warning even if it costs nothing. */
  isFault: boolean
}

const RARER = 'To make misses rarer:'

/** What is known beyond single selectors, once the pages themselves have been let go. */
export class Ledger {
  /** Everything that evidence is filed under: pages, then scenarios and pages from usage files. */
  readonly names: string[] = []
  /** Words from outside our sheets that may name keyframes, fonts or custom properties. */
  readonly mentions = new Set<string>()
  /** For each page whose controls were not all worked, why not. */
  readonly doubts = new Map<number, Doubt>()
  /** Pages whose first paint we cannot know, so that they get no critical CSS, each with the reason. */
  readonly notInlinable = new Map<number, string>()
  readonly seen = new SeenNames()
  readonly unvisited = new UnvisitedSheets()
  /** What each page does as it loads. Noted only for the guard and for inlining. */
  readonly loads = new Map<number, PageLoad>()
  readonly #indexes = new Map<string, number>()
  readonly #gaps = new Map<string, OpenGap>()
  readonly #mentioned = new WeakSet<Holdings>()
  readonly #scripts: Holdings[] = []
  readonly #texts = new Set<string>()

  indexOf(name: string): number {
    if (!this.#indexes.has(name)) this.#indexes.set(name, this.names.push(name) - 1)
    return this.#indexes.get(name) as number
  }

  mentionHoldings(all: Iterable<Holdings>): void {
    for (const held of all) {
      if (this.#mentioned.has(held)) continue
      this.#mentioned.add(held)
      for (const word of held.mentions) this.mentions.add(word)
      if (held.keys.length > 0) this.#scripts.push(held)
    }
  }

  /** Whether a script has a string or key that is this name in another spelling, or could join it from several. */
  isHeld(name: string): boolean {
    const { letters } = toName(name)
    const hasWhole = (held: Holdings): boolean =>
      Speller.for(held).hasPart(letters) || Speller.for(held).hasKey(letters)
    return this.#scripts.some(hasWhole) || new Vocabulary(this.#scripts).canJoin(name)
  }

  mentionCss(css: string): void {
    if (!this.#texts.has(css)) for (const word of wordsIn(css)) this.mentions.add(word)
    this.#texts.add(css)
  }

  /** Takes in the `<style>` elements that are not ours to prune: those that a script or a server wrote. */
  mentionStyles(styles: string[], own: Iterable<Sheet>): void {
    const ours = new Set([...own].filter(({ span }) => span).map(({ text }) => text.replaceAll(/\r\n?/g, '\n')))
    for (const text of styles) if (!ours.has(text)) this.mentionCss(text)
  }

  noteGap(gap: Gap, sheets?: Iterable<Sheet>, isFault = false): void {
    const known = this.#gaps.get(gap.cause) ?? { gap, sheets: new Set(), isFault }
    if (sheets) for (const sheet of sheets) known.sheets?.add(sheet)
    else known.sheets = undefined
    this.#gaps.set(gap.cause, known)
  }

  /** Marks the sheets that missing evidence leaves whole. Where the guard watches them all, a note is enough. */
  closeGaps(all: Sheet[]): { warnings: string[]; notes: string[] } {
    const open = all.filter((sheet) => !sheet.whole)
    const messages = { warnings: [] as string[], notes: [] as string[] }
    for (const cause of [...this.#gaps.keys()].sort()) {
      const { gap, sheets, isFault } = this.#gaps.get(cause) as OpenGap
      const affected = open.filter((sheet) => sheets?.has(sheet) ?? true)
      const whole = affected.filter(({ isWatched }) => !isWatched)
      for (const sheet of whole) sheet.whole ??= cause
      const effect = `${someOf(whole.map(({ name }) => name))} ${whole.length === 1 ? 'stays' : 'stay'} whole`
      if (whole.length > 0) messages.warnings.push(`${cause}, so ${effect}. ${gap.remedy}`)
      else if (affected.length > 0)
        messages.notes.push(`${cause}, so the guard covers what it may need. ${RARER} ${gap.remedy}`)
      else if (isFault) messages.warnings.push(`${cause}. ${gap.remedy}`)
    }
    return messages
  }

  /** One message for each reason why controls were not worked. */
  describeDoubts(isGuarded: boolean): string[] {
    const remedies = new Map([...this.doubts.values()].map(({ cause, remedy }) => [cause, remedy]))
    return [...remedies].sort().map(([cause, remedy]) => {
      const pages = someOf(this.names.filter((_name, page) => this.doubts.get(page)?.cause === cause))
      if (!isGuarded) {
        const effect = `${pages}: ${cause}, so the safe verdicts stand for what its scripts could use.`
        return remedy ? `${effect} ${remedy}` : effect
      }
      const advice = remedy ?? 'Add a scenario, or feed misses back through `keep`.'
      return `${pages}: ${cause}, so the guard covers the states that were not reached. ${RARER} ${advice}`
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

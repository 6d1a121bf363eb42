import type { Tokens } from '../../names/tokens.ts'
import { TokenIndex, toName } from '../../names/token-index.ts'
import { Vocabulary } from '../../names/vocabulary.ts'
import { ReferenceGraph, wordsIn } from '../../sheets/definitions.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { type IncompleteExploration, type MissingEvidence, someOf } from '../../support/missing-evidence.ts'
import type { PageLoad } from '../first-paint/page-load.ts'
import { SeenNames } from './seen-names.ts'
import { UnvisitedSheets } from './unvisited-sheets.ts'

interface MissingEntry {
  missing: MissingEvidence
  /** The stylesheets that it affects. If undefined, it may affect any of them. */
  sheets: Set<Sheet> | undefined
  /** Whether to warn even if it affects no stylesheet. */
  isFault: boolean
}

const RARER = 'To make misses rarer:'

/** What a run has found out besides the verdicts of single selectors: missing evidence, names in use, and diagnostics. */
export class RunState {
  /** Everything that evidence is filed under: pages, then scenarios and pages from usage files. */
  readonly names: string[] = []
  /** Words from outside our sheets that may name keyframes, fonts or custom properties. */
  readonly mentions = new Set<string>()
  /** For each page that was not explored to the end, why not. */
  readonly incompletePages = new Map<number, IncompleteExploration>()
  /** Pages whose first paint we cannot know, so that they get no critical CSS, each with the reason. */
  readonly notInlinable = new Map<number, string>()
  readonly seen = new SeenNames()
  readonly unvisited = new UnvisitedSheets()
  /** What each page does as it loads. Noted only for the guard and for inlining. */
  readonly loads = new Map<number, PageLoad>()
  readonly #indexes = new Map<string, number>()
  readonly #missingEvidence = new Map<string, MissingEntry>()
  readonly #mentioned = new WeakSet<Tokens>()
  readonly #scripts: Tokens[] = []
  readonly #texts = new Set<string>()

  indexOf(name: string): number {
    if (!this.#indexes.has(name)) {
      this.#indexes.set(name, this.names.length)
      this.names.push(name)
    }
    return this.#indexes.get(name) as number
  }

  mentionTokens(all: Iterable<Tokens>): void {
    for (const tokens of all) {
      if (this.#mentioned.has(tokens)) continue
      this.#mentioned.add(tokens)
      for (const word of tokens.mentions) this.mentions.add(word)
      if (tokens.keys.length > 0) this.#scripts.push(tokens)
    }
  }

  /** Whether a script has a string or key that is this name in another spelling, or could join it from several. */
  isInScripts(name: string): boolean {
    const { letters } = toName(name)
    const hasExactMatch = (tokens: Tokens): boolean =>
      TokenIndex.for(tokens).hasPart(letters) || TokenIndex.for(tokens).hasKey(letters)
    return this.#scripts.some(hasExactMatch) || new Vocabulary(this.#scripts).canJoin(name)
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

  noteMissingEvidence(missing: MissingEvidence, sheets?: Iterable<Sheet>, isFault = false): void {
    const known = this.#missingEvidence.get(missing.cause) ?? { missing, sheets: new Set(), isFault }
    if (sheets) for (const sheet of sheets) known.sheets?.add(sheet)
    else known.sheets = undefined
    this.#missingEvidence.set(missing.cause, known)
  }

  /** Stops stylesheets with missing evidence from being pruned, and warns. Those that the guard watches get a note. */
  resolveMissingEvidence(all: Sheet[]): { warnings: string[]; notes: string[] } {
    const prunable = all.filter((sheet) => !sheet.whyUnpruned)
    const messages = { warnings: [] as string[], notes: [] as string[] }
    for (const cause of [...this.#missingEvidence.keys()].sort()) {
      const { missing, sheets, isFault } = this.#missingEvidence.get(cause) as MissingEntry
      const affected = prunable.filter((sheet) => sheets?.has(sheet) ?? true)
      const unpruned = affected.filter(({ isWatched }) => !isWatched)
      for (const sheet of unpruned) sheet.whyUnpruned ??= cause
      const effect = `${someOf(unpruned.map(({ name }) => name))} ${unpruned.length === 1 ? 'is' : 'are'} not pruned`
      if (unpruned.length > 0) messages.warnings.push(`${cause}, so ${effect}. ${missing.remedy}`)
      else if (affected.length > 0)
        messages.notes.push(`${cause}, so the guard covers what it may need. ${RARER} ${missing.remedy}`)
      else if (isFault) messages.warnings.push(`${cause}. ${missing.remedy}`)
    }
    return messages
  }

  /** One message for each reason why exploring was incomplete. */
  describeIncompletePages(isGuarded: boolean): string[] {
    const remedies = new Map([...this.incompletePages.values()].map(({ cause, remedy }) => [cause, remedy]))
    return [...remedies].sort().map(([cause, remedy]) => {
      const pages = someOf(this.names.filter((_name, page) => this.incompletePages.get(page)?.cause === cause))
      if (!isGuarded) {
        const effect = `${pages}: ${cause}, so all that its scripts could use is kept.`
        return remedy ? `${effect} ${remedy}` : effect
      }
      const advice = remedy ?? 'Add a scenario, or feed misses back through `keep`.'
      return `${pages}: ${cause}, so the guard covers the states that were not reached. ${RARER} ${advice}`
    })
  }

  /** The first reason why one of these pages may have states that were not reached. */
  whyIncomplete(pages: Set<number>): string | undefined {
    const incomplete = [...this.incompletePages.keys()].filter((page) => pages.has(page))
    return this.incompletePages.get(Math.min(...incomplete))?.cause
  }

  newGraph(): ReferenceGraph {
    const graph = new ReferenceGraph()
    graph.mention(this.mentions)
    return graph
  }
}

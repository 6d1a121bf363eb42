import type { ChildNode, Root, Rule } from 'postcss'
import { someOf } from '../support/missing-evidence.ts'
import type { RunState } from '../evidence/state/run-state.ts'
import { pageMatcher } from '../site/pages.ts'
import type { Settings } from '../support/options.ts'
import { annotate } from '../sheets/annotate.ts'
import { type Annotation, annotationFor, type Finding, isRemoved } from '../sheets/annotation.ts'
import { definitionOf, type ReferenceGraph, wordsIn } from '../sheets/definitions.ts'
import { prune } from '../sheets/prune.ts'
import type { Selector, Sheet } from '../sheets/sheet.ts'
import type { SheetStore } from '../sheets/store.ts'
import { type NamedSelector, namesIn } from '../selectors/complex-selector.ts'
import { WatchList } from './watch-list.ts'

export type Explained = Finding & { reason: string }

const NOWHERE: string[] = []

/** Turns the evidence into a verdict for each selector and definition, and those into annotated or pruned sheets. */
export class Verdicts {
  readonly #settings: Settings
  readonly #runState: RunState
  /** For each page, its labels. */
  readonly #labels: string[][]
  readonly #graph: ReferenceGraph
  readonly #keptWords: Set<string>
  readonly #store: SheetStore
  readonly #watchLists = new Map<Sheet, WatchList>()
  /** Selectors that are kept only because the guard could not detect when they are needed. */
  readonly #unnoticeable = new Set<Selector>()

  constructor(store: SheetStore, runState: RunState, settings: Settings) {
    this.#settings = settings
    this.#runState = runState
    this.#store = store
    const matchers = settings.labels.map(({ label, pages }) => ({ label, matches: pageMatcher(pages) }))
    this.#labels = runState.names.map((name) =>
      matchers.filter(({ matches }) => matches(name)).map(({ label }) => label),
    )

    const sheets = store.all
    this.#keptWords = new Set([...store.origins.names, ...sheets.flatMap((sheet) => this.#keptDefinitions(sheet))])
    for (const sheet of sheets) if (sheet.whyUnpruned || sheet.isWatched) runState.mentionCss(sheet.text)
    for (const sheet of sheets) if (sheet.isWatched) this.#watch(sheet)
    this.#graph = runState.newGraph()
    this.#graph.mention(this.#keptWords)
    for (const { root } of sheets) {
      root?.walkAtRules(/keyframes$/i, (node) => {
        const { name = '' } = definitionOf(node) ?? {}
        if (runState.isInScripts(name)) this.#graph.mention(wordsIn(name))
      })
    }
    // Annotations can be used to prune with any `remove` option later, so assume that only `unused` rules are removed.
    const remove = settings.mode === 'annotate' ? ['unused'] : settings.remove
    for (const sheet of sheets.filter(({ whyUnpruned }) => !whyUnpruned)) {
      this.#graph.add(
        this.#cut(
          sheet,
          (selector) => isRemoved(this.ofSelector(sheet, selector), remove),
          () => false,
        ),
      )
    }
    this.#graph.settle()
  }

  /** The names that make the guard load the full stylesheet when they appear in the page. */
  watchedNames(sheet: Sheet): NamedSelector[] {
    return sheet.whyUnpruned ? [] : (this.#watchLists.get(sheet)?.names ?? [])
  }

  ofSelector(sheet: Sheet, selector: Selector): Explained {
    const finding = this.#byEvidence(sheet, selector)
    if (sheet.whyUnpruned || !this.#unnoticeable.has(selector)) return finding
    const reason = 'it needs no name that is new to the pages and rare elsewhere, so the guard has nothing to watch for'
    return { verdict: 'kept', where: NOWHERE, reason }
  }

  #watch(sheet: Sheet): void {
    const list = new WatchList(this.#runState.seen, this.#settings.remove.includes('possible'))
    const removed = [...sheet.rules.values()]
      .flat()
      .filter((selector) => this.removes(this.#byEvidence(sheet, selector)))
    // The guard need not watch every name of a selector. Selectors with the fewest names go first, so that the others
    // can reuse a name that is already watched.
    const choices = new Map(removed.map((selector) => [selector, namesIn(selector.complex ?? []).length]))
    for (const selector of removed.sort((a, b) => (choices.get(a) as number) - (choices.get(b) as number)))
      if (!list.cover(selector.complex ?? [])) this.#unnoticeable.add(selector)
    this.#watchLists.set(sheet, list)
  }

  #byEvidence(sheet: Sheet, selector: Selector): Explained {
    const { usedOn, possibleOn, script } = selector
    const kept = sheet.whyUnpruned ?? selector.kept
    if (kept) return { verdict: 'kept', where: NOWHERE, reason: kept }
    if (usedOn.size > 0) return this.#used(selector)
    if (!script)
      return { verdict: 'unused', where: NOWHERE, reason: 'it matches in no page, and no script could make it' }

    const reason = `${script.source} could make it match in ${this.#runState.names[script.page]}`
    const unwatched = this.#settings.guard
      ? 'the guard cannot watch this stylesheet'
      : this.#runState.whyIncomplete(possibleOn)
    const incomplete = selector.unobserved ?? (sheet.isWatched ? undefined : unwatched)
    if (incomplete && this.#settings.evidence === 'observed')
      return { verdict: 'kept', where: NOWHERE, reason: `${reason}, and ${incomplete}` }
    return { verdict: 'possible', where: [script.source], reason }
  }

  /** For keyframes, a font face or a custom property; nothing for any other node. */
  ofDefinition(sheet: Sheet, node: ChildNode): Explained | undefined {
    const definition = definitionOf(node)
    if (!definition) return undefined
    if (sheet.whyUnpruned) return { verdict: 'kept', where: NOWHERE, reason: sheet.whyUnpruned }
    if (sheet.isWatched) return { verdict: 'kept', where: NOWHERE, reason: 'the guard could not notice each use of it' }
    if (wordsIn(definition.name).every((word) => this.#keptWords.has(word))) {
      return { verdict: 'kept', where: NOWHERE, reason: '`keep`, `exclude` or a keep comment protects it' }
    }
    return this.#graph.isLive(definition)
      ? { verdict: 'used', where: NOWHERE, reason: 'a rule that stays, a script or the markup names it' }
      : { verdict: 'unused', where: NOWHERE, reason: 'no rule that stays, no script and no markup names it' }
  }

  removes(finding: Finding): boolean {
    return isRemoved(finding, this.#settings.remove)
  }

  pruned(sheet: Sheet): Root {
    return this.#cut(
      sheet,
      (selector) => this.removes(this.ofSelector(sheet, selector)),
      (node) => {
        const finding = this.ofDefinition(sheet, node)
        return finding?.verdict === 'unused' && this.removes(finding)
      },
    )
  }

  annotated(sheet: Sheet): Root {
    const annotationOf = (node: ChildNode): Annotation | undefined => {
      const selectors = node.type === 'rule' ? sheet.rules.get(node) : undefined
      if (selectors)
        return annotationFor(selectors.map((selector) => [selector.text, this.ofSelector(sheet, selector)]))
      const finding = this.ofDefinition(sheet, node)
      // A comment on every custom property that is in use would only be noise.
      return finding && (node.type !== 'decl' || finding.verdict === 'unused')
        ? annotationFor([['', finding]])
        : undefined
    }
    return annotate(sheet.root as Root, annotationOf, sheet.file.encoding.startsWith('utf-'))
  }

  #cut(sheet: Sheet, dropsSelector: (selector: Selector) => boolean, dropsNode: (node: ChildNode) => boolean): Root {
    return prune(sheet.root as Root, { selectorsOf: (rule) => sheet.rules.get(rule), dropsSelector, dropsNode })
  }

  /** Lazy, since a rule may be used on thousands of pages and most callers ask only for the verdict. */
  #used({ usedOn, possibleOn }: Selector): Explained {
    const { names } = this.#runState
    const labels = this.#labels
    const namesOf = (page: number): string[] => (labels[page]?.length ? labels[page] : [names[page] as string])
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
        return `it matches in ${someOf([...usedOn].sort((a, b) => a - b).map((page) => names[page] as string))}`
      },
    }
  }

  #keptDefinitions(sheet: Sheet): string[] {
    const words: string[] = []
    sheet.root?.walk((node) => {
      const { name } = definitionOf(node) ?? {}
      if (name === undefined) return
      const owners = sheet.rules.get(node.parent as Rule)
      const isKept = sheet.keptNodes.has(node) || owners?.some(({ kept, complex }) => kept && complex)
      if (isKept || this.#store.keeper.keepsName(name)) words.push(...wordsIn(name))
    })
    return words
  }
}

import type { ChildNode, Root, Rule } from 'postcss'
import type { Evidence } from '../evidence/evidence.ts'
import { annotate } from '../sheets/annotate.ts'
import { type Annotation, annotationFor, isRemoved } from '../sheets/annotation.ts'
import { definitionOf, type ReferenceGraph, wordsIn } from '../sheets/definitions.ts'
import { prune } from '../sheets/prune.ts'
import type { Selector, Sheet } from '../sheets/sheet.ts'
import type { Settings } from '../support/options.ts'
import type { SheetAction } from './action.ts'
import { type Explained, NOWHERE, SelectorJudge } from './selector-judge.ts'

export type { Explained }

/** The names of keyframes, fonts and custom properties that must stay. */
interface Needed {
  /** By `keep`, `exclude` or a keep comment. */
  kept: Set<string>
  graph: ReferenceGraph
}

const kept = (reason: string): Explained => ({ verdict: 'kept', where: NOWHERE, reason })

/** A verdict for each selector and definition, given the evidence and what is done with each stylesheet. */
export class Verdicts {
  readonly #evidence: Evidence
  readonly #actions: ReadonlyMap<Sheet, SheetAction>
  readonly #settings: Settings
  readonly #judge: SelectorJudge
  #needed: Needed | undefined

  constructor(evidence: Evidence, actions: ReadonlyMap<Sheet, SheetAction>, settings: Settings) {
    this.#evidence = evidence
    this.#actions = actions
    this.#settings = settings
    this.#judge = new SelectorJudge(evidence, settings)
  }

  ofSelector(sheet: Sheet, selector: Selector): Explained {
    const planned = this.#actionOf(sheet)
    if (planned.action === 'leave')
      return planned.isJudged ? this.#unpruned(selector, planned.reason) : kept(planned.reason)
    if (planned.action === 'guard' && planned.watch.unnoticeable.has(selector))
      return kept('it needs no name that is new to the pages and rare elsewhere, so the guard has nothing to watch for')
    return this.#judge.judge(selector, planned.action === 'guard')
  }

  /** For keyframes, a font face or a custom property; nothing for any other node. */
  ofDefinition(sheet: Sheet, node: ChildNode): Explained | undefined {
    const definition = definitionOf(node)
    if (!definition) return undefined
    const planned = this.#actionOf(sheet)
    if (planned.action === 'leave') return kept(planned.reason)
    if (planned.action === 'guard') return kept('the guard could not notice each use of it')
    const needed = (this.#needed ??= this.#findNeeded())
    if (wordsIn(definition.name).every((word) => needed.kept.has(word)))
      return kept('`keep`, `exclude` or a keep comment protects it')
    return needed.graph.isLive(definition)
      ? { verdict: 'used', where: NOWHERE, reason: 'a rule that stays, a script or the markup names it' }
      : { verdict: 'unused', where: NOWHERE, reason: 'no rule that stays, no script and no markup names it' }
  }

  removes(finding: Explained): boolean {
    return !finding.stays && isRemoved(finding, this.#settings.remove)
  }

  pruned(sheet: Sheet): Root {
    return cut(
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

  #unpruned(selector: Selector, reason: string): Explained {
    const finding = this.#judge.judge(selector, false)
    if (!this.removes(finding)) return finding
    const { verdict, where } = finding
    return { verdict, where, stays: true, reason: `${finding.reason}. Its stylesheet is not pruned, as ${reason}` }
  }

  #actionOf(sheet: Sheet): SheetAction {
    return this.#actions.get(sheet) as SheetAction
  }

  #findNeeded(): Needed {
    const { sheets, mentions, origins } = this.#evidence
    const keptWords = new Set([...origins.names, ...sheets.flatMap((sheet) => this.#keptDefinitions(sheet))])
    const graph = mentions.toGraph()
    graph.mention(keptWords)
    // Annotations can be used to prune with any `remove` option later, so assume that only `unused` rules are removed.
    const remove = this.#settings.mode === 'annotate' ? ['unused'] : this.#settings.remove
    for (const sheet of sheets) {
      sheet.root?.walkAtRules(/keyframes$/i, (node) => {
        const { name = '' } = definitionOf(node) ?? {}
        if (mentions.isInScripts(name)) graph.mention(wordsIn(name))
      })
      const isGone = (selector: Selector): boolean => isRemoved(this.ofSelector(sheet, selector), remove)
      if (this.#actionOf(sheet).action === 'rewrite') graph.add(cut(sheet, isGone, () => false))
      else graph.mention(wordsIn(sheet.text))
    }
    graph.settle()
    return { kept: keptWords, graph }
  }

  #keptDefinitions(sheet: Sheet): string[] {
    const words: string[] = []
    sheet.root?.walk((node) => {
      const { name } = definitionOf(node) ?? {}
      if (name === undefined) return
      const owners = sheet.rules.get(node.parent as Rule)
      const isKept = sheet.keptNodes.has(node) || owners?.some((owner) => owner.kept && owner.complex)
      if (isKept || this.#evidence.keeper.keepsName(name)) words.push(...wordsIn(name))
    })
    return words
  }
}

const cut = (
  sheet: Sheet,
  dropsSelector: (selector: Selector) => boolean,
  dropsNode: (node: ChildNode) => boolean,
): Root => prune(sheet.root as Root, { selectorsOf: (rule) => sheet.rules.get(rule), dropsSelector, dropsNode })

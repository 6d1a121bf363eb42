import type { RecordedDocument } from '../../dom/record.ts'
import { Tree } from '../../dom/tree.ts'
import type { Tokens } from '../../names/tokens.ts'
import { Vocabulary } from '../../names/vocabulary.ts'
import { type ComplexSelector, type NamedSelector, namesIn } from '../../selectors/complex-selector.ts'
import { Matcher, UNCERTAIN } from '../../selectors/matcher.ts'
import type { Selector, Sheet } from '../../sheets/sheet.ts'
import { yieldToEventLoop, shouldYield } from '../../support/yield.ts'
import { unpack } from '../../support/packed.ts'
import { CriticalFinder, type CriticalSelectors, type FirstPaintCode } from '../first-paint/critical-selectors.ts'
import type { ObservedMutations } from './observed-mutations.ts'
import { needsTree } from './needs-tree.ts'
import { keyOf, type SeenNames } from '../state/seen-names.ts'
import type { StaticAnalysis } from '../parsing/static-analysis.ts'

export interface PageEvidence {
  page: number
  documents: RecordedDocument[] | StaticAnalysis
  /** Whether the documents are exact, with no similar elements merged and none out of place. */
  isExact: boolean
  isScripted: boolean
  sheets: Iterable<Sheet>
  /** The tokens of the page's scripts and data, from which its code could build class names. */
  sources: Tokens[]
  /** Given if the selectors that first paint needs are to be found. */
  firstPaint?: FirstPaintCode
  /** What may change the page without any click: server code, `content`, other data. */
  globalContent: Tokens[]
  /** What shared controls were seen to do on a page with the same scripts. */
  mutations?: ObservedMutations
}

export interface JudgeOptions {
  /** Whether to mark selectors that depend on a server or a template, which exploring cannot rule out. */
  isObserving: boolean
  /** Whether the selector's outcome is decided, so that it need not be matched against more pages. */
  isSettled(selector: Selector): boolean
  /** Whether `possible` is enough to keep a selector, so that there is no need to find out if it is `used`. */
  isPossibleEnough: boolean
  /** Whether to find the script that makes a selector possible, which only a report or an annotation tells. */
  namesScripts: boolean
  /** Where to note the page's names, for the guard. */
  seen?: SeenNames
}

/** Records on each selector whether it is used or possible in this page. Returns the selectors for critical CSS. */
export async function judgePage(evidence: PageEvidence, options: JudgeOptions): Promise<CriticalSelectors | undefined> {
  const { page, documents: given, isExact, sheets, sources, globalContent, mutations } = evidence
  const all = [...sources, ...globalContent]
  const vocabulary = new Vocabulary(all)
  const maySkipTree = options.isPossibleEnough && !Array.isArray(given)
  if (maySkipTree && !needsTree(given, { page, sheets, vocabulary, isScripted: evidence.isScripted, ...options }))
    return undefined
  const documents = Array.isArray(given) ? given : [unpack(given.document)]
  const tree = new Tree(documents)
  const matcherFor = (tokens: Tokens[]): Matcher | undefined =>
    tokens.length > 0 ? new Matcher(tree, UNCERTAIN, new Vocabulary(tokens)) : undefined

  const isRearranged = vocabulary.can('create') || vocabulary.can('move') || vocabulary.can('remove')
  const certain = {
    attributes: isExact && all.length === 0,
    structure: isExact && !isRearranged && documents.every(keptItsOrder),
  }
  const used = mutations ? new Matcher(tree, UNCERTAIN, mutations) : new Matcher(tree, certain)
  const possible = all.length > 0 ? new Matcher(tree, certain, vocabulary) : undefined
  const critical = evidence.firstPaint && new CriticalFinder(tree, evidence.firstPaint)
  const byGlobalContent = options.isObserving
    ? matcherFor(globalContent.filter(({ isLibrary }) => !isLibrary))
    : undefined
  const byScripts = byGlobalContent && matcherFor([...sources, ...globalContent.filter(({ isLibrary }) => isLibrary)])
  const isOnPage = ({ kind, name }: NamedSelector): boolean => kind !== 'attribute' && tree.index[kind].has(name)

  const judge = (selector: Selector, complex: ComplexSelector): void => {
    if (used.matches(complex)) {
      selector.usedOn.add(page)
      critical?.addUsed(selector)
      return
    }
    if (!possible?.matches(complex)) return
    selector.possibleOn.add(page)
    if (page < (selector.script?.page ?? Infinity))
      selector.script = {
        page,
        source: (options.namesScripts && vocabulary.sourceOf(namesIn(complex), isOnPage)) || '',
      }
    critical?.addPossible(selector, complex)
    if (byGlobalContent && (byGlobalContent.matches(complex) || !byScripts?.matches(complex))) {
      selector.unobserved = 'it depends on what a server, a template or an editor puts into the page'
    }
  }

  options.seen?.addPage(tree)
  for (const sheet of sheets) {
    if (possible) options.seen?.expect(namesOf(sheet), vocabulary)
    for (const [name, selectors] of sheet.byClass) {
      if (shouldYield()) await yieldToEventLoop()
      const isPresent = name === undefined || tree.index.class.has(tree.fold(name)) || mutations?.hasName(name)
      if (!isPresent && !(possible && vocabulary.hasName(name))) continue
      for (const selector of selectors)
        if (!options.isSettled(selector)) judge(selector, selector.complex as ComplexSelector)
      if (selectors.every(options.isSettled)) sheet.byClass.delete(name)
    }
  }
  return critical?.found
}

const names = new WeakMap<Sheet, Map<string, NamedSelector>>()

function namesOf(sheet: Sheet): Map<string, NamedSelector> {
  if (!names.has(sheet)) {
    const simples = [...sheet.rules.values()].flat().flatMap(({ complex = [] }) => namesIn(complex))
    names.set(sheet, new Map(simples.map((simple) => [keyOf(simple), simple])))
  }
  return names.get(sheet) as Map<string, NamedSelector>
}

/** Whether every element has only ever had the one place that the parser gave it. */
const keptItsOrder = ({ elements }: RecordedDocument): boolean =>
  new Set(elements.flatMap(({ previous }) => previous)).size ===
    elements.filter(({ previous }) => previous.length > 0).length &&
  elements.every(
    ({ parents, previous }, index) => parents.length <= 1 && previous.length <= 1 && (previous[0] ?? -1) < index,
  )

import { Facts } from '../names/facts.ts'
import { Vocabulary } from '../names/vocabulary.ts'
import { type Chain, namesIn } from '../selectors/chain.ts'
import { type Certainty, Matcher } from '../selectors/matcher.ts'
import { Tree } from '../dom/tree.ts'
import type { Selector } from '../sheets/sheet.ts'
import { type RecordedDocument, valuesOf } from '../dom/record.ts'
import type { Reach } from './reach.ts'

export interface PageEvidence {
  page: number
  documents: RecordedDocument[]
  reach: Reach
  /** What may change the page without any control being worked: server code, `content`, other data. */
  standing: Facts[]
  /** What shared controls were seen to do on a page with the same scripts. */
  gains?: Facts
}

export interface Questions {
  /** Whether to tell apart what working the controls cannot rule out. */
  isObserving: boolean
  /** Whether to note what could match before first paint. */
  isInlining: boolean
}

export const UNCERTAIN: Certainty = { attributes: false, structure: false }

/** Notes on each selector of the page's sheets whether it is used there, or possible. */
export function judgePage(
  { page, documents, reach, standing: given, gains }: PageEvidence,
  questions: Questions,
): void {
  const tree = new Tree(documents)
  const standing = reach.isEditable ? [...given, new Facts('contenteditable', ['create-any'])] : given
  const sources = [...reach.sources, ...standing]
  const vocabulary = new Vocabulary(sources, tree)
  const matcherFor = (facts: Facts[], certain = UNCERTAIN): Matcher | undefined =>
    facts.length > 0
      ? new Matcher(tree, certain, facts === sources ? vocabulary : new Vocabulary(facts, tree))
      : undefined

  const isRearranged = vocabulary.can('create') || vocabulary.can('move') || vocabulary.can('remove')
  const certain = { attributes: sources.length === 0, structure: !isRearranged && documents.every(keptItsOrder) }
  const used = matcherFor(gains ? [gains] : []) ?? new Matcher(tree, certain)
  const possible = matcherFor(sources, certain)
  const early = questions.isInlining ? matcherFor([...reach.early]) : undefined
  const byStanding = questions.isObserving ? matcherFor(standing) : undefined
  const byScripts = byStanding && matcherFor([...reach.sources])

  const judge = (selector: Selector, chain: Chain): void => {
    if (used.matches(chain)) return void selector.usedOn.add(page)
    if (!possible?.matches(chain)) return
    selector.possibleOn.add(page)
    if (page < (selector.script?.page ?? Infinity))
      selector.script = { page, source: vocabulary.sourceOf(namesIn(chain)) ?? '' }
    if (early?.matches(chain)) (selector.earlyOn ??= new Set()).add(page)
    if (byStanding && (byStanding.matches(chain) || !byScripts?.matches(chain))) {
      selector.unobserved = 'it depends on what a server, a template or an editor puts into the page'
    }
  }

  for (const sheet of reach.sheets.own) {
    for (const [name, selectors] of sheet.byClass) {
      const isPresent = name === undefined || tree.index.class.has(tree.fold(name)) || gains?.words.has(name)
      if (!isPresent && !(possible && vocabulary.hasNewName(name))) continue
      for (const selector of selectors) judge(selector, selector.chain as Chain)
    }
  }
}

/** Whether every element has only ever had the one place that the parser gave it. */
const keptItsOrder = ({ elements }: RecordedDocument): boolean =>
  new Set(elements.flatMap(({ previous }) => previous)).size ===
    elements.filter(({ previous }) => previous.length > 0).length &&
  elements.every(
    ({ parents, previous }, index) => parents.length <= 1 && previous.length <= 1 && (previous[0] ?? -1) < index,
  )

/** The names, attributes and elements that came into the documents while their controls were worked. */
export function gainsIn(documents: RecordedDocument[]): Facts {
  const gains = new Facts('')
  for (const element of documents.flatMap(({ elements }) => elements)) {
    const { tag, attributes, late, gained } = element
    if (late) gains.abilities.add('create')
    if (late) gains.tags.add(tag)
    const classes = late ? valuesOf(element, 'class').join(' ').split(/\s+/) : (gained?.classes ?? [])
    for (const name of classes) gains.words.add(name)
    for (const [name, values] of attributes)
      if (late || gained?.attributes.includes(name)) gains.setsAttribute(name, values)
  }
  return gains
}

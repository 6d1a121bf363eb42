// With the guard, a rule is removed only from what a page gets that can load it again.
import type { Sheet } from '../../sheets/sheet.ts'
import type { SheetAction } from '../../verdicts/action.ts'
import { SelectorJudge } from '../../verdicts/selector-judge.ts'
import { Verdicts } from '../../verdicts/verdicts.ts'
import type { PlanInputs } from '../inputs.ts'
import { describeIncompletePages, describeMissingEvidence } from '../missing-evidence.ts'
import { type Reasons, type SheetsPlan, unjudgedSheets } from '../sheets.ts'
import { Skipped } from '../skipped.ts'
import { compareCosts } from './costs.ts'
import { findObstacles } from './obstacles.ts'
import { planGuard } from './pages.ts'
import { findReach } from './reach.ts'
import { watchedNames } from './watched.ts'

export function planWithGuard(inputs: PlanInputs): SheetsPlan {
  const { evidence, settings } = inputs
  const unjudged = unjudgedSheets(evidence)
  const obstacles = findObstacles(inputs, unjudged)
  const reach = findReach(
    inputs,
    evidence.sheets.filter((sheet) => !unjudged.has(sheet) && !obstacles.has(sheet)),
  )
  const unsafe: Reasons = new Map([...obstacles, ...reach.unreached])

  const judge = new SelectorJudge(evidence, settings)
  const draft = new Map<Sheet, SheetAction>()
  for (const sheet of evidence.sheets) {
    const reason = unjudged.get(sheet) ?? unsafe.get(sheet)
    if (reason) draft.set(sheet, { action: 'leave', reason, isJudged: !unjudged.has(sheet) })
    else draft.set(sheet, { action: 'guard', watch: judge.watchOf(sheet) })
  }

  const verdicts = new Verdicts(evidence, draft, settings)
  const pruned = new Map([...reach.pages.keys()].map((sheet) => [sheet, verdicts.pruned(sheet)]))
  const watchedNamesOf = watchedNames(inputs)
  const { unprofitable, unguarded } = compareCosts(inputs, watchedNamesOf(draft), pruned, reach)
  const actions = new Map(draft)
  for (const [sheet, reason] of unprofitable) actions.set(sheet, { action: 'leave', reason, isJudged: true })

  const guard = planGuard(inputs, watchedNamesOf(actions), reach, unguarded)
  const trees = new Map([...pruned].filter(([sheet]) => guard.watched.has(sheet)))
  const missing = describeMissingEvidence(evidence, [...trees.keys()])
  const incomplete = trees.size > 0 ? describeIncompletePages(evidence, true) : []
  const left = new Skipped()
  for (const [{ name }, reason] of [...unsafe, ...unprofitable]) left.add(name, reason)
  const notes = [...missing.notes, ...incomplete, ...left.sentences('not pruned'), ...guard.notes]
  return { actions, trees, guard, warnings: missing.warnings, notes }
}

import type { Root } from 'postcss'
import type { Sheet } from '../sheets/sheet.ts'
import type { SheetAction } from '../verdicts/action.ts'
import { Verdicts } from '../verdicts/verdicts.ts'
import type { PlanInputs } from './inputs.ts'
import { describeIncompletePages, weighMissingEvidence } from './missing-evidence.ts'
import { type SheetsPlan, unjudgedSheets } from './sheets.ts'

/** Annotates or prunes each stylesheet in place. Nothing would bring a rule back, so missing evidence stops pruning. */
export function planWithoutGuard({ evidence, settings }: PlanInputs): SheetsPlan {
  const unjudged = unjudgedSheets(evidence)
  const missing = weighMissingEvidence(
    evidence,
    evidence.sheets.filter((sheet) => !unjudged.has(sheet)),
  )
  const actions = new Map<Sheet, SheetAction>()
  for (const sheet of evidence.sheets) {
    const reason = unjudged.get(sheet) ?? missing.unpruned.get(sheet)
    actions.set(sheet, reason ? { action: 'leave', reason } : { action: 'rewrite' })
  }

  const verdicts = new Verdicts(evidence, actions, settings)
  const trees = new Map<Sheet, Root>()
  for (const [sheet, { action }] of actions) {
    if (settings.mode === 'annotate' && sheet.root && !sheet.isOnCdn) trees.set(sheet, verdicts.annotated(sheet))
    else if (action === 'rewrite') trees.set(sheet, verdicts.pruned(sheet))
  }
  return { actions, trees, warnings: [...missing.warnings, ...describeIncompletePages(evidence, false)], notes: [] }
}

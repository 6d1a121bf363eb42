import type { Root } from 'postcss'
import type { Sheet } from '../sheets/sheet.ts'
import type { SheetAction } from '../verdicts/action.ts'
import { Verdicts } from '../verdicts/verdicts.ts'
import { type CriticalPlan, planCriticalCss } from './critical/pages.ts'
import { type GuardPlan, planGuard } from './guard/pages.ts'
import type { PlanInputs } from './inputs.ts'
import { planSheets } from './sheets.ts'

/** All that is to be done to a site, and why the rest is not. Later steps only read it. */
export interface Plan {
  readonly actions: ReadonlyMap<Sheet, SheetAction>
  readonly verdicts: Verdicts
  /** The new tree of each stylesheet that is pruned or annotated. */
  readonly trees: ReadonlyMap<Sheet, Root>
  /** By path, for the pages that get critical CSS. */
  readonly critical: ReadonlyMap<string, CriticalPlan>
  /** Missing if the guard is off. */
  readonly guard: GuardPlan | undefined
  readonly warnings: readonly string[]
  readonly notes: readonly string[]
}

const GUARD_FILE = /(?:^|\/)unladen-guard-[\da-f]{8}\.js$/

export function makePlan(inputs: PlanInputs): Plan {
  const { evidence, settings } = inputs
  const earlier = inputs.site.files.find((path) => GUARD_FILE.test(path) && !inputs.site.isReadOnly?.(path))
  if (earlier) return planNothing(inputs, earlier)

  const sheets = planSheets(inputs)
  const { actions, trees } = sheets
  const verdicts = new Verdicts(evidence, actions, settings)
  const inlines = settings.inline && settings.mode === 'prune'
  const critical = inlines ? planCriticalCss(inputs, verdicts, trees) : { pages: new Map(), skipped: [] }
  const guard = settings.guard ? planGuard(inputs, sheets.watched, sheets.unguarded) : undefined
  return {
    actions,
    verdicts,
    trees,
    critical: critical.pages,
    guard,
    warnings: guard ? sheets.warnings : [...sheets.warnings, ...critical.skipped],
    notes: guard ? [...sheets.notes, ...critical.skipped, ...guard.notes] : [],
  }
}

function planNothing({ evidence, settings }: PlanInputs, guardFile: string): Plan {
  const left: SheetAction = { action: 'leave', reason: 'the site has the guard already' }
  const actions = new Map(evidence.sheets.map((sheet) => [sheet, left]))
  const verdicts = new Verdicts(evidence, actions, settings)
  const warning = `${guardFile}: the site has been pruned with the guard already, so nothing is changed. Prune a fresh build.`
  return { actions, verdicts, trees: new Map(), critical: new Map(), guard: undefined, warnings: [warning], notes: [] }
}

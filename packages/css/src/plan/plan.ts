import type { Root } from 'postcss'
import type { Sheet } from '../sheets/sheet.ts'
import type { RuleIndex } from '../support/server-data.ts'
import type { SheetAction } from '../verdicts/action.ts'
import { Verdicts } from '../verdicts/verdicts.ts'
import { type CriticalPlan, planCriticalCss } from './critical/pages.ts'
import type { GuardPlan } from './guard/pages.ts'
import { planWithGuard } from './guard/sheets.ts'
import type { PlanInputs } from './inputs.ts'
import { planOnRequest } from './on-request/rule-index.ts'
import { Skipped } from './skipped.ts'
import { planWithoutGuard } from './without-guard.ts'

/** All that is to be done to a site, and why the rest is not. Later steps only read it. */
export interface Plan {
  readonly actions: ReadonlyMap<Sheet, SheetAction>
  readonly verdicts: Verdicts
  /** The new tree of each stylesheet that is pruned or annotated. */
  readonly trees: ReadonlyMap<Sheet, Root>
  /** By path, for the pages that get critical CSS. */
  readonly critical: ReadonlyMap<string, CriticalPlan>
  /** For the critical CSS of pages that are rendered on request. */
  readonly index: RuleIndex | undefined
  /** Missing if the guard is off. */
  readonly guard: GuardPlan | undefined
  readonly warnings: readonly string[]
  readonly notes: readonly string[]
}

/** The plan without critical CSS for some pages, each with the reason. */
export function withoutCriticalCss(plan: Plan, reasons: Map<string, string>): Plan {
  const skipped = new Skipped()
  for (const [path, reason] of reasons) skipped.add(path, reason)
  const critical = new Map([...plan.critical].filter(([path]) => !reasons.has(path)))
  return { ...plan, critical, notes: [...plan.notes, ...skipped.sentences('no critical CSS')] }
}

export function makePlan(inputs: PlanInputs): Plan {
  const { evidence, settings, site } = inputs
  const { actions, trees, guard, warnings, notes } = settings.guard ? planWithGuard(inputs) : planWithoutGuard(inputs)
  const verdicts = new Verdicts(evidence, actions, settings)
  const inlines = settings.inline && settings.mode === 'prune'
  const critical = inlines ? planCriticalCss(inputs, verdicts, trees) : { pages: new Map(), skipped: [] }
  const onRequest = inlines && site.optimizesResponses ? planOnRequest(inputs, trees) : undefined
  const allNotes = [...notes, ...critical.skipped, ...(onRequest?.notes ?? [])]
  return {
    actions,
    verdicts,
    trees,
    critical: critical.pages,
    index: onRequest?.index,
    guard,
    warnings,
    notes: allNotes,
  }
}

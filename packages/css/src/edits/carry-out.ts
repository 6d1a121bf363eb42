import type { PlanInputs } from '../plan/inputs.ts'
import type { Plan } from '../plan/plan.ts'
import { writeCriticalCss } from './critical-css.ts'
import { Edits } from './edits.ts'
import { applyGuard, type Guard } from './guard/apply.ts'

/** Turns a plan into edits of stylesheets and pages. It decides nothing. */
export function carryOut(plan: Plan, inputs: PlanInputs): { edits: Edits; guard: Guard | undefined } {
  const edits = new Edits(inputs.markupOf)
  for (const [sheet, tree] of plan.trees) edits.setSheet(sheet, tree)
  for (const [path, critical] of plan.critical)
    writeCriticalCss(edits.page(path), critical, edits, inputs.serviceWorker !== undefined)
  return { edits, guard: plan.guard && applyGuard(plan.guard, plan.critical, inputs, edits) }
}

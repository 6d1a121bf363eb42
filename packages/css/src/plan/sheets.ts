import type { Root } from 'postcss'
import type { Evidence } from '../evidence/evidence.ts'
import type { Sheet } from '../sheets/sheet.ts'
import type { SheetAction } from '../verdicts/action.ts'
import type { GuardPlan } from './guard/pages.ts'

/** An action for each stylesheet, and a reason for each that is left as it is. */
export interface SheetsPlan {
  actions: Map<Sheet, SheetAction>
  /** The new tree of each stylesheet that is pruned or annotated. */
  trees: Map<Sheet, Root>
  guard?: GuardPlan
  warnings: string[]
  notes: string[]
}

export type Reasons = Map<Sheet, string>

/** The stylesheets whose rules cannot be judged. */
export function unjudgedSheets({ sheets, useOf }: Evidence): Reasons {
  const reasons: Reasons = new Map()
  for (const sheet of sheets) {
    if (sheet.isOnCdn) reasons.set(sheet, 'it is on a CDN')
    else if (sheet.whyUnparsed) reasons.set(sheet, sheet.whyUnparsed)
    else if (!useOf(sheet).isLoaded) reasons.set(sheet, 'no page is known to load it')
  }
  return reasons
}

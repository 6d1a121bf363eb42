import type { NamedSelector } from '../selectors/complex-selector.ts'
import type { Selector } from '../sheets/sheet.ts'

/** What the guard has to watch for, if a stylesheet is pruned. */
export interface Watch {
  /** The names that make it load the full stylesheet when they appear in the page. */
  names: NamedSelector[]
  /** Selectors that stay only because it could not detect when they are needed. */
  unnoticeable: Set<Selector>
}

/** What the plan does with a stylesheet. */
export type SheetAction =
  /** `isJudged`: its rules have verdicts all the same, as only the guard is in the way. */
  | { action: 'leave'; reason: string; isJudged?: boolean }
  /** The stylesheet is rewritten by its verdicts, and what it loses is gone. */
  | { action: 'rewrite' }
  /** Pages get a pruned copy, and the guard loads the original if one needs a rule that was removed. */
  | { action: 'guard'; watch: Watch }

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
  | { action: 'leave'; reason: string }
  /** The stylesheet is rewritten by its verdicts, and what it loses is gone. */
  | { action: 'rewrite'; unwatched?: string }
  /** The guard loads the full stylesheet when a page needs a rule that was removed. */
  | { action: 'guard'; watch: Watch }

import type { Progress } from '#shared/support/progress'
import type { Session } from '../../visit/tabs/session.ts'
import type { Visitor } from '../../visit/visitor.ts'
import type { AnalyzerInputs } from '../analysis/page-analyzer.ts'

/** What the steps that gather evidence work with. */
export interface GatherInputs extends AnalyzerInputs {
  session: Session
  visitor: Visitor
  progress: Progress
  /** Pages, by `exploreKey`, that a test suite has explored already. */
  exploredElsewhere: Set<string>
  /** Whether to open every page, and not only the chosen ones. */
  opensAll: boolean
}

import type { Progress } from '../../support/progress.ts'
import type { Session } from '../../visit/tabs/session.ts'
import type { Visitor } from '../../visit/visitor.ts'
import type { AnalyzerTools } from '../analysis/page-analyzer.ts'

/** What the steps that gather evidence work with. */
export interface GatherTools extends AnalyzerTools {
  session: Session
  visitor: Visitor
  progress: Progress
  /** Pages, by `workKey`, whose controls have been worked elsewhere. */
  exploredElsewhere: Set<string>
  /** Whether to open even the pages that can teach nothing. */
  opensAll: boolean
}

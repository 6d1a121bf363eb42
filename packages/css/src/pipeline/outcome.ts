import type { Changes } from '../site/site.ts'
import type { ReportData, Summary } from '../report/data.ts'

/** What a run found and would change. The adapter applies it. */
export interface Outcome {
  changes: Changes
  summary: Summary
  /** For pages that are no files of the site: the guard's tags, and a module that adds them to a server's responses. */
  guard?: { tags: string; serverModule: string }
  /** Every verdict, if that was asked for. */
  details?: ReportData
}

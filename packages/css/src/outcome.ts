import type { Changes } from './files/site.ts'
import type { ReportData } from './report/data.ts'

export interface SheetSummary {
  /** Its name in the output. */
  file: string
  bytesBefore: number
  bytesAfter: number
  gzipBefore: number
  gzipAfter: number
  /** Why it stayed whole. */
  note?: string
}

export interface Summary {
  pages: number
  /** How many of them had to be opened in the browser. */
  opened: number
  sheets: SheetSummary[]
  /** Sheets that no page uses, which are left alone. */
  unlinked: string[]
  warnings: string[]
}

/** What a run found and would change. The adapter applies it. */
export interface Outcome {
  changes: Changes
  summary: Summary
  /** Every verdict, if that was asked for. */
  details?: ReportData
}

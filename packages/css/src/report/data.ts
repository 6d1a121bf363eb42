import type { Verdict } from '../support/options.ts'

export interface ReportRule {
  /** One selector of a list, or an at-rule such as `@keyframes spin`. */
  selector: string
  verdict: Verdict
  removed: boolean
  reason: string
  /** Indexes into `ReportData.pages`. */
  pages: number[]
  /** The file that makes it possible. */
  script?: string
  source: { file: string; line: number; column: number }
  bytes: number
}

export interface ReportSheet {
  file: string
  bytesBefore: number
  bytesAfter: number
  /** Why it stayed whole. */
  note?: string
  rules: ReportRule[]
}

export interface ReportData {
  pages: string[]
  sheets: ReportSheet[]
  warnings: string[]
}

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

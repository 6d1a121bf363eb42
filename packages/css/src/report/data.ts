export type Verdict = 'used' | 'possible' | 'kept' | 'unused'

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

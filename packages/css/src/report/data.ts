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

export interface Watch {
  /** The file that a miss loads. */
  whole?: string
  /** How many names the guard watches for it. */
  watched?: number
  /** Why the guard cannot watch it. */
  unwatched?: string
}

export interface GuardSummary {
  file: string
  /** Of that file and the inline script together. */
  bytes: number
  gzip: number
  /** What a Content Security Policy of digests must list. */
  digests: string[]
}

export interface ReportSheet extends Watch {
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
  notes?: string[]
  guard?: GuardSummary
}

export interface SheetSummary extends Watch {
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
  /** With the guard: doubts that it covers, and how to make misses rarer. */
  notes?: string[]
  guard?: GuardSummary
}

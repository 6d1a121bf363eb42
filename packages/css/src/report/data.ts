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
}

export interface GuardSummary {
  file: string
  /** Of that file and the inline script together. */
  bytes: number
  gzip: number
  /** What a Content Security Policy of hashes must list. */
  digests: string[]
}

export interface ReportSheet extends Watch {
  file: string
  bytesBefore: number
  bytesAfter: number
  /** Why it is not pruned. */
  note?: string
  rules: ReportRule[]
}

/** A first visit to one page. The bytes are those of its HTML, its stylesheets and the scripts that we add. */
export interface PageCost {
  page: string
  gzipBefore: number
  gzipAfter: number
  /** Render-blocking requests. */
  blockingBefore: number
  blockingAfter: number
}

export interface FirstVisit {
  /** The page whose saving is the median. */
  typical: PageCost
  /** The page that saves the fewest bytes, or grows the most. */
  worst: PageCost
}

/** A file that first paint still waits for. */
export interface BlockingFile {
  /** Its path, or its URL if it is on another host. */
  file: string
  kind: 'style' | 'script'
  /** Whether the build does not know what is in it. */
  isUnread: boolean
  /** What it costs by itself on a slow connection, by estimate. */
  ms: number
  pages: number
}

export interface ReportData {
  firstVisit?: FirstVisit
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
  /** Why it is not pruned. */
  note?: string
}

export interface Summary {
  /** Absent if no page is a file that has CSS. */
  firstVisit?: FirstVisit
  /** The slowest first. Absent if nothing blocks, or with `inline: false`. */
  stillBlocking?: BlockingFile[]
  /** How many files have it, and whether the server adds it to its responses. Absent if no page gets any. */
  criticalCss?: { pages: number; onRequest: boolean }
  pages: number
  /** How many of them had to be opened in the browser. */
  opened: number
  sheets: SheetSummary[]
  /** Stylesheets that no page uses, which are left alone. */
  unlinked: string[]
  warnings: string[]
  /** With the guard: missing evidence that it covers, and how to make misses rarer. */
  notes?: string[]
  guard?: GuardSummary
}

export const isUnchanged = ({ bytesBefore, bytesAfter }: ReportSheet | SheetSummary): boolean =>
  bytesBefore === bytesAfter

// What a build prints. It waits until the plugins after ours have made the sizes final.
import { withFinalSizes } from './final-sizes.ts'
import { formatGraph, type Row } from './report.ts'
import type { Tally } from './tally.ts'

export interface BuildReport {
  rows: Row[]
  /** The list of files that keep their paths. */
  shipped: string | undefined
  tally: Tally
  /** Each page that got the loader, as it would be with its scripts built but left to the browser. */
  pagesBefore: Map<string, () => string | Uint8Array>
}

export class Summary {
  #report: BuildReport | undefined
  #folder: string | undefined

  set(report: BuildReport): void {
    this.#report = report
    this.#folder = undefined
  }

  writtenTo(folder: string | undefined): void {
    this.#folder = folder
  }

  /** Hands the report to whoever prints it. A second call gets nothing. */
  take(): BuildReport | undefined {
    const report = this.#report
    this.#report = undefined
    return report
  }

  /** Prints once, however often it is called. */
  print(info: (text: string) => void): void {
    const report = this.take()
    if (!report) return
    const rows = this.#folder ? withFinalSizes(report.rows, this.#folder) : report.rows
    if (rows.length > 0) info(formatGraph(rows))
    if (report.shipped) info(report.shipped)
  }
}

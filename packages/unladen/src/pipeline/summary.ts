// One summary for both tools: css's, which measures a first visit, with what has happened to the scripts.
import type { Runner } from '../../../css/dist/pipeline/runner.js'
import { printSummary } from '../../../css/dist/report/terminal.js'
import type { Tally } from '../../../later/dist/build/tally.js'
import { message } from '../../../later/dist/support/messages.js'

const SCRIPTS_SHOWN = 8

export interface ScriptsReport {
  tally: Tally
  warnings?: string[]
  /** The list of files that a bundler has shipped under their own paths. */
  shipped?: string
}

function linesOf({ tally, shipped }: ScriptsReport): string[] {
  const lines = [tally.sentences.join(' '), ...tally.rows(SCRIPTS_SHOWN), ...(shipped?.split('\n') ?? [])]
  return lines.filter(Boolean)
}

/** @param reportOf Gives nothing where `later` has not run. */
export function printerFor(reportOf: () => ScriptsReport | undefined): Runner['printSummary'] {
  return (summary, settings, printer) => {
    const report = reportOf()
    for (const warning of report?.warnings ?? []) printer.warn(message(undefined, warning))
    printSummary(summary, settings, printer, report ? linesOf(report) : [])
  }
}

import { prefixed } from '../support/error.ts'
import { someOf } from '../support/gaps.ts'
import type { Settings } from '../support/options.ts'
import type { SheetSummary, Summary } from './data.ts'

export interface Printer {
  info(message: string): void
  warn(message: string): void
}

const VERBS = { prune: 'Pruned', annotate: 'Annotated', report: 'Would prune' }

const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`
const size = (bytes: number): string => (bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`)

function total(file: string, sheets: SheetSummary[]): SheetSummary {
  const sum = (key: `${'bytes' | 'gzip'}${'Before' | 'After'}`): number =>
    sheets.reduce((bytes, sheet) => bytes + sheet[key], 0)
  return {
    file,
    bytesBefore: sum('bytesBefore'),
    bytesAfter: sum('bytesAfter'),
    gzipBefore: sum('gzipBefore'),
    gzipAfter: sum('gzipAfter'),
  }
}

function remark({ note, bytesBefore, bytesAfter, watched, unwatched }: SheetSummary): string {
  if (note) return `whole: ${note}`
  const watch = watched ? `, ${count(watched, 'name')} watched` : unwatched ? ', not watched' : ''
  return `${Math.round((100 * bytesAfter) / bytesBefore) || 0}% remains${watch}`
}

/** Prints the warnings, then each sheet's bytes before and after. */
export function printSummary(
  { pages, opened, sheets, unlinked, warnings, notes = [], guard }: Summary,
  settings: Settings,
  printer: Printer,
): void {
  for (const warning of warnings) printer.warn(prefixed(warning))
  for (const note of notes) printer.info(prefixed(note))

  const inline = sheets.filter(({ file }) => file.endsWith('<style>'))
  const own =
    inline.length > 3
      ? [...sheets.filter((sheet) => !inline.includes(sheet)), total(`${inline.length} × <style>`, inline)]
      : sheets
  const added = guard && {
    file: guard.file,
    bytesBefore: 0,
    bytesAfter: guard.bytes,
    gzipBefore: 0,
    gzipAfter: guard.gzip,
  }
  const rows = added ? [...own, added] : own
  const cells = (rows.length > 1 ? [...rows, total('total', rows)] : rows).map((row) => [
    row.file,
    size(row.bytesBefore),
    size(row.bytesAfter),
    size(row.gzipBefore),
    size(row.gzipAfter),
    row === added ? 'the guard' : remark(row),
  ])
  const width = (column: number): number => Math.max(...cells.map((row) => row[column]?.length ?? 0))
  const lines = cells.map((row) => {
    const [before, after, gzipBefore, gzipAfter] = [1, 2, 3, 4].map((column) => row[column]?.padStart(width(column)))
    return `  ${row[0]?.padEnd(width(0))}  ${before} → ${after}  gzip ${gzipBefore} → ${gzipAfter}  ${row[5]}`
  })

  if (unlinked.length > 0) lines.push(`  Left alone, as no page uses them: ${someOf(unlinked)}`)
  if (settings.report) lines.push(`  Report: ${settings.report}`)
  const heading = `${VERBS[settings.mode]} ${count(sheets.length, 'sheet')} for ${count(pages, 'page')} (${opened} opened in the browser)`
  printer.info([prefixed(heading), ...lines].join('\n'))
}

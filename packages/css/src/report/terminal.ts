import { cdnUrlOf, hasVersion } from '#shared/cdn/urls'
import * as suite from '#shared/support/messages'
import { formatBytes, formatChange, formatCount } from '../in-page/report/format.ts'
import { prefixed } from '../support/error.ts'
import { someOf } from '../support/missing-evidence.ts'
import type { Settings } from '../support/options.ts'
import {
  type BlockingFile,
  type FirstVisit,
  type GuardSummary,
  isUnchanged,
  type SheetSummary,
  type Summary,
} from './data.ts'

export interface Printer {
  info(message: string): void
  warn(message: string): void
}

const VERBS = { prune: 'Pruned', annotate: 'Annotated', report: 'Would prune' }
/** More `<style>` elements than this share one line. */
const MOST_STYLE_LINES = 3
const MOST_BLOCKING_LINES = 5

/**
 * Prints the warnings, then what a visitor pays, each stylesheet's bytes, and the notes on what was skipped.
 * @param scripts What `later` has to say, where the two tools run as one.
 */
export function printSummary(summary: Summary, settings: Settings, printer: Printer, scripts?: string[]): void {
  const { firstVisit, pages, opened, sheets, unlinked, warnings, notes = [], guard, stillBlocking } = summary
  for (const warning of warnings) printer.warn(prefixed(warning))

  const changed = sheets.filter((sheet) => !isUnchanged(sheet))
  const unchanged = sheets.filter(isUnchanged)
  // Where pages are measured, a sum of stylesheets would only compete with the figure that matters.
  const lines = [
    ...(firstVisit ? visitLines(firstVisit, pages) : []),
    ...criticalCssLines(summary),
    ...sheetLines(changed, guard, !firstVisit),
  ]
  if (unchanged.length > 0) lines.push(unchangedLine(unchanged, [...warnings, ...notes]))
  if (unlinked.length > 0) lines.push(`Left alone, as no page uses them: ${someOf(unlinked)}`)
  if (scripts?.length) lines.push(...(lines.at(-1) ? [''] : []), ...scripts)
  if (stillBlocking) lines.push(...(lines.at(-1) ? [''] : []), ...blockingLines(stillBlocking))
  if (settings.report) lines.push(`Report: ${settings.report}`)

  const counts = `${formatCount(changed.length, 'stylesheet')} for ${formatCount(pages, 'page')}`
  const heading = `${VERBS[settings.mode]} ${counts} (${opened} opened in the browser)`
  const title = scripts ? suite.prefixed(heading) : prefixed(heading)
  printer.info([title, ...lines.map((line) => line && `  ${line}`)].join('\n').trimEnd())
  for (const note of notes) printer.info(prefixed(note))
}

/** Pads the cells of each column to one width. Those in `textColumns` are aligned left, and figures right. */
function aligned(rows: string[][], textColumns: number[]): string[][] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0))
  const widths = rows[0]?.map((_, column) => widthOf(column)) ?? []
  const pad = (cell: string, column: number): string =>
    textColumns.includes(column) ? cell.padEnd(widths[column] ?? 0) : cell.padStart(widths[column] ?? 0)
  return rows.map((row) => row.map(pad))
}

function visitLines({ typical, worst }: FirstVisit, pageCount: number): string[] {
  const costs = pageCount === 1 ? [typical] : [typical, worst]
  const labels = pageCount === 1 ? [typical.page] : [`Typical page: ${typical.page}`, `Worst page: ${worst.page}`]
  const sizes = aligned(
    costs.map(({ gzipBefore, gzipAfter }) => [
      formatBytes(gzipBefore),
      formatBytes(gzipAfter),
      formatChange(gzipBefore, gzipAfter),
    ]),
    [2],
  )
  const rows = costs.map(({ blockingBefore, blockingAfter }, index) => {
    const [before, after, change] = sizes[index] ?? []
    return [labels[index] ?? '', `${before} → ${after}  ${change}`, `${blockingBefore} → ${blockingAfter}`]
  })
  const table = aligned([['First visit', 'HTML and CSS, gzipped', 'Render-blocking requests'], ...rows], [0, 1, 2])
  return [...table.map((cells) => cells.join('   ').trimEnd()), '']
}

function criticalCssLines({ criticalCss, firstVisit }: Summary): string[] {
  if (!criticalCss) return []
  const { pages, onRequest } = criticalCss
  const places = [pages > 0 && formatCount(pages, 'page'), onRequest && 'pages as they are rendered on request']
  const line = `Critical CSS is inlined into ${places.filter(Boolean).join(', and into ')}.`
  const hasGrown = pages > 0 && firstVisit && firstVisit.typical.gzipAfter > firstVisit.typical.gzipBefore
  return [hasGrown ? `${line} That adds bytes, but first paint no longer waits for those stylesheets.` : line]
}

function blockingLines(files: BlockingFile[]): string[] {
  const shown = files.slice(0, MOST_BLOCKING_LINES)
  const rows = shown.map((one) => [one.file, `${one.ms} ms`, `on ${formatCount(one.pages, 'page')}.`, remedyFor(one)])
  const lines = aligned(rows, [0, 2, 3]).map((cells) => `  ${cells.join('  ')}`.trimEnd())
  if (files.length > shown.length) lines.push(`  and ${files.length - shown.length} more`)
  return ['First paint still waits for these, by an estimate for a slow connection:', ...lines]
}

function remedyFor({ file, kind, isUnread }: BlockingFile): string {
  if (isUnread && cdnUrlOf(file) && !hasVersion(file)) return 'Put a version in its URL.'
  if (kind === 'script') return 'Defer it, or move it to the end of the page.'
  return isUnread ? 'Serve it from the site itself.' : 'See the notes on critical CSS.'
}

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

function remark({ note, gzipBefore, gzipAfter, watched }: SheetSummary): string {
  if (note) return `not pruned: ${note}`
  const change = formatChange(gzipBefore, gzipAfter)
  if (watched) return `${change}, ${formatCount(watched, 'name')} watched`
  return change
}

function sheetLines(sheets: SheetSummary[], guard: GuardSummary | undefined, hasTotal: boolean): string[] {
  const isStyle = ({ file }: SheetSummary): boolean => file.endsWith('<style>')
  const styles = sheets.filter(isStyle)
  const rows =
    styles.length > MOST_STYLE_LINES
      ? [...sheets.filter((sheet) => !isStyle(sheet)), total(`${styles.length} × <style>`, styles)]
      : [...sheets]
  const added = guard && { ...total(guard.file, []), bytesAfter: guard.bytes, gzipAfter: guard.gzip }
  if (added) rows.push(added)
  if (hasTotal && rows.length > 1) rows.push(total('total', rows))

  const cells = rows.map((row) => [
    row.file,
    ...[row.bytesBefore, row.bytesAfter, row.gzipBefore, row.gzipAfter].map(formatBytes),
    row === added ? 'the guard' : remark(row),
  ])
  return aligned(cells, [0, 5]).map(([file, before, after, gzipBefore, gzipAfter, text]) =>
    `${file}  ${before} → ${after}  gzip ${gzipBefore} → ${gzipAfter}  ${text}`.trimEnd(),
  )
}

/** One line, grouped by reason. A reason that one of the `messages` gives is not repeated. */
function unchangedLine(sheets: SheetSummary[], messages: string[]): string {
  const largestFirst = sheets.toSorted((a, b) => b.gzipBefore - a.gzipBefore)
  const reasons = [...new Set(largestFirst.map(({ note }) => note))]
  const groups = reasons.slice(0, 3).map((reason) => {
    const names = largestFirst.filter(({ note }) => note === reason).map(({ file }) => file)
    const isTold = reason !== undefined && messages.some((message) => message.includes(reason))
    return someOf(names, 2) + (isTold ? '' : ` (${reason ?? 'nothing to remove'})`)
  })
  if (reasons.length > groups.length) groups.push('and others')
  const size = formatBytes(total('', sheets).gzipBefore)
  return `${formatCount(sheets.length, 'stylesheet')} unchanged, ${size} gzipped: ${groups.join('; ')}`
}

import { gzipSync } from 'node:zlib'
import { type Changes, isAlias, isSheetPath, type Site } from '../site/site.ts'
import type { GuardSummary, SheetSummary } from './data.ts'
import type { Plan } from '../plan/plan.ts'
import type { Sheet } from '../sheets/sheet.ts'
import type { Guard } from '../edits/guard/apply.ts'
import type { Edited } from '../edits/carry-out.ts'
import { replacer } from '../edits/replace.ts'

/** The bytes before and after of each stylesheet that is part of the output. */
export function summarizeSheets(
  { actions }: Plan,
  site: Site,
  { texts, guard }: Edited,
  changes: Changes,
): Map<Sheet, SheetSummary> {
  const rename = replacer(changes)
  const summarize = (sheet: Sheet): SheetSummary => {
    const encode = (text: string): Buffer => (sheet.span ? Buffer.from(text) : sheet.file.encode(text))
    const edited = texts.get(sheet)
    const before = encode(sheet.text)
    const after = edited === undefined ? before : encode(edited)
    const pruned = guard?.sheets.get(sheet)
    const planned = actions.get(sheet)
    const gzipBefore = gzipSync(before).length
    return {
      file: pruned?.swap ? pruned.path : rename(sheet.name),
      bytesBefore: before.length,
      bytesAfter: after.length,
      gzipBefore,
      gzipAfter: after === before ? gzipBefore : gzipSync(after).length,
      ...(planned?.action === 'leave' && { note: planned.reason }),
      ...(pruned && { whole: pruned.full.path, watched: pruned.count }),
    }
  }
  return new Map(
    [...actions.keys()].filter(({ path }) => !site.isReadOnly?.(path)).map((sheet) => [sheet, summarize(sheet)]),
  )
}

export function summarizeGuard({ script, initScript, sriHashes }: Guard): GuardSummary {
  const texts = [script.code, initScript].filter(Boolean)
  const total = (size: (text: string) => number): number => texts.reduce((sum, text) => sum + size(text), 0)
  return {
    file: script.path,
    bytes: total(Buffer.byteLength),
    gzip: total((text) => gzipSync(text).length),
    digests: sriHashes,
  }
}

export function unlinkedSheets(sheets: readonly Sheet[], site: Site): string[] {
  const linked = new Set(sheets.map(({ path }) => path))
  return site.files.filter(
    (path) => isSheetPath(path) && !linked.has(path) && !isAlias(site, path) && !site.isReadOnly?.(path),
  )
}

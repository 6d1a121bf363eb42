import { gzipSync } from 'node:zlib'
import { type Changes, isAlias, isSheetPath, type Site } from '../site/site.ts'
import type { SheetSummary } from './data.ts'
import type { Sheet } from '../sheets/sheet.ts'
import type { Edits } from '../edits/edits.ts'
import { replacer } from '../edits/replace.ts'

/** The bytes before and after of each sheet that is part of the output. */
export function summarizeSheets(sheets: Sheet[], site: Site, edits: Edits, changes: Changes): Map<Sheet, SheetSummary> {
  const rename = replacer(changes)
  const summarize = (sheet: Sheet): SheetSummary => {
    const encode = (text: string): Buffer => (sheet.span ? Buffer.from(text) : sheet.file.encode(text))
    const edited = edits.sheets.get(sheet)
    const before = encode(sheet.text)
    const after = edited === undefined ? before : encode(edited)
    const gzipBefore = gzipSync(before).length
    return {
      file: rename(sheet.name),
      bytesBefore: before.length,
      bytesAfter: after.length,
      gzipBefore,
      gzipAfter: after === before ? gzipBefore : gzipSync(after).length,
      ...(sheet.whole && { note: sheet.whole }),
    }
  }
  return new Map(sheets.filter(({ path }) => !site.isReadOnly?.(path)).map((sheet) => [sheet, summarize(sheet)]))
}

export function unlinkedSheets(sheets: Sheet[], site: Site): string[] {
  const linked = new Set(sheets.map(({ path }) => path))
  return site.files.filter(
    (path) => isSheetPath(path) && !linked.has(path) && !isAlias(site, path) && !site.isReadOnly?.(path),
  )
}

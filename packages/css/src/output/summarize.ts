import { gzipSync } from 'node:zlib'
import type { Changes } from '../files/site.ts'
import type { SheetSummary } from '../outcome.ts'
import type { Sheet } from '../sheets/sheet.ts'
import type { Edits } from './edits.ts'
import { replacer } from './replace.ts'

export function summarizeSheet(sheet: Sheet, edits: Edits, changes: Changes): SheetSummary {
  const encode = (text: string): Buffer => (sheet.span ? Buffer.from(text) : sheet.file.encode(text))
  const edited = edits.sheets.get(sheet)
  const before = encode(sheet.text)
  const after = edited === undefined ? before : encode(edited)
  const gzipBefore = gzipSync(before).length
  return {
    file: replacer(changes)(sheet.name),
    bytesBefore: before.length,
    bytesAfter: after.length,
    gzipBefore,
    gzipAfter: after === before ? gzipBefore : gzipSync(after).length,
    ...(sheet.whole && { note: sheet.whole }),
  }
}

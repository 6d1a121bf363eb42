// Writes the files that keep their own paths, and lists them.
import { readFileSync } from 'node:fs'
import type { Shipped } from '../ship/shipment.ts'
import { kilobytes } from './report.ts'

const NAMES_SHOWN = 6

/**
 * @param emit Returns false where the build already has another file of that name.
 * @returns The list to print, or nothing.
 */
export function shipFiles(
  files: Shipped[],
  emit: (fileName: string, source: Uint8Array) => boolean,
): string | undefined {
  const groups = new Map<string, { names: string[]; bytes: number; wantedBy: string }>()
  for (const { path, served, group, wantedBy } of files) {
    const source = readFileSync(path)
    if (!emit(served, source)) continue
    const listed = groups.get(group) ?? groups.set(group, { names: [], bytes: 0, wantedBy }).get(group)!
    listed.names.push(served)
    listed.bytes += source.length
  }
  const lines = [...groups].map(([group, { names, bytes, wantedBy }]) => {
    const what = names.length > NAMES_SHOWN ? `${group} (${names.length} files)` : names.join(', ')
    return `  ${what}  ${kilobytes(bytes)}  for ${wantedBy}`
  })
  return lines.length > 0
    ? ['Shipped under their own paths, since scripts may fetch them:', ...lines.sort()].join('\n')
    : undefined
}

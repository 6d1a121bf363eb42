import { posix } from 'node:path'
import { decode } from '#shared/site/encoding'
import { isPagePath, isScriptPath, isSheetPath, type Site } from '../site/site.ts'
import { refuseLargeSheet, scanSheet } from './scan.ts'

/** Refuses a sheet that is beyond our limits before a browser has to struggle with it, unless nothing names it. */
export function refuseOversizedSheets(site: Site, isExcluded: (path: string) => boolean): void {
  for (const path of site.files.filter((file) => isSheetPath(file) && !isExcluded(file) && !site.isReadOnly?.(file))) {
    const bytes = site.read(path) ?? Buffer.alloc(0)
    try {
      refuseLargeSheet(path, bytes.length)
      scanSheet(path, decode(bytes).text)
    } catch (refusal) {
      const name = posix.basename(path)
      const others = site.files.filter(
        (file) => file !== path && (isPagePath(file) || isScriptPath(file) || isSheetPath(file)),
      )
      if (others.some((file) => site.read(file)?.includes(name))) throw refusal
    }
  }
}

import { readdirSync } from 'node:fs'
import { join } from 'node:path'

/** Dot files hold secrets and history, such as `.env` and `.git`. */
export const isPrivate = (name: string) => name.startsWith('.') && name !== '.well-known'

/** The files under `folder` that are not private, by their path within it. Links are not followed. */
export function listFiles(folder: string, prefix = ''): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    if (isPrivate(entry.name)) return []
    if (entry.isDirectory()) return listFiles(folder, `${prefix}${entry.name}/`)
    return entry.isFile() ? [prefix + entry.name] : []
  })
}

/** Turns the error for a path that leads to nothing readable into undefined. */
export function ifMissing(error: NodeJS.ErrnoException): undefined {
  if (/^E(?:NOENT|NOTDIR|ISDIR|LOOP|NAMETOOLONG|INVAL|ILSEQ|ACCES|PERM)$/.test(error.code ?? '')) return undefined
  throw error
}

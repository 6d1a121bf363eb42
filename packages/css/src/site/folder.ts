import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { isAbsolute, join, relative, sep } from 'node:path'
import { causeOf, UnladenError } from '../support/error.ts'
import type { Site } from './site.ts'

export function folderSite(folder: string, skips: (name: string) => boolean = (name) => name === '.git'): Site {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UnladenError(`${folder} is not a folder. Give the folder that holds the built site.`)
  }
  return { base: '/', files: listFiles(folder, skips, []).sort(), read: (path) => readInside(folder, path) }
}

export function isInside(folder: string, file: string): boolean {
  const path = relative(folder, file)
  return path !== '..' && !path.startsWith(`..${sep}`) && !isAbsolute(path)
}

export const toPosix = (path: string): string => path.split(sep).join('/')

export function readInside(folder: string, path: string): Buffer | undefined {
  const file = join(folder, path)
  if (path.includes('\0') || !isInside(folder, file)) return undefined
  try {
    return readFileSync(file)
  } catch (error) {
    if (/^(?:ENOENT|EISDIR|ENOTDIR|ENAMETOOLONG)$/.test((error as NodeJS.ErrnoException).code ?? '')) return undefined
    throw new UnladenError(`${file}: could not be read (${causeOf(error)}). Check its permissions.`, { cause: error })
  }
}

/** Follows links, but not back into a folder that it is already inside. */
function listFiles(folder: string, skips: (name: string) => boolean, above: string[]): string[] {
  const real = realpathSync(folder)
  if (above.includes(real)) return []
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry: Dirent) => {
    if (skips(entry.name)) return []
    const target = entry.isSymbolicLink() ? statSync(join(folder, entry.name), { throwIfNoEntry: false }) : entry
    if (!target?.isDirectory()) return target?.isFile() ? [entry.name] : []
    return listFiles(join(folder, entry.name), skips, [...above, real]).map((path) => `${entry.name}/${path}`)
  })
}

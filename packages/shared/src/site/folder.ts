import {
  type Dirent,
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  type Stats,
  statSync,
} from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { causeOf, codeOf, UnladenError } from '../support/messages.ts'
import { memoize } from '../support/memoize.ts'
import type { SiteFiles } from './site.ts'
import { isTemporaryName } from './temporary.ts'

const isGit = (name: string): boolean => name === '.git'

export function folderSite(folder: string, skips: (name: string) => boolean = isGit): SiteFiles {
  if (!targetOf(folder)?.isDirectory()) {
    throw new UnladenError(`${folder} is not a folder. Give the folder that holds the built site.`)
  }
  const root = realpathSync.native(folder)
  return {
    base: '/',
    files: listFiles(folder, (name) => skips(name) || isTemporaryName(name), []).sort(),
    read: (path) => readInside(folder, path),
    realPath: memoize((path) => realPathIn(root, path)),
  }
}

/** What a run that was killed has left in a folder. */
export const temporaryFilesIn = (folder: string): string[] =>
  entriesOf(folder).flatMap((entry) => {
    if (isTemporaryName(entry.name)) return [join(folder, entry.name)]
    return entry.isDirectory() && !isGit(entry.name) ? temporaryFilesIn(join(folder, entry.name)) : []
  })

/** Where writing to a file would land: its folders' links are followed, whereas a link to a file is replaced. */
export function writeTargetOf(file: string): string {
  const folder = dirname(resolve(file))
  if (folder === resolve(file)) return folder
  return join(targetOf(folder) ? realpathSync.native(folder) : writeTargetOf(folder), basename(file))
}

/** A folder with all links followed, whether or not it exists yet. */
export const realFolder = (folder: string): string => dirname(writeTargetOf(join(folder, 'file')))

/** Whether a link, of the file or of a folder on the way, brings it in from outside the folder. */
export const leadsOut = (folder: string, path: string): boolean =>
  !isInside(realFolder(folder), realpathSync.native(join(folder, path)))

/** The last stop within the root on the way along a path's links. */
function realPathIn(root: string, path: string): string {
  let last = path
  if (!targetOf(join(root, path))) return path
  for (let place = writeTargetOf(join(root, path)); ;) {
    if (isInside(root, place)) last = toPosix(relative(root, place))
    if (!lstatSync(place).isSymbolicLink()) return last
    place = writeTargetOf(resolve(dirname(place), readlinkSync(place)))
  }
}

/** Nothing for a link that leads nowhere, or round in a circle. */
export function targetOf(file: string): Stats | undefined {
  try {
    return statSync(file)
  } catch (error) {
    if (isAbsent(error)) return undefined
    throw unreadable(file, error)
  }
}

const isAbsent = (error: unknown): boolean => /^(?:ENOENT|EISDIR|ENOTDIR|ENAMETOOLONG|ELOOP)$/.test(codeOf(error))

const unreadable = (file: string, cause: unknown): Error =>
  new UnladenError(`${file}: could not be read (${causeOf(cause)}). Check its permissions.`, { cause })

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
    if (isAbsent(error)) return undefined
    throw unreadable(file, error)
  }
}

/** Follows links, but not to a folder that holds the one that it is in. */
function listFiles(folder: string, skips: (name: string) => boolean, above: string[]): string[] {
  const real = realpathSync.native(folder)
  if (above.some((inner) => isInside(real, inner))) return []
  return entriesOf(folder).flatMap((entry) => {
    if (skips(entry.name)) return []
    const target = entry.isSymbolicLink() ? targetOf(join(folder, entry.name)) : entry
    if (!target?.isDirectory()) return target?.isFile() ? [entry.name] : []
    return listFiles(join(folder, entry.name), skips, [...above, real]).map((path) => `${entry.name}/${path}`)
  })
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch (error) {
    throw unreadable(folder, error)
  }
}

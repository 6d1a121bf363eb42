// Files and folders as a browser and the disk each know them, and the limits within which links may lead.
import { readdirSync, realpathSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { isFile, pathFrom } from '../files/locate.ts'
import { isPrivateFolder } from './private.ts'

export interface Place {
  path: string
  /** Its path in the site. Empty for the site's root. */
  served: string
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

/** Returns nothing for a path that leads above the site's root. */
export function within({ path, served }: Place, relative: string): Place | undefined {
  const joined = posix.join(served || '.', relative).replace(/\/$/, '')
  if (joined === '..' || joined.startsWith('../')) return undefined
  return { path: join(path, relative), served: joined === '.' ? '' : joined }
}

export const parentOf = (place: Place): Place => within(place, '..')!

/** The real path of something from a folder, or nothing if a link leads out of that folder. */
export function realFrom(folder: string, path: string): string | undefined {
  const from = pathFrom(realpathSync.native(folder), realpathSync.native(path))
  return from === '..' || from.startsWith('../') || /^\w:/.test(from) ? undefined : from
}

/** The installed package that a path is in. Package managers link these, so each is a limit of its own. */
export const packageOf = (path: string): string | undefined =>
  /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0]

/** The files below a folder, without those of private folders and of other packages. Links to folders are not followed. */
export function filesIn(folder: Place): Place[] {
  return readdirSync(folder.path, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const place = within(folder, entry.name)!
      if (!entry.isDirectory()) return isFile(place.path) ? place : []
      return entry.name === 'node_modules' || isPrivateFolder(entry.name) ? [] : filesIn(place)
    })
}

// The files of a built site on disk.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { isFolder } from '../ship/places.ts'
import { causeOf, LaterError } from '../support/messages.ts'

export function isInside(folder: string, path: string): boolean {
  const from = relative(folder, path)
  return from !== '..' && !from.startsWith(`..${sep}`) && !isAbsolute(from)
}

/** Where a path leads once its links are followed. It need not exist yet. */
export function realPath(path: string): string {
  const full = resolve(path)
  return existsSync(full) || dirname(full) === full
    ? realpathSync.native(full)
    : join(realPath(dirname(full)), basename(full))
}

/** @param ancestors The real folders on the way here. A link back to one of them, or above, would never end. */
function* list(root: string, inner: string, ancestors: string[]): Generator<string> {
  for (const name of readdirSync(join(root, inner)).sort()) {
    const path = inner + name
    const stats = existsSync(join(root, path)) ? statSync(join(root, path)) : undefined
    if (stats?.isFile()) yield path
    if (!stats?.isDirectory()) continue
    const real = realPath(join(root, path))
    if (!ancestors.some((ancestor) => isInside(real, ancestor))) yield* list(root, `${path}/`, [...ancestors, real])
  }
}

export class Folder {
  readonly root: string
  /** Paths from the root, with forward slashes. */
  readonly files: Set<string>

  constructor(given: string) {
    if (!isFolder(given)) throw new LaterError(given, 'This is not a folder. Give the folder of the built site.')
    this.root = realPath(given)
    try {
      this.files = new Set(list(this.root, '', [this.root]))
    } catch (error) {
      throw new LaterError(given, `It could not be read (${causeOf(error)}). Check its permissions.`)
    }
  }

  read(file: string): Buffer {
    try {
      return readFileSync(join(this.root, file))
    } catch (error) {
      throw new LaterError(file, `It could not be read (${causeOf(error)}). Check its permissions.`)
    }
  }

  /** Whether a file is the folder's own, a second name for one of those, or brought in from outside by a link. */
  placeOf(file: string): 'own' | 'alias' | 'outside' {
    const real = realPath(join(this.root, file))
    if (real === join(this.root, file)) return 'own'
    return isInside(this.root, real) ? 'alias' : 'outside'
  }
}

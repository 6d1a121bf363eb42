import { join, posix } from 'node:path'
import { sriHashOf } from '#shared/support/hash'
import { sriHashesInFile } from '../edits/sri.ts'
import { isText } from '../edits/replace.ts'
import { isInside, realFolder } from '#shared/site/folder'
import type { Site } from '../site/site.ts'
import { memoize } from '#shared/support/memoize'

/**
 * A folder's site, to be changed in place. What a link brings in from outside may be the user's source, so it is only
 * read, and so is any file whose hash it holds.
 */
export function inPlace(site: Site, folder: string): Site {
  const root = realFolder(folder)
  const leadsOut = memoize((inner) => !isInside(root, realFolder(join(root, inner))))
  const isOutside = (path: string): boolean => leadsOut(posix.dirname(site.realPath?.(path) ?? path))
  const integrityHashes = site.files
    .filter((path) => isText(path, Buffer.alloc(0)) && isOutside(path))
    .flatMap((path) => sriHashesInFile(site.read(path) as Buffer))
  const algorithms = [...new Set(integrityHashes.map((sriHash) => sriHash.slice(0, 6)))]
  const isPinned = (path: string): boolean =>
    algorithms.some((algorithm) => integrityHashes.includes(sriHashOf(site.read(path) ?? '', algorithm)))
  return { ...site, isReadOnly: (path) => isOutside(path) || isPinned(path) }
}

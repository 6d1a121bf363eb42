import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { replacer } from '../edits/replace.ts'
import type { Changes, Site } from '../site/site.ts'
import { writeAll } from '../support/write.ts'

const COMPRESSORS = { '.gz': gzipSync, '.br': brotliCompressSync }

/** New content for the changed files, and for the compressed copies that a server would send in their place. */
export function withCompressedCopies(site: Site, contents: Changes['contents']): Changes['contents'] {
  const files = new Set(site.files)
  const copies = [...contents].flatMap(([path, bytes]) =>
    Object.entries(COMPRESSORS)
      .filter(([ending]) => files.has(path + ending))
      .map(([ending, compress]) => [path + ending, compress(bytes)] as const),
  )
  return new Map([...contents, ...copies])
}

export interface FolderChange {
  folder: string
  site: Site
  changes: Changes
}

/** Applies changes to folders on disk, all at once. */
export function applyToFolders(targets: FolderChange[]): void {
  const writes = new Map<string, Buffer>()
  const stale: string[] = []
  for (const { folder, site, changes } of targets) {
    const rename = replacer(changes)
    const contents = withCompressedCopies(site, changes.contents)
    for (const path of new Set([...contents.keys(), ...site.files.filter((file) => rename(file) !== file)])) {
      writes.set(join(folder, rename(path)), contents.get(path) ?? (site.read(path) as Buffer))
      if (rename(path) !== path) stale.push(join(folder, path))
    }
  }
  // New names are in place before any file that refers to them.
  writeAll([...writes].sort(([a], [b]) => Number(existsSync(a)) - Number(existsSync(b))))
  for (const file of stale) rmSync(file, { force: true })
}

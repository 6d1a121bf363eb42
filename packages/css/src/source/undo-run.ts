import { posix } from 'node:path'
import { isHostFile } from '#shared/csp/host-files'
import { sriHashOf } from '#shared/support/hash'
import { isText, replaceIn } from '../edits/replace.ts'
import { updateHashes } from '../edits/update-references.ts'
import { COPY_MARK } from '../site/own-files.ts'
import { type Changes, isAlias, isScriptPath, type Site } from '../site/site.ts'
import { restorePage, withoutHashes } from './restore-page.ts'

/** The changes that restore these pages and the host's files, and remove those of our files that nothing else names. */
export function undoRun(site: Site, pages: string[], ownFiles: string[]): Changes {
  const hashes = new Set(ownFiles.filter(isScriptPath).map((path) => sriHashOf(site.read(path) as Buffer)))
  const contents = new Map<string, Buffer>()
  for (const path of pages) contents.set(path, restorePage(site, path, hashes))
  for (const path of site.files.filter(
    (file) => isHostFile(file) && !site.isReadOnly?.(file) && !isAlias(site, file),
  )) {
    const bytes = site.read(path) as Buffer
    const restored = replaceIn(bytes, (text) => withoutHashes(text, hashes).replaceAll(COPY_MARK, ''))
    if (restored !== bytes) contents.set(path, restored)
  }

  // Somebody may have made a template or another file from a page that had our tags.
  const others = site.files.filter(
    (path) => !contents.has(path) && isText(path, Buffer.alloc(0)) && !isAlias(site, path),
  )
  const naming = others.map((path) => site.read(path) as Buffer).filter((bytes) => bytes.includes('data-unladen'))
  const isNamed = (path: string): boolean => naming.some((bytes) => bytes.includes(posix.basename(path)))
  const removed = new Set(ownFiles.some(isNamed) ? [] : ownFiles)
  return { ...updateHashes({ ...site, hashes: undefined }, contents), sriHashes: new Map(), removed }
}

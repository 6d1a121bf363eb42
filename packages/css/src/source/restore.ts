import { withChanges } from '../site/changes.ts'
import { ADDED, BUNDLED, isOwnFile } from '../site/own-files.ts'
import { type Changes, isAlias, isPagePath, noChanges, type Site } from '../site/site.ts'

export interface Source {
  /** The site without what an earlier run added to it. */
  site: Site
  /** The changes that make it so. */
  changes: Changes
  /** A page whose stylesheets were replaced for good, so that the site cannot be restored. */
  finalPage?: string
}

/** A bundler's files got new names, or version 0.1 has overwritten the stylesheets. */
const isFinal = (page: Buffer): boolean =>
  has(page, BUNDLED) || has(page, ' data-unladen-media=') || (has(page, 'unladen-guard-') && has(page, '.whole-'))

const has = (bytes: Buffer, text: string): boolean => bytes.includes(text) || bytes.includes(text, 0, 'utf16le')

/** Takes our own tags and files out of a site, so that each run starts from the source. */
export async function restoreSource(site: Site): Promise<Source> {
  const isEditable = (path: string): boolean => !site.isReadOnly?.(path) && !isAlias(site, path)
  const own = site.files.filter(isOwnFile)
  const listed: Site = { ...site, files: site.files.filter((path) => !isOwnFile(path)) }
  const pages: string[] = []
  for (const path of listed.files.filter((file) => isPagePath(file) && isEditable(file))) {
    const bytes = site.read(path) as Buffer
    if (!has(bytes, ADDED)) continue
    if (isFinal(bytes)) return { site, changes: noChanges(), finalPage: path }
    pages.push(path)
  }
  if (pages.length + own.length === 0) return { site, changes: noChanges() }

  const { undoRun } = await import('./undo-run.ts')
  const changes = undoRun(listed, pages, own.filter(isEditable))
  return { site: withChanges(listed, changes), changes }
}

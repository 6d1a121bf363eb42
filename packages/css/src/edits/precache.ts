import { createHash } from 'node:crypto'
import { isScriptPath, type Site } from '../site/site.ts'
import { Addresses, resolveUrl } from '../site/urls.ts'
import { replaceIn } from './replace.ts'

type Files = Map<string, Buffer>

const ENTRY = /\{[^{}]{0,2000}\}/g
const REVISION = /(\brevision["']?\s*:\s*["'`])([^"'`]+)/
const URL_KEY = /\burl["']?\s*:\s*["'`]([^"'`]+)/

/**
 * Gives each changed file a new revision in a service worker's precache list, as Workbox writes one. With the old,
 * a visitor's browser would go on using its copy, beside files that have changed.
 */
export function withRevisions(site: Site, originals: Files, contents: Files): Files {
  const addresses = new Addresses(site)
  const revised = new Map(contents)
  for (const [path, original] of originals) {
    if (!isScriptPath(path) || !original.includes('revision')) continue
    const revise = (entry: string): string => {
      const written = REVISION.test(entry) && URL_KEY.exec(entry)?.[1]
      const url = written && resolveUrl(written, addresses.urlOf(path))
      const changed = url && contents.get(addresses.fileOf(url.href) ?? '')
      const revision = changed && createHash('md5').update(changed).digest('hex')
      return revision ? entry.replace(REVISION, (_all, key) => key + revision) : entry
    }
    const bytes = contents.get(path) ?? original
    const updated = replaceIn(bytes, (text) => text.replaceAll(ENTRY, revise))
    if (updated !== bytes) revised.set(path, updated)
  }
  return revised
}

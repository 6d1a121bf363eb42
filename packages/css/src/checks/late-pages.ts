import { existsSync, readFileSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { globSync } from 'tinyglobby'
import { replacer } from '../edits/replace.ts'
import { decode } from '#shared/site/encoding'
import { readInside } from '#shared/site/folder'
import { type Changes, isPagePath, isSheetPath, type Site } from '../site/site.ts'
import { someOf } from '../support/missing-evidence.ts'
import { hashOf } from '#shared/support/hash'
import { checkAtExit, type ExitReport } from './at-exit.ts'
import { RemovedSelectors } from './removed-selectors.ts'

interface PrunedSheet {
  oldPath: string
  path: string
  removed: RemovedSelectors
}

/** File systems round the time of a change, FAT by this much. */
const CLOCK_SLACK_MS = 2000
const REMEDY =
  'Take the plugin out and run `unladen-css prune` on the finished output, or list the sources of these pages in `content`.'

/** Checks at the end of the build for pages that were written after pruning. Call it before the changes are written. */
export function watchForLatePages(folders: string[], site: Site, changes: Changes): void {
  const rename = replacer(changes)
  const onDisk = (path: string): Buffer | undefined => folders.map((folder) => readInside(folder, path)).find(Boolean)
  const sheets = site.files.filter(isSheetPath).flatMap((oldPath): PrunedSheet[] => {
    const [before, after] = [site.read(oldPath), changes.contents.get(oldPath)]
    const path = rename(oldPath)
    if (!before || !after) return []
    // A later step may have put rules back.
    return [{ oldPath, path, removed: new RemovedSelectors(before, () => [after, onDisk(path) ?? before]) }]
  })
  if (sheets.length === 0) return checkAtExit(folders[0], () => [])
  const seen = new Map(
    site.files.filter(isPagePath).map((path) => [path, hashOf(changes.contents.get(path) ?? site.read(path) ?? '')]),
  )
  const seenHashes = new Set(seen.values())
  const prunedAt = Date.now() - CLOCK_SLACK_MS

  checkAtExit(folders[0], () => {
    const unseen: string[] = []
    const broken: string[] = []
    for (const { path, bytes } of folders.flatMap((folder) => pagesSince(folder, prunedAt))) {
      if (seenHashes.has(hashOf(bytes))) continue
      const html = decode(bytes).text
      const isMentioned = (file: string): boolean => html.includes(posix.basename(file))
      const missing = sheets.find((sheet) => isMentioned(sheet.oldPath) && !onDisk(sheet.oldPath) && onDisk(sheet.path))
      const linked = sheets.filter((sheet) => isMentioned(sheet.path) && onDisk(sheet.path))
      const isNew = !seen.has(path)
      // A page that we saw has usually just been minified, which a quick look at its classes can tell.
      const candidates = html.includes('unladen-guard-')
        ? []
        : linked.filter(({ removed }) => isNew || removed.hasClassOf(html))
      const lost = candidates.map(({ removed }) => removed.firstMatchIn(html)).find(Boolean)
      if (missing) broken.push(`${path} (it links ${missing.oldPath}, which is now ${missing.path})`)
      else if (lost) broken.push(`${path} (it needs \`${lost}\`)`)
      else if (isNew && linked.length > 0) unseen.push(path)
    }
    return findings(broken, unseen)
  })
}

function pagesSince(folder: string, time: number): { path: string; bytes: Buffer }[] {
  if (!existsSync(folder)) return []
  return globSync('**/*.{html,htm}', { cwd: folder, ignore: ['**/node_modules'] })
    .sort()
    .filter((path) => statSync(join(folder, path)).mtimeMs >= time)
    .map((path) => ({ path, bytes: readFileSync(join(folder, path)) }))
}

function findings(broken: string[], unseen: string[]): ExitReport[] {
  const found: ExitReport[] = []
  if (broken.length > 0) {
    const message = `${someOf(broken)}: written after the CSS was pruned, and has lost styles. Do not deploy this build. ${REMEDY}`
    found.push({ message, failsBuild: true })
  }
  if (unseen.length > 0) {
    const message = `${someOf(unseen)}: written after the CSS was pruned. The HTML needs no rule that was removed, but scripts of its own might. ${REMEDY}`
    found.push({ message, failsBuild: false })
  }
  return found
}

// The markup that a build ships without editing it.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeLiveNeeds, findLiveNeeds } from '#shared/site/live-needs'
import type { SiteFiles } from '#shared/site/site'
import { isFile } from '../files/locate.ts'
import { LaterError } from '../support/messages.ts'

/** Fails the build if a script in one of these files would run without what it needs. */
export function checkUnedited(files: Pick<SiteFiles, 'files' | 'read'>, folder = ''): void {
  const place = findLiveNeeds(files)
  if (place) throw new LaterError(folder + place, describeLiveNeeds('this file is shipped as it is'))
}

/** @param name What the folder is called in a message. */
export function checkPublicFolder(folder: string, name: string): void {
  if (!existsSync(folder)) return
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => path.replaceAll('\\', '/'))
  const read = (path: string) => (isFile(join(folder, path)) ? readFileSync(join(folder, path)) : undefined)
  checkUnedited({ files: files.sort(), read }, `${name}/`)
}

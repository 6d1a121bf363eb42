// From the URL in a tag to a file of the project.
import { statSync } from 'node:fs'
import { dirname, join, posix, relative, resolve, sep } from 'node:path'
import { isExternal, splitUrl } from '../support/urls.ts'

/** Where a noted script's content is. `served` is its path in the site, and `suffix` its URL's query and fragment. */
export type Location =
  | { type: 'file'; path: string; served: string; suffix: string }
  | { type: 'public'; path: string; url: string; suffix: string }
  | { type: 'module'; reference: string }
  | { type: 'missing' }

export interface Project {
  root: string
  /** Vite's folder of files that are copied as they are. */
  publicDir: string | undefined
  base: string
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

export const pathFrom = (root: string, path: string): string => relative(root, path).split(sep).join('/')

/** `node_modules/x` may have been hoisted to a folder above. */
function* hoisted(root: string, path: string): Generator<string> {
  const [, inPackage] = /(?:^|\/)(node_modules\/.+)/.exec(path) ?? []
  for (let folder = root; inPackage && folder !== dirname(folder);) yield join((folder = dirname(folder)), inPackage)
}

/**
 * @param page The page's path from the root.
 * @param exists What counts as being there, outside the public folder.
 * @returns Nothing for a URL on another origin.
 */
export function locateFile(
  url: string,
  page: string,
  project: Project,
  baseHref?: string,
  exists = isFile,
): Location | undefined {
  if (isExternal(url) || (baseHref && isExternal(baseHref))) return undefined
  const { root, publicDir, base } = project
  const [written, suffix] = splitUrl(url)
  const [from] = splitUrl(baseHref ?? '')
  const folderOf = (path: string) => path.slice(0, path.lastIndexOf('/') + 1)
  const folder = from.startsWith('/') ? folderOf(from) : `/${folderOf(page)}${folderOf(from)}`
  const absolute = written.startsWith('/') ? written : folder + written
  // The author may have written the base into the URL, as `%BASE_URL%` does.
  const paths =
    base.startsWith('/') && absolute.startsWith(base) ? [absolute, absolute.slice(base.length - 1)] : [absolute]

  for (const path of paths) {
    const served = posix.normalize(path).slice(1)
    if (publicDir && isFile(join(publicDir, served))) {
      return { type: 'public', path: join(publicDir, served), url: served, suffix }
    }
    // `..` may lead out of the root on disk, though not in a browser.
    const file = [resolve(root, `.${path}`), join(root, served), ...hoisted(root, served)].find(exists)
    if (file) return { type: 'file', path: file, served: served.replace(/\/$/, ''), suffix }
  }
  return { type: 'missing' }
}

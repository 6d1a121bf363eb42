import { dirname, posix, relative, resolve } from 'node:path'
import picomatch from 'picomatch'
import { globSync } from 'tinyglobby'
import { UnladenError } from '../support/error.ts'
import { isGlob } from './pages.ts'
import { folderSite, isInside, targetOf, toPosix } from '#shared/site/folder'
import type { Site } from './site.ts'

export interface ProjectSite {
  site: Site
  /** The `pages` option, with globs turned into paths within the site. */
  pages: string[]
  /** The pages' own files. */
  files: string[]
  pathOf(file: string): string
  fileOf(path: string): string
}

function commonFolder(folders: string[]): string {
  let common = folders[0] as string
  while (dirname(common) !== common && !folders.every((folder) => isInside(common, folder))) common = dirname(common)
  return common
}

/** The project around pages that are no part of any output, to read but not to change. `inside` must be within it. */
export function projectSite(entries: string[], cwd: string, inside: string[]): ProjectSite {
  const globs = entries.filter(isGlob)
  const files = globSync(globs, { cwd, absolute: true }).map((file) => resolve(file))
  if (files.length === 0 && globs.length > 0) {
    throw new UnladenError(`Option \`pages\`: \`${globs.join('`, `')}\` matches no file in ${cwd}. Fix the glob.`)
  }
  const pagesFolder = commonFolder(files.length > 0 ? files.map((file) => dirname(file)) : [cwd])
  const root = commonFolder([pagesFolder, ...inside, ...(isInside(cwd, pagesFolder) ? [cwd] : [])])
  const pathOf = (file: string): string => toPosix(relative(root, file))

  // Any folder above the pages may be what the server takes for `/`.
  const roots = pathOf(pagesFolder)
    .split('/')
    .map((_name, depth, names) => names.slice(0, names.length - depth).join('/'))
  // Vite serves `public/` from `/` too.
  const publics = [...new Set([...roots, ''])].map((folder) => posix.join(folder, 'public'))
  const site = folderSite(root, (name) => name.startsWith('.') || name === 'node_modules')
  const chosen = files.map(pathOf)
  return {
    site: {
      ...site,
      files: [...new Set([...site.files, ...chosen])].sort(),
      roots: [...roots.filter(Boolean), ...publics],
      isReadOnly: () => true,
    },
    pages: [...(globs.length > 0 ? chosen : ['!**']), ...entries.filter((entry) => !isGlob(entry))],
    files,
    pathOf,
    fileOf: (path) => resolve(root, path),
  }
}

/** The folders in which a new file could match one of the globs. */
export function globFolders(globs: string[], cwd: string): { dir: string; glob: string }[] {
  return globs.flatMap((pattern) => {
    const { base, glob, negated } = picomatch.scan(pattern, { unescape: true })
    const dir = resolve(cwd, base)
    return !negated && targetOf(dir)?.isDirectory() ? [{ dir, glob: glob || '**/*' }] : []
  })
}

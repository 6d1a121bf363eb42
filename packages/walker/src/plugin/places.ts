import { isAbsolute, join, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Environment, ResolvedConfig } from 'vite'
import { WalkerError } from '../support/errors.ts'
import { normalizeBase } from '../http/path.ts'

/** Where this package's own code is. */
export const ownFolder = fileURLToPath(new URL('..', import.meta.url))

/** The packages that walker's part of a built server imports. */
export const libraries = ['cookie', 'fastest-levenshtein', 'fresh', 'mrmime', 'range-parser']

export const slashed = (path: string) => path.replaceAll(sep, '/')

/** The specifier, with its quotes, by which generated code imports a module of this package. */
export const ownModule = (path: string) => JSON.stringify(slashed(join(ownFolder, path)))

/** True of an import that gives a file's text or URL, and does not run or apply it. */
export const isImportedAsValue = (id: string) => /[?&](?:inline|raw|url|transform-only)\b/.test(id)

export const isSheet = (id: string) =>
  /\.(?:css|less|s[ac]ss|styl|stylus|pcss|postcss|sss)(?:$|\?)/.test(id) && !isImportedAsValue(id)

export const isRelativeBase = (base: string | undefined) => base === '' || base === './'

/** The path under which the site is served. A relative base says nothing of it, and a CDN's is for the files alone. */
export const servedBase = (base: string) => (/^\/(?!\/)/.test(base) ? normalizeBase(base) : '/')

/** Whether `path` is `folder` or lies within it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

export function outDirs({ root, environments }: ResolvedConfig): { clientDir: string; serverDir: string } {
  const clientDir = resolve(root, environments.client!.build.outDir)
  const serverDir = resolve(root, environments.ssr!.build.outDir)
  if (isWithin(clientDir, serverDir) || isWithin(serverDir, clientDir)) {
    throw new WalkerError(
      `The client is built into ${clientDir} and the server into ${serverDir}: one would hold the other, and ` +
        'server code must not be served. Set `build.outDir` alone, or give each environment a folder of its own.',
    )
  }
  return { clientDir, serverDir }
}

type Resolver = (id: string) => Promise<{ id: string } | null>

/** Finds a module that an option names, written with or without a leading slash or an extension. */
export async function findModule(environment: Environment, resolveId: Resolver, option: string, path: string) {
  const { root } = environment.config
  const found = (await resolveId(slashed(join(root, path)))) ?? (await resolveId(path))
  if (found) return found.id
  throw new WalkerError(`walker(): Option \`${option}\` is "${path}", which is not in ${root}. Give a path from there.`)
}

// The sources of scripts as the dev server serves them.
import { readFileSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import type { DevEnvironment, ViteDevServer } from 'vite'
import { readText } from '#shared/site/encoding'
import type { Link, Source } from '../code/source.ts'
import { type Location, pathFrom } from '../files/locate.ts'
import { encodePath } from '../support/urls.ts'
import type { DevFiles } from './dev-files.ts'

/** The code of a module and of the project's own modules that it reaches. Packages and Vite's client are left out. */
export async function moduleSource(client: DevEnvironment, entry: string): Promise<Source> {
  const seen = new Set<string>()
  let partial = false
  const visit = async (url: string): Promise<string[]> => {
    partial ||= url.includes('/node_modules/') && !url.includes('/vite/dist/')
    if (seen.has(url) || /\/node_modules\/|^\/@vite\/|\.css\b/.test(url)) return []
    seen.add(url)
    // The browser will ask for it too, and Vite reports the fault then.
    const result = await client.transformRequest(url).catch(() => null)
    if (!result) return []
    const imported = [...((await client.moduleGraph.getModuleByUrl(url))?.importedModules ?? [])]
    const nested = await Promise.all(imported.filter(({ type }) => type === 'js').map((module) => visit(module.url)))
    return [result.code, ...nested.flat()]
  }
  const code = await visit(entry)
  return { code, partial }
}

export function devUrl({ config }: ViteDevServer, path: string): string {
  return (config.server.origin ?? '') + config.base + encodePath(path)
}

export async function devSource(
  server: ViteDevServer,
  files: DevFiles,
  location: Location,
  charset?: string,
): Promise<(Source & { link: Link }) | undefined> {
  const { root } = server.config
  if (location.type === 'missing') return undefined
  if (location.type !== 'module') {
    const path = location.type === 'public' ? location.url : files.offer(location.path, root)
    return {
      link: { url: devUrl(server, path) + location.suffix },
      code: [readText(readFileSync(location.path), charset)],
    }
  }

  const id = location.reference
  const inRoot = pathFrom(root, id)
  const path = inRoot.startsWith('../') || isAbsolute(inRoot) ? `@fs/${id.replace(/^\//, '')}` : inRoot
  const { client } = server.environments
  const source = await moduleSource(client, `/${path}`)
  // Importers ask for an updated module under a new URL, and it must be the same one or it runs twice.
  const updated = client.moduleGraph.getModuleById(id)?.lastHMRTimestamp
  return { link: { url: devUrl(server, path) + (updated ? `?t=${updated}` : '') }, ...source }
}

import { statSync } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { join } from 'node:path'
import type { ResolvedConfig } from 'vite'
import { pathOf, stripBase } from '../../http/path.ts'
import { isWithin, servedBase } from '../places.ts'

/**
 * Who is asked first. Vite takes `/package` for package.json and serves any file of the project, so the site cannot
 * simply come after it; and a site may have a child of any name, so it cannot simply come first.
 *
 * - `vite`: one of Vite's own URLs, a public file, or a module. What Vite passes on still reaches the site.
 * - `either`: the site, and Vite if the site has no such page, because there is a file of that name.
 */
export function routeOf(req: IncomingMessage, config: ResolvedConfig): 'vite' | 'site' | 'either' {
  const target = req.url ?? '/'
  if (isProxied(config.server.proxy, target) || req.headers.accept === 'text/x-vite-ping') return 'vite'
  if (req.method !== 'GET' && req.method !== 'HEAD') return 'site'

  const whole = pathOf(target)
  const path = stripBase(whole, servedBase(config.base))
  // Vite redirects the root to the base.
  if (path === undefined) return whole === '/' ? 'vite' : 'site'
  if (isFile(config.publicDir, path)) return 'vite'

  const destination = req.headers['sec-fetch-dest']
  if (/^(?:document|i?frame)$/.test(String(destination))) {
    return config.assetsInclude(path) && isFile(config.root, path) ? 'either' : 'site'
  }
  if (viteUrl.test(path) || viteQuery.test(target) || (destination && destination !== 'empty')) return 'vite'
  if (!isFile(config.root, path.replace(/\.map$/, ''))) return 'site'
  return code.test(path) ? 'vite' : 'either'
}

const viteUrl = /^\/(?:@(?!@)|__open-in-editor|node_modules\/)/
const viteQuery = /\.\w+\?(?:.*&)?(?:import|direct|raw|url|inline|html-proxy|worker_file)(?:[&=]|$)/
const code = /\.(?:[cm]?[jt]sx?|vue|svelte|css|s[ac]ss|less|styl|pcss|map)$/

export const isProxied = (proxy: object | undefined, target: string) =>
  Object.keys(proxy ?? {}).some((key) => (key[0] === '^' ? new RegExp(key).test(target) : target.startsWith(key)))

function isFile(folder: string, path: string): boolean {
  try {
    const file = join(folder, decodeURI(path))
    return folder !== '' && isWithin(folder, file) && statSync(file).isFile()
  } catch {
    return false
  }
}

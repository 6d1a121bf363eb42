import { statSync } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { join } from 'node:path'
import type { ResolvedConfig } from 'vite'
import { onlyReads } from '../../http/incoming.ts'
import { pathOf, stripBase } from '../../http/path.ts'
import { isWithin, servedBase } from '../places.ts'

/**
 * Who is asked first. Vite takes `/package` for package.json and serves any file of the project, so the site cannot
 * simply come after it; and a site may have a child of any name, so it cannot simply come first.
 *
 * - `vite`: one of Vite's own URLs, a public file, or a module. What Vite passes on still reaches the site.
 * - `either`: the site, and Vite if the site has no such page, because there is a file of that name.
 */
export function routeOf(
  req: IncomingMessage,
  config: ResolvedConfig,
  isInFolder: (file: string) => boolean,
): 'vite' | 'site' | 'either' {
  const target = req.url ?? '/'
  if (isProxied(config.server.proxy, target) || req.headers.accept === 'text/x-vite-ping') return 'vite'
  if (!onlyReads(req.method ?? '')) return 'site'

  const whole = pathOf(target)
  const path = stripBase(whole, servedBase(config.base))
  // Vite redirects the root to the base.
  if (path === undefined) return whole === '/' ? 'vite' : 'site'
  if (isFile(config.publicDir, path)) return 'vite'

  const destination = req.headers['sec-fetch-dest']
  if (/^(?:document|i?frame)$/.test(String(destination))) {
    return config.assetsInclude(path) && isFile(config.root, path) ? 'either' : 'site'
  }
  if (viteUrl.test(path) || viteQuery.test(target)) return 'vite'
  // A folder() is often served under its own name, where Vite would find the same file and ask no access list.
  if (!code.test(path) && isFile(config.root, path) && isInFolder(join(config.root, decodeURI(path)))) return 'either'
  if (destination && destination !== 'empty') return 'vite'
  if (!isFile(config.root, path.replace(/\.map$/, ''))) return 'site'
  return code.test(path) ? 'vite' : 'either'
}

/** For a request that names a public folder with an index.html: how to get there, as the built server would. */
export function publicIndexOf({ method = '', url = '/' }: IncomingMessage, config: ResolvedConfig) {
  const whole = pathOf(url)
  const path = onlyReads(method) && !isProxied(config.server.proxy, url) && stripBase(whole, servedBase(config.base))
  if (!path || path.includes('//') || !isFile(config.publicDir, `${path}/index.html`)) return undefined
  const isRedirect = !whole.endsWith('/')
  const query = /\?.*/.exec(url)?.[0] ?? ''
  return { url: whole + (isRedirect ? '/' : 'index.html') + query, isRedirect, goesFirst: !isRedirect && path !== '/' }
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

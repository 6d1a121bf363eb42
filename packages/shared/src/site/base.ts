import { readText } from './encoding.ts'
import { isPagePath, type SiteFiles, unescapePath } from './site.ts'

const LINKED = /\s(?:href|src)\s*=\s*["']?((?:https?:)?\/\/[^/"'\s>]+)?\/(?!\/)([^"'\s>?#]+\.(?:css|m?js))/gi
const CANONICAL = /<link\s(?=[^>]*\bcanonical\b)[^>]*?href\s*=\s*["']?(https?:\/\/[^/"'\s>]+)/i

/** Where a site was built to be served, told from the sheets and scripts that its top page links. */
export function guessBase(site: SiteFiles): string {
  const top = site.files.includes('index.html') ? 'index.html' : site.files.find(isPagePath)
  // An error page is served at any depth, so it spells the base out even where the other pages have relative URLs.
  const bases = [top, '404.html'].map((page) => baseIn(readText((page && site.read(page)) ?? ''), site.files))
  return bases.find(Boolean) ?? '/'
}

function baseIn(html: string, files: string[]): string | undefined {
  const links = [...html.matchAll(LINKED)].map(([, origin, path = '']) => ({ origin, path: unescapePath(path) }))
  const pathsAt = (host: string | undefined): string[] =>
    links.filter(({ origin }) => hostOf(origin) === host).map(({ path }) => path)

  // WordPress, Hugo and Jekyll themes write the site's own URLs in full.
  const [, canonical] = CANONICAL.exec(html) ?? []
  const prefix = canonical && prefixOf(pathsAt(hostOf(canonical)), files)
  if (prefix) return canonical + prefix
  const fromRoot = pathsAt(undefined)
  return fromRoot.length > 0 ? (prefixOf(fromRoot, files) ?? '/') : undefined
}

const hostOf = (origin: string | undefined): string | undefined => origin?.replace(/^.*\/\//, '').toLowerCase()

/** The folders that these paths have in front of the site's files, between slashes. */
function prefixOf(paths: string[], files: string[]): string | undefined {
  if (paths.some((path) => files.includes(path))) return '/'
  const segments = paths[0]?.split('/') ?? []
  const prefixes = segments.map((_name, depth) => segments.slice(0, depth + 1).join('/') + '/')
  const leadsToFiles = (prefix: string): boolean =>
    paths.every((path) => path.startsWith(prefix) && files.includes(path.slice(prefix.length)))
  const prefix = prefixes.find(leadsToFiles)
  return prefix && `/${prefix}`
}

import { readText } from './encoding.ts'
import { isPagePath, type SiteFiles, unescapePath } from './site.ts'

/** The path that a site was built to be served under, told from the sheets and scripts that its top page links. */
export function guessBase(site: SiteFiles): string {
  const page = site.files.includes('index.html') ? 'index.html' : site.files.find(isPagePath)
  const html = readText((page && site.read(page)) ?? '')
  const links = [...html.matchAll(/\s(?:href|src)\s*=\s*["']?\/(?!\/)([^"'\s>?#]+\.(?:css|m?js))/gi)].map(
    ([, path = '']) => unescapePath(path),
  )
  const segments = links[0]?.split('/') ?? []
  const prefixes = segments.map((_name, depth) =>
    segments
      .slice(0, depth)
      .map((name) => `${name}/`)
      .join(''),
  )
  if (links.some((link) => site.files.includes(link))) return '/'
  return `/${prefixes.find((prefix) => links.every((link) => link.startsWith(prefix) && site.files.includes(link.slice(prefix.length)))) ?? ''}`
}

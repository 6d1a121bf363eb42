import type { Site } from './site.ts'

/** The origin by which we know the site, whatever port it is served on during a run. */
export const SITE_ORIGIN = 'http://site.invalid'

export function resolveUrl(reference: string, base: string): URL | undefined {
  if (!URL.canParse(reference, base)) return undefined
  const url = new URL(reference, base)
  url.hash = ''
  return url
}

export const isOwn = (url: string): boolean => url.startsWith(`${SITE_ORIGIN}/`)

/** A URL as people know it: without our made-up origin, and unescaped. */
export const describeUrl = (url: string): string => unescapePath(isOwn(url) ? url.slice(SITE_ORIGIN.length) : url)

export function unescapePath(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

const escapePath = (path: string): string => path.replaceAll(/[%?#\\]/g, encodeURIComponent)

/** Translates between a site's files and the URLs that they are served at. */
export class Addresses {
  readonly #site: Site
  readonly #base: URL

  constructor(site: Site) {
    this.#site = site
    this.#base = new URL(site.base.replace(/\/?$/, '/'), SITE_ORIGIN)
  }

  urlOf(path: string): string {
    return new URL(`./${escapePath(path)}`, SITE_ORIGIN + this.#base.pathname).href
  }

  /** The path that a URL has within the site, whether or not a file is there. */
  pathOf(href: string): string | undefined {
    const { origin, pathname } = new URL(href)
    const path = unescapePath(pathname)
    const base = unescapePath(this.#base.pathname)
    if ((origin === SITE_ORIGIN || origin === this.#base.origin) && path.startsWith(base))
      return path.slice(base.length)
    // A bundler can put any host in front of an asset, but its hashed name gives it away.
    for (const file of this.#site.hashes?.keys() ?? []) if (path.endsWith(`/${file}`)) return file
    return undefined
  }

  /** The file that a static host would answer with. */
  fileOf(href: string): string | undefined {
    const path = this.pathOf(href)
    if (path === undefined) return undefined
    const folder = path.replace(/(?<=[^/])$/, '/')
    const candidates = [path, `${folder}index.html`, `${folder}index.htm`, `${path}.html`]
    const rooted = (this.#site.roots ?? []).map((root) => `${root}/${path}`)
    // A folder that was copied from macOS spells its accents in another way.
    return [...candidates, path.normalize('NFC'), path.normalize('NFD'), ...rooted].find((file) =>
      this.#site.read(file),
    )
  }
}

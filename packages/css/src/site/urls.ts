import { posix } from 'node:path'
import { cdnUrlOf } from '#shared/cdn/urls'
import { unescapePath } from '#shared/site/site'
import { memoize } from '#shared/support/memoize'
import type { Site } from './site.ts'

/** The origin by which we know the site, whatever port it is served on during a run. */
export const SITE_ORIGIN = 'http://site.invalid'

/** The start of a URL, as it is written, that names a host. */
export const OTHER_HOST = /^(?:https?:)?\/\//i

export function resolveUrl(reference: string, base: string): URL | undefined {
  try {
    const url = new URL(reference, base)
    if (url.href.includes('#')) url.hash = ''
    return url
  } catch {
    return undefined
  }
}

export const isOwn = (url: string): boolean => url.startsWith(`${SITE_ORIGIN}/`)

/** A URL as people know it: without our made-up origin, and unescaped. */
export const describeUrl = (url: string): string => unescapePath(isOwn(url) ? url.slice(SITE_ORIGIN.length) : url)

const escapePath = (path: string): string => path.replaceAll(/[%?#\\]/g, encodeURIComponent)

/** Translates between a site's files and the URLs that they are served at. */
export class Addresses {
  readonly #site: Site
  readonly #base: URL
  #listed: ReturnType<typeof indexFiles> | undefined

  constructor(site: Site) {
    this.#site = site
    this.#base = new URL(site.base.replace(/\/?$/, '/'), SITE_ORIGIN)
  }

  readonly urlOf = memoize((path) =>
    this.#site.cdn?.files.has(path) ? path : new URL(`./${escapePath(path)}`, SITE_ORIGIN + this.#base.pathname).href,
  )

  /** The path that a URL has within the site, whether or not a file is there. */
  pathOf(href: string): string | undefined {
    const { origin, pathname } = new URL(href)
    // Hosts take `a//b` and `a%2Fb` for `a/b`.
    const path = posix.normalize(unescapePath(pathname))
    const base = unescapePath(this.#base.pathname)
    if ((origin === SITE_ORIGIN || origin === this.#base.origin) && path.startsWith(base))
      return path.slice(base.length)
    // A bundler can put any host in front of an asset, but its hashed name gives it away.
    for (const file of this.#site.hashes?.keys() ?? []) if (path.endsWith(`/${file}`)) return file
    return undefined
  }

  /** The file that a static host would answer with. Each file has one path, however many URLs lead to it. */
  readonly fileOf = memoize((href) => this.#find(href))

  #find(href: string): string | undefined {
    const path = this.pathOf(href)
    if (path === undefined) return this.#onCdn(href)
    const folder = path.replace(/(?<=[^/])$/, '/')
    const rooted = (this.#site.roots ?? []).map((root) => `${root}/${path}`)
    const candidates = [path, `${folder}index.html`, `${folder}index.htm`, `${path}.html`, ...rooted]
    const listed = (this.#listed ??= indexFiles(this.#site.files))
    const file =
      candidates.find((one) => listed.exact.has(one)) ??
      candidates.map((one) => listed.folded.get(fold(one))).find(Boolean) ??
      candidates.find((one) => this.#site.read(one))
    return file && (this.#site.realPath?.(file) ?? file)
  }

  /** The path of a file on a CDN is its URL. */
  #onCdn(href: string): string | undefined {
    const url = cdnUrlOf(href)
    return url && this.#site.cdn?.files.has(url) ? url : undefined
  }
}

/** Many disks and hosts ignore case, and a folder that was copied from macOS spells its accents in another way. */
export const fold = (path: string): string => path.normalize('NFC').toLowerCase()

const indexFiles = (files: string[]) => ({
  exact: new Set(files),
  folded: new Map(files.map((path) => [fold(path), path])),
})

/** The way from a file to another, as a relative URL. */
export const relativeUrl = (from: string, to: string): string =>
  posix
    .relative(posix.dirname(`/${from}`), `/${to}`)
    .split('/')
    .map(encodeURIComponent)
    .join('/')

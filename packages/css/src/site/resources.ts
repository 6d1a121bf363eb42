import { lookup } from 'mrmime'
import { causeOf } from '../support/error.ts'
import { fingerprintOf } from '#shared/support/hash'
import type { Settings } from '../support/options.ts'
import { memoize } from '#shared/support/memoize'
import { type AssembledPage, expandIncludes } from './includes.ts'
import { isPagePath, type Site } from './site.ts'
import { Addresses, describeUrl, isOwn } from './urls.ts'

export interface Resource {
  bytes: Buffer
  type: string
  /** Set if it is a file of the site. */
  path?: string
  /** Set if a redirect led to it. */
  finalUrl?: string
}

export type Loaded = Resource | { bytes?: undefined; failure: string }

/** Whatever a page can ask for: the site's files, what its server renders, and what allowed hosts answer. */
export class Resources {
  readonly site: Site
  readonly addresses: Addresses
  /** The hosts of pages that were given as URLs count as allowed. */
  readonly allowedHosts: string[]
  readonly #settings: Pick<Settings, 'ignoreHosts' | 'timeout'>
  readonly #liveHosts: string[]
  readonly #fetched = new Map<string, Promise<Loaded>>()
  readonly #fingerprints = new Map<string, Promise<string>>()
  /** Routes that a single-page app answers with its one page. */
  readonly routes = new Map<string, string>()
  /** Whether anything came from another host. It may change at any time, so the run must not be cached. */
  usedNetwork = false

  constructor(site: Site, settings: Pick<Settings, 'allowHosts' | 'ignoreHosts' | 'pages' | 'timeout'>) {
    this.site = site
    this.addresses = new Addresses(site)
    this.#settings = settings
    this.#liveHosts = settings.pages.filter((page) => isLiveUrl(page)).map((page) => new URL(page).host)
    this.allowedHosts = [...settings.allowHosts, ...this.#liveHosts]
  }

  isAllowed(url: string): boolean {
    return isListed(url, this.allowedHosts)
  }

  /** Whether it is on the host of a page that was given as a URL. */
  isLive(url: string): boolean {
    return isListed(url, this.#liveHosts)
  }

  isIgnored(url: string): boolean {
    const { ignoreHosts } = this.#settings
    return isOwn(url) ? ignoreHosts.some((entry) => describeUrl(url).startsWith(entry)) : isListed(url, ignoreHosts)
  }

  /** Whether it is on another host, which the user has not allowed. */
  isBlocked(url: string): boolean {
    return /^(?:http|ws)s?:/.test(url) && !isOwn(url) && !this.isAllowed(url) && !this.addresses.fileOf(url)
  }

  file(url: string): Resource | undefined {
    const path = this.addresses.fileOf(url) ?? this.routes.get(url)
    if (path === undefined) return undefined
    const bytes = (isPagePath(path) && this.assembled(path)?.bytes) || this.site.read(path)
    return bytes && { bytes, path, type: this.site.cdn?.files.get(path)?.type ?? typeOf(path) }
  }

  /** A file with its server-side includes put in. Nothing if it has none. */
  readonly assembled = memoize((path): AssembledPage | undefined => {
    const bytes = this.site.read(path)
    const read = (url: string): Buffer | undefined => {
      const file = this.addresses.fileOf(url)
      return file === undefined ? undefined : this.site.read(file)
    }
    return bytes && expandIncludes(bytes, this.addresses.urlOf(path), read)
  })

  async load(url: string): Promise<Loaded> {
    const file = this.file(url)
    if (file) return file
    if (this.isBlocked(url)) return { failure: 'its host is blocked' }
    if (isOwn(url) && !this.site.server) return { failure: 'there is no such file' }
    const fetching = this.#fetched.get(url) ?? this.#fetch(url)
    this.#fetched.set(url, fetching)
    return fetching
  }

  /** Changes whenever the answer to the URL does. */
  fingerprint(url: string): Promise<string> {
    const fingerprint =
      this.#fingerprints.get(url) ?? this.load(url).then(({ bytes }) => (bytes ? fingerprintOf(bytes) : ''))
    this.#fingerprints.set(url, fingerprint)
    return fingerprint
  }

  async #fetch(url: string, redirectsLeft = 10): Promise<Loaded> {
    const signal = AbortSignal.timeout(this.#settings.timeout)
    try {
      const server = isOwn(url) ? this.site.server : undefined
      if (!server && !url.startsWith('data:')) this.usedNetwork = true
      const response = await (server ?? globalThis).fetch(new Request(url, { signal, redirect: 'manual' }))
      const location = response.headers.get('location')
      const target = location && new URL(location, url).href
      if (target && response.status >= 300 && response.status < 400) return await this.#follow(target, redirectsLeft)
      if (!response.ok) return { failure: `the server answered ${response.status}` }
      const chunks: Uint8Array[] = []
      await response.body?.pipeTo(new WritableStream({ write: (chunk) => void chunks.push(chunk) }), { signal })
      return { bytes: Buffer.concat(chunks), type: response.headers.get('content-type')?.split(';')[0] ?? '' }
    } catch (error) {
      return { failure: causeOf(error) }
    }
  }

  async #follow(target: string, redirectsLeft: number): Promise<Loaded> {
    if (redirectsLeft === 0) return { failure: 'it redirects too often' }
    if (this.isBlocked(target)) return { failure: `it redirects to ${target}, whose host is blocked` }
    const loaded = this.file(target) ?? (await this.#fetch(target, redirectsLeft - 1))
    return loaded.bytes ? { finalUrl: target, ...loaded } : loaded
  }
}

export const isLiveUrl = (page: string): boolean => /^https?:\/\//i.test(page) && URL.canParse(page)

const typeOf = (path: string): string =>
  /\.cjs$/i.test(path) ? 'text/javascript' : (lookup(path) ?? 'application/octet-stream')

export function isListed(url: string, hosts: string[]): boolean {
  const { host, hostname } = new URL(url)
  return hosts.some(
    (entry) => entry === host || entry === hostname || (entry.startsWith('*') && hostname.endsWith(entry.slice(1))),
  )
}

import { addressOf } from '../http/address.ts'
import { toRequest } from '../http/body.ts'
import { CookieJar, type CookieSource } from '../http/cookies.ts'
import { isCredential, wereCredentialsRead, watchCredentials } from '../http/credentials.ts'
import { isCrossSite } from '../http/cross-site.ts'
import { asViewGave, conditionHeaders } from '../http/etag.ts'
import type { Incoming } from '../http/incoming.ts'
import { maxPathLength, type Segments, splitPath, stripBase } from '../http/path.ts'
import { slashRedirect } from '../http/trailing-slash.ts'
import { after, attempt, type Awaitable, ignore } from '../support/awaitable.ts'
import { httpError, message } from '../support/errors.ts'
import { listOf } from '../support/options.ts'
import { AccessLists, toPrincipals } from './access.ts'
import type { Places } from './ancestry.ts'
import { bodyLimitOf, type Definition } from './definition.ts'
import type { Info } from './info.ts'
import type { UrlFunction, UrlStep } from './url-steps.ts'
import { urlOf } from './url.ts'
import type { View } from './views.ts'
import { descend, type Walk } from './walk.ts'

const nowhere: Segments = { names: [], walkable: 0 }

export const crossSiteError = () => httpError(403, 'The request comes from another site.')

/** The state of one request on its way through a site. */
export class Exchange implements Walk, CookieSource {
  readonly site: Definition
  readonly incoming: Incoming
  readonly base: string
  readonly names: string[]
  readonly walkable: number
  readonly objects: unknown[] = []
  readonly cookies = new CookieJar(this)
  readonly info: Info
  /** The status for a path that cannot be walked: a bad one, or one outside the base. */
  readonly refusal: 400 | 404 | 414 | undefined
  readonly isCrossSite: boolean
  /** Whether another Accept header could have led to another view. */
  variesOnAccept = false
  /** Whether no view of the site, not even an error view, had anything to say. */
  isUnhandled = false
  /** Whether a view has answered with a stream that runs the site's code. */
  hasLateParts = false
  readonly #declaredLength: number
  #bodyLimit: number
  #hasReadCredentials = false
  #accessLists: AccessLists | undefined
  #places: Places | undefined
  #hasReadTooMuch = false
  #request: Request | undefined
  #principals: Promise<readonly string[]> | undefined

  constructor(site: Definition, incoming: Incoming, base = site.base) {
    this.site = site
    this.incoming = incoming
    this.base = base
    const { path } = incoming
    const rest = stripBase(path, base)
    const segments = path.length > maxPathLength ? 414 : path[0] !== '/' ? 400 : rest ? splitPath(rest) : 404
    const refused = typeof segments === 'number'
    this.refusal = refused ? segments : undefined
    this.names = (refused ? nowhere : segments).names
    this.walkable = (refused ? nowhere : segments).walkable
    this.#declaredLength = Number(incoming.header('content-length') ?? 0)
    this.#bodyLimit = bodyLimitOf(site)
    const { trustedOrigins } = site.options
    this.isCrossSite = trustedOrigins !== false && isCrossSite(incoming, trustedOrigins, this.#trustsProxy)
    this.info = new ExchangeInfo(this)
  }

  get #trustsProxy() {
    return Boolean(this.site.options.trustProxy)
  }

  /** Whether the body is known to be over the limit. */
  get overflowed(): boolean {
    return this.#hasReadTooMuch || this.#declaredLength > this.#bodyLimit
  }

  /** Whether the site has looked at who is asking, so that its answer may be for this visitor alone. */
  get isPersonal(): boolean {
    if (this.#hasReadCredentials || this.cookies.hasChanges || this.incoming.wasEnvRead) return true
    if (this.#principals && this.site.options.principals) return true
    return this.#request !== undefined && wereCredentialsRead(this.#request)
  }

  get accessLists(): AccessLists {
    return (this.#accessLists ??= new AccessLists(this.site, this.info))
  }

  get awaitedPlaces(): Places {
    return (this.#places ??= new Map())
  }

  limitBodyFor(view: View): void {
    this.#bodyLimit = view.bodyLimit ?? this.#bodyLimit
  }

  get origin() {
    return this.incoming.origin(this.#trustsProxy)
  }

  get secrets() {
    return listOf(this.site.options.secret)
  }

  get cookieHeader() {
    return this.header('cookie') ?? ''
  }

  get request(): Request {
    return (this.#request ??= this.#makeRequest())
  }

  #makeRequest(): Request {
    const request = toRequest(this.incoming, this.#trustsProxy, {
      limit: () => this.#bodyLimit,
      // Middleware runs before the refusal, and must not act on such a body either.
      refusal: () => (this.isCrossSite ? crossSiteError() : this.overflowed ? httpError(413) : undefined),
      onOverflow: () => (this.#hasReadTooMuch = true),
    })
    return watchCredentials(this.#withViewTags(request))
  }

  /** A header of the request, with any ETags in it as the view gave them. */
  header(name: string): string | undefined {
    this.#hasReadCredentials ||= isCredential(name)
    const value = this.incoming.header(name) ?? undefined
    return value && asViewGave(name, value, this.site.buildId)
  }

  #withViewTags(request: Request): Request {
    const changed = conditionHeaders.filter((name) => this.incoming.header(name)?.includes('~'))
    if (changed.length === 0) return request
    // One without a body may be the runtime's own, whose headers cannot be set.
    const own = request.body ? request : new Request(request)
    for (const name of changed) own.headers.set(name, this.header(name)!)
    return own
  }

  findRoot(): Awaitable<unknown> {
    const { root } = this.site.options
    return typeof root === 'function' ? root(this.request, this.info) : root
  }

  walk(): Awaitable<void> {
    return after(this.findRoot(), (found) => {
      this.objects.push(found)
      return descend(this.site.lookups, this, this.info)
    })
  }

  /** Where `trailingSlash` sends this request, if anywhere. */
  redirect(): string | undefined {
    const { trailingSlash } = this.site.options
    const path = trailingSlash && slashRedirect(this.incoming.path, this.base, trailingSlash)
    return path && path + this.incoming.query.replace(/[^!-~]+/g, encodeURIComponent)
  }

  principals(): Promise<readonly string[]> {
    const ask = async () => toPrincipals((await this.site.options.principals?.(this.request, this.info)) ?? [])
    return (this.#principals ??= ask())
  }

  /** Tells the site's owner of a fault. */
  report(error: unknown): void {
    // Work that was stopped because the client left is not a fault.
    if (this.#request?.signal.aborted && (error as Error | undefined)?.name === 'AbortError') return
    const log = (what: unknown) => console.error('%s', message(`${this.incoming.method} ${this.incoming.path}:`), what)
    const { onError } = this.site.options
    if (!onError) return log(error)
    attempt(
      () => after(onError(error, this.request), ignore),
      (second) => [error, second].forEach(log),
    )
  }
}

class ExchangeInfo implements Info {
  readonly #exchange: Exchange
  readonly state = {}
  readonly method: string
  readonly path: string
  readonly cookies: CookieJar
  readonly address: string | undefined

  constructor(exchange: Exchange) {
    const { incoming, site } = exchange
    this.#exchange = exchange
    this.method = incoming.method
    this.path = incoming.path
    this.cookies = exchange.cookies
    // Read at once, since a socket forgets it when the client leaves.
    this.address = addressOf(incoming, site.options.trustProxy)
  }

  get request() {
    return this.#exchange.request
  }

  get env() {
    return this.#exchange.incoming.env
  }

  get url() {
    const url = (object: unknown, ...more: UrlStep[]) => {
      const exchange = this.#exchange
      const { site, names } = exchange
      const { root } = site.options
      // Middleware runs before the walk, when only a root that is no function is known.
      const objects = exchange.objects.length > 0 || typeof root === 'function' ? exchange.objects : [root]
      return urlOf(exchange, { site, info: this, names, objects }, object === null ? objects[0] : object, more)
    }
    return url as UrlFunction
  }

  get header() {
    return (name: string) => this.#exchange.header(name.toLowerCase())
  }
}

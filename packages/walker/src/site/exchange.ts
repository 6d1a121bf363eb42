import { after, attempt, type Awaitable, ignore } from '../support/awaitable.ts'
import { message, WalkerError } from '../support/errors.ts'
import { show } from '../support/options.ts'
import { allows, findRuling, type Ruling } from './access.ts'
import { guardBody } from '../http/body.ts'
import type { Definition } from './definition.ts'
import { maxPathLength, pathOf, type Segments, splitPath, stripBase } from '../http/path.ts'
import type { Visit } from './types.ts'
import { type UrlStep, urlOf } from './url.ts'
import type { Asking } from './views.ts'
import { contextOf, descend, viewNameOf, type Walk } from './walk.ts'

/** A request in the least that a walk needs of it. A server makes the `Request` only if the site asks. */
export interface Incoming extends Asking {
  /** As `pathOf` gives it. */
  readonly path: string
  toRequest(): Request
}

export const fromRequest = (request: Request): Incoming => ({
  method: request.method.toUpperCase(),
  path: pathOf(request.url.replace(/^[^/]*\/\/[^/]*|#.*/g, '')),
  header: (name) => request.headers.get(name),
  toRequest: () => request,
})

const defaultBodyLimit = 10 * 2 ** 20
const nowhere: Segments = { names: [], walkable: 0 }

/** The state of one request on its way through a site. */
export class Exchange implements Walk {
  readonly site: Definition
  readonly incoming: Incoming
  readonly base: string
  readonly names: string[]
  readonly walkable: number
  readonly objects: unknown[] = []
  /** The status for a path that cannot be walked: a bad one, or one outside the base. */
  readonly refusal: 400 | 404 | 414 | undefined
  /** Whether the body is known to be over the limit. */
  overflowed: boolean
  /** Whether no view of the site, not even an error view, had anything to say. */
  unclaimed = false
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
    this.overflowed = Number(incoming.header('content-length')) > this.#bodyLimit
  }

  get #bodyLimit() {
    return this.site.options.bodyLimit ?? defaultBodyLimit
  }

  get request(): Request {
    return (this.#request ??= guardBody(this.incoming.toRequest(), this.#bodyLimit, () => (this.overflowed = true)))
  }

  walk(): Awaitable<void> {
    const { root } = this.site.options
    return after(typeof root === 'function' ? root(this.request) : root, (found) => {
      this.objects.push(found)
      return descend(this.site.lookups, this)
    })
  }

  principals(): Promise<readonly string[]> {
    const ask = async () => {
      const principals = (await this.site.options.principals?.(this.request)) ?? []
      // A string has `includes` too, and "admin" is in "not-admin".
      if (Array.isArray(principals)) return principals
      throw new WalkerError(`createSite(): \`principals\` gave ${show(principals)}. Return a list of names.`)
    }
    return (this.#principals ??= ask())
  }

  async ruling(permission: string): Promise<Ruling | undefined> {
    return findRuling(this.site.accessLists, this.objects, await this.principals(), permission)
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

  visit(): Visit {
    const { objects, names } = this
    const visit = {
      context: contextOf(this),
      viewName: viewNameOf(this),
      subpath: names.slice(objects.length || names.length),
      lineage: objects.toReversed(),
      root: objects[0],
      names: names.slice(0, Math.max(0, objects.length - 1)),
      url: (object: unknown, ...more: UrlStep[]) => urlOf(this, this.base, object, more),
      can: async (permission: string) => allows(await this.ruling(permission)),
      [exchangeKey]: this,
    }
    return Object.defineProperty(visit, 'request', lazyRequest) as typeof visit & Visit
  }
}

// An own property, so that `{ ...visit }` keeps it; with one getter for all visits, so that they stay fast objects.
const exchangeKey = Symbol('exchange')
const lazyRequest = {
  enumerable: true,
  get(this: { [exchangeKey]: Exchange }) {
    return this[exchangeKey].request
  },
}

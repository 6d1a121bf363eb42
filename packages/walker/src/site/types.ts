import type { Awaitable } from '../support/awaitable.ts'
import type { Guard, Untyped } from '../dispatch/validator.ts'
import type { TrustProxy } from '../http/address.ts'
import type { TrailingSlash } from '../http/trailing-slash.ts'
import type { Info } from './info.ts'
import type { UrlFunction } from './url-steps.ts'

/** One line of an access list. `'*'` is every visitor, or every permission. */
export type AccessEntry = readonly [
  verdict: 'allow' | 'deny',
  principal: string,
  permission: string | readonly string[],
]

export type AccessList<T = unknown, State = Untyped> = (
  context: T,
  info: Info<State>,
) => Awaitable<Iterable<AccessEntry> | null | undefined>

export interface SiteOptions<State = Untyped> {
  /** Where every walk starts. A function is called for each request, and may be async. */
  root: ((request: Request, info: Info<State>) => unknown) | object | string | number | boolean | null
  /**
   * The path under which the site is served.
   * @default Vite's `base`, or '/'
   */
  base?: string
  /**
   * Who is asking: the user and group names that access lists speak of. Called only if a permission is checked.
   * @default () => []
   */
  principals?: (request: Request, info: Info<State>) => Awaitable<readonly string[] | null | undefined>
  /**
   * The permission of every view that names none.
   * @default undefined: such views need 'read' where an access list on the way has an entry for it, and are public elsewhere
   */
  permission?: string
  /**
   * The largest request body, in bytes.
   * @default 10 MiB
   */
  bodyLimit?: number
  /**
   * Signs cookies: 32 random characters or more. Of a list, the first signs and all are accepted.
   * @default none, and signed cookies are an error
   */
  secret?: string | readonly string[] | undefined
  /**
   * A browser's POST, PUT or the like gets 403 unless it comes from the site itself or from one of these origins.
   * `false` turns that check off.
   * @default []
   */
  trustedOrigins?: readonly string[] | false
  /**
   * Believes the X-Forwarded-For, -Proto and -Host headers. It is the number of proxies before the server, or the name
   * of the header in which the nearest one gives the client's address.
   * @default 0
   */
  trustProxy?: TrustProxy
  /**
   * Whether paths end in a slash. The other form redirects, and `url()` follows.
   * @default both are answered
   */
  trailingSlash?: TrailingSlash
  /**
   * Tells the build, `url()` and `can()` that two objects are the same one, when lookups make a new object each time and can go in circles.
   * @default (object) => object
   */
  identify?: (object: Untyped) => unknown
  /**
   * Is told of each fault in a view or lookup.
   * @default logs it with console.error
   */
  onError?: (error: unknown, request: Request) => unknown
}

export interface ViewOptions<T = Untyped> {
  /**
   * The first segment of the path that is not a child.
   * @default ''
   */
  name?: string
  /**
   * The objects that this view is for.
   * @default any
   */
  context?: Guard<T> | null
  /**
   * One method, several, or '*' for all. GET includes HEAD.
   * @default 'GET'
   */
  method?: string | readonly string[]
  /**
   * The media types that it gives, matched against the Accept header. A string or bytes are sent as that type.
   * @default any
   */
  accept?: string | readonly string[]
  /**
   * What the access lists must allow. `false` makes the view public whatever the site's default.
   * @default the site's `permission`
   */
  permission?: string | false
  /**
   * The largest request body, in bytes.
   * @default the site's `bodyLimit`
   */
  bodyLimit?: number
  /**
   * With `false` the build never calls this view, neither to write it out nor to see which styles it uses.
   * @default true
   */
  prerender?: boolean
}

export interface ErrorViewOptions<T = Untyped> extends Pick<ViewOptions<T>, 'context' | 'accept'> {
  /** The status that this view answers, or several. */
  status: number | readonly number[]
}

/** What a view is given. */
export interface Visit<T = Untyped, State = Untyped> extends Pick<
  Info<State>,
  'request' | 'state' | 'cookies' | 'address' | 'env'
> {
  /** The last object that the walk found. */
  readonly context: T
  readonly viewName: string
  /** The segments after the view's name, decoded. */
  readonly subpath: string[]
  /** The context, its parent, and so on up to the root. */
  readonly lineage: Untyped[]
  readonly root: Untyped
  /** The names that led from the root to the context. */
  readonly names: string[]
  /** The path of an object of the lineage or one that `site.locate()` places, or of what lies below it by `more`. */
  readonly url: UrlFunction
  /** Whether the visitor has a permission on the context, or on an object that `url()` could start from. */
  readonly can: (permission: string, object?: unknown) => Promise<boolean>
}

/** What an error view is given. The context is as far as the walk came. */
export interface ErrorVisit<T = Untyped, State = Untyped> extends Visit<T, State> {
  readonly status: number
  /** What was thrown, if anything was. */
  readonly error: unknown
}

/** Why a request is answered as it is. `String(explanation)` is the same for a terminal. */
export interface Explanation {
  /** Each lookup of the walk, in order. */
  steps: { name: string; found: boolean; reason: string }[]
  /** Where the walk ended. */
  path: string
  context: unknown
  viewName: string
  subpath: string[]
  /** Every view of that name, and every other that the context has. */
  views: { name: string; view: string; chosen: boolean; reason: string }[]
  /** The names of the context's first hundred children. */
  children: string[]
  /** The access lists on the way, in the order in which they are read. Empty if no view was reached. */
  access: { path: string; list: string; entries: AccessEntry[]; decides: boolean }[]
  /** 200 if a view would run. */
  status: number
  reason: string
  toString(): string
}

/** Becomes `info.env`. */
type Env = { address?: string } | object

type Names = Iterable<string | number> | AsyncIterable<string | number>

export interface Site<State = Untyped> {
  /**
   * Adds a lookup, which gives the child of an object by name, or undefined or null if there is none.
   * With `[parent, name]` it is for that name, or the names that match, alone.
   */
  child<T = Untyped>(
    parent: Guard<T> | readonly [parent: Guard<T> | null, name: string | RegExp] | null,
    lookup: (parent: T, name: string, info: Info<State>) => unknown,
  ): Site<State>
  /** Says how to list the names of an object's children, so that the build can find the pages. */
  children<T = Untyped>(parent: Guard<T> | null, list: (parent: T, info: Info<State>) => Awaitable<Names>): Site<State>
  /** Adds a view, which returns an `html` value, a `Response`, bytes, or data to be sent as JSON. */
  view<T = Untyped>(options: ViewOptions<T>, handler: (visit: Visit<T, State>) => unknown): Site<State>
  /** Adds the view for an error status, such as 403, 404 or 500. */
  error<T = Untyped>(
    options: number | ErrorViewOptions<T>,
    handler: (visit: ErrorVisit<T, State>) => unknown,
  ): Site<State>
  /** Says how to read an object's access list, which also holds for all below it. Every list that fits is read. */
  access<T = Untyped>(context: Guard<T> | null, list: AccessList<T, State>): Site<State>
  /** Says where an object hangs in the tree, so that `url()` and `can()` know it on any page. */
  locate<T = Untyped>(
    object: Guard<T> | null,
    place: (
      object: T,
      root: Untyped,
      info: Info<State>,
    ) => Awaitable<{ parent: unknown; name: string | number } | null | undefined>,
  ): Site<State>
  /**
   * Wraps every request, the first added outermost. `next()` gives the response, whose headers can be set.
   * Middleware returns what a view may, or nothing for that response.
   */
  use(middleware: (info: Info<State>, next: () => Promise<Response>) => unknown): Site<State>
  /** Adds a clean-up, which is awaited when the server stops, the build ends, or dev replaces the site. */
  onClose(cleanUp: () => unknown): Site<State>
  /** Runs the clean-ups, the last added first. For a server of your own to call. */
  close(): Promise<void>
  /** Answers a request, and can be passed on without its site. A fault of the site is a 500, never a rejection. */
  readonly fetch: {
    /** For tests: a path, with the base, or a URL. */
    (url: string | URL, init?: RequestInit, env?: Env): Promise<Response>
    (request: Request, env?: Env): Promise<Response>
  }
  /** Walks as `fetch` would and says what happened, without running a view. */
  explain(request: Request | string): Promise<Explanation>
}

import type { Untyped } from '../dispatch/validator.ts'
import type { Cookies } from '../http/cookies.ts'
import type { UrlFunction } from './url-steps.ts'

/** What middleware, lookups and views share of one request. */
export interface Info<State = Untyped> {
  /** Made when first read, so that code which does not need it does not pay for it. */
  readonly request: Request
  /** In upper case. */
  readonly method: string
  /** As it was asked for: with the base, without the query, not decoded. */
  readonly path: string
  /** A header of the request, without the cost of making `request`. */
  readonly header: (name: string) => string | undefined
  /** An object of this request's own, empty at first. */
  readonly state: State
  readonly cookies: Cookies
  /** The client's IP address, if the server has told it. */
  readonly address: string | undefined
  /** On Node, `{ req, res }`. Otherwise what `site.fetch()` was given, such as a Cloudflare Worker's bindings. */
  readonly env: Untyped
  /** As a view's `url()`. With `null` for the object, it starts from the root. */
  readonly url: UrlFunction
}

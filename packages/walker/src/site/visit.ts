import type { Exchange } from './exchange.ts'
import { can } from './permissions.ts'
import type { Visit } from './types.ts'
import type { UrlStep } from './url-steps.ts'
import { urlOf } from './url.ts'
import { contextOf, viewNameOf } from './walk.ts'

export function visitOf(exchange: Exchange): Visit {
  const { objects, names, info } = exchange
  const visit = {
    context: contextOf(exchange),
    viewName: viewNameOf(exchange),
    subpath: objects.length > 0 && objects.length < names.length ? names.slice(objects.length) : [],
    lineage: objects.toReversed(),
    root: objects[0],
    names: names.slice(0, Math.max(0, objects.length - 1)),
    state: info.state,
    cookies: info.cookies,
    address: info.address,
    env: info.env,
    url: (object: unknown, ...more: UrlStep[]) => urlOf(exchange, exchange, object, more),
    can: (permission: string, ...rest: unknown[]) => can(exchange, permission, rest),
    [exchangeKey]: exchange,
  }
  return Object.defineProperty(visit, 'request', lazyRequest) as typeof visit & Visit
}

// An own property, so that `{ ...visit }` keeps it; with one getter for all visits, so that they stay fast objects.
const exchangeKey = Symbol('exchange')
const lazyRequest = {
  enumerable: true,
  get(this: { [exchangeKey]: Exchange }) {
    return this[exchangeKey].request
  },
}

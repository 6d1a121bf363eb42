import { encodeName, maxPathLength, maxSegments } from '../http/path.ts'
import { withSlash } from '../http/trailing-slash.ts'
import type { Awaitable } from '../support/awaitable.ts'
import { WalkerError } from '../support/errors.ts'
import { aBoolean, checkOptions, isString, type Rule } from '../support/options.ts'
import { type Ancestry, ancestryOf, type Places, type Trail } from './ancestry.ts'
import type { UrlDetails, UrlStep } from './url-steps.ts'

const rules: Record<keyof UrlDetails | 'async', Rule> = {
  view: ['the name of a view', isString],
  query: ['an object or URLSearchParams', (value) => typeof value === 'object' && value !== null],
  hash: ['a string', isString],
  absolute: aBoolean,
  async: aBoolean,
}

const noDetails: UrlDetails = {}

/** Where the site is served for one request. */
interface Mounting {
  readonly base: string
  readonly origin: string
  readonly awaitedPlaces: Places
}

export function urlOf(request: Mounting, trail: Trail, object: unknown, more: UrlStep[]): Awaitable<string> {
  if (more.some(asksToWait)) return awaitedUrlOf(request, trail, object, more)
  // Without `places` it gives no promise.
  return toUrl(request, trail, ancestryOf('url()', trail, object) as Ancestry, more)
}

const asksToWait = (step: UrlStep) => typeof step === 'object' && step !== null && 'async' in step && step.async

const awaitedUrlOf = async (request: Mounting, trail: Trail, object: unknown, more: UrlStep[]) =>
  toUrl(request, trail, await ancestryOf('url()', trail, object, request.awaitedPlaces), more)

function toUrl(request: Mounting, trail: Trail, { names }: Ancestry, more: UrlStep[]): string {
  const segments = names.map(encodeName)
  let details = noDetails
  for (const step of more) {
    if (typeof step !== 'object' || step === null || Array.isArray(step)) segments.push(encodeName(step))
    else if (step instanceof URLSearchParams) details = { ...details, query: step }
    else {
      checkOptions('url()', step, rules)
      if (step.view !== undefined) segments.push(`@@${encodeURIComponent(step.view)}`)
      details = { ...details, ...step }
    }
  }
  const path = withSlash(request.base + segments.join('/'), trail.site.options.trailingSlash)
  if (segments.length > maxSegments || path.length > maxPathLength) {
    throw new WalkerError(
      `url(): ${path.slice(0, 60)}… is over ${maxPathLength} bytes or ${maxSegments} segments, ` +
        'and would be answered with 414. Use shorter or fewer names.',
    )
  }
  const query = details.query ? toQuery(details.query) : ''
  const hash = details.hash ? `#${encodeURIComponent(details.hash)}` : ''
  return (details.absolute ? new URL(request.origin).origin : '') + path + (query && `?${query}`) + hash
}

function toQuery(query: NonNullable<UrlDetails['query']>): string {
  if (query instanceof URLSearchParams) return String(query)
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => (value == null ? [] : [[name, String(value)]])),
  )
  return String(new URLSearchParams(pairs))
}

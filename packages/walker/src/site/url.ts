import { encodeName, maxPathLength, maxSegments } from '../http/path.ts'
import { withSlash } from '../http/trailing-slash.ts'
import { isPromise } from '../support/awaitable.ts'
import { WalkerError } from '../support/errors.ts'
import { checkOptions, isString, type Rule, show } from '../support/options.ts'
import { type Definition, identityOf } from './definition.ts'
import type { Walk } from './walk.ts'

type QueryValue = string | number | boolean | null | undefined

interface UrlDetails {
  /** A view that a child might hide. */
  view?: string
  /** A list repeats its name, and `null` and `undefined` are left out. */
  query?: Record<string, QueryValue | readonly QueryValue[]> | URLSearchParams
  hash?: string
}

/** A step below an object: the name of a child or view, or details. */
export type UrlStep = string | number | UrlDetails | URLSearchParams

const rules: Record<keyof UrlDetails, Rule> = {
  view: ['the name of a view', isString],
  query: ['an object or URLSearchParams', (value) => typeof value === 'object' && value !== null],
  hash: ['a string', isString],
}

const noDetails: UrlDetails = {}

type Trail = Walk & { readonly site: Definition; readonly base: string }

export function urlOf(trail: Trail, object: unknown, more: UrlStep[]): string {
  const segments = namesOf(trail, object).map(encodeName)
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
  const path = withSlash(trail.base + segments.join('/'), trail.site.options.trailingSlash)
  if (segments.length > maxSegments || path.length > maxPathLength) {
    throw new WalkerError(
      `url(): ${path.slice(0, 60)}… is over ${maxPathLength} bytes or ${maxSegments} segments, ` +
        'and would be answered with 414. Use shorter or fewer names.',
    )
  }
  const query = details.query ? toQuery(details.query) : ''
  return path + (query && `?${query}`) + (details.hash ? `#${encodeURIComponent(details.hash)}` : '')
}

function toQuery(query: NonNullable<UrlDetails['query']>): string {
  if (query instanceof URLSearchParams) return String(query)
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => (value == null ? [] : [[name, String(value)]])),
  )
  return String(new URLSearchParams(pairs))
}

/** The names from the root to an object: up by the site's locators, until an object of the lineage is met. */
function namesOf({ objects, names, site }: Trail, start: unknown): unknown[] {
  const below: unknown[] = []
  for (let object = start; below.length <= maxSegments;) {
    // An error view may run before there is a root, and still has to link to it.
    if (objects.length === 0 && !site.locators.find([object])) return below
    let depth = objects.findLastIndex((each) => Object.is(each, object))
    if (depth < 0 && object != null) {
      const identity = identityOf(site, object)
      depth = objects.findLastIndex((each) => identityOf(site, each) === identity)
    }
    if (depth >= 0) return below.length === 0 ? names.slice(0, depth) : [...names.slice(0, depth), ...below]

    const place = site.locators.find([object])?.implementation(object, objects[0])
    if (place == null) {
      const what = below.length === 0 ? 'the first argument' : `the parent of ${show(below[0])}`
      throw new WalkerError(
        `url(): ${what} (${show(object)}) is not in the lineage, so its path is unknown. ` +
          'Start from an object that is, and add names: url(context, name). Or say where it is, with site.locate().',
      )
    }
    if (isPromise(place) || !('parent' in Object(place))) {
      throw new WalkerError(`site.locate() gave ${show(place)}. Return { parent, name }, and not a promise of it.`)
    }
    const { parent, name } = place as { parent: unknown; name: unknown }
    below.unshift(name)
    object = parent
  }
  throw new WalkerError(`url(): site.locate() goes in circles at ${show(below[0])}. Have it lead up to the root.`)
}

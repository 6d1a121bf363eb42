import { maxSegments } from '../http/path.ts'
import { after, type Awaitable, ignore, isPromise } from '../support/awaitable.ts'
import { WalkerError } from '../support/errors.ts'
import { remembered } from '../support/memo.ts'
import { show } from '../support/options.ts'
import { type Definition, identityOf, type Locator } from './definition.ts'
import type { Info } from './info.ts'

/** The objects that a walk has found so far, from the root on, and the names between them. */
export interface Trail {
  readonly site: Definition
  readonly info: Info
  readonly objects: readonly unknown[]
  readonly names: readonly string[]
}

export interface Ancestry {
  readonly objects: readonly unknown[]
  readonly names: readonly unknown[]
}

/** What the locators have said in one request: by locator, and then by the object's identity. */
export type Places = Map<Locator, Map<unknown, unknown>>

const remedies = {
  'url()': 'Start from an object that is, and add names: url(context, name). Or say where it is, with site.locate().',
  'can()': 'Say where it is with site.locate(), since the access lists above it count.',
}

/**
 * The way from the root to any object: up by the site's locators, until an object of the trail is met.
 * A caller that can wait for an async locator passes `places`.
 */
export function ancestryOf(
  caller: keyof typeof remedies,
  trail: Trail,
  start: unknown,
  places?: Places,
): Awaitable<Ancestry> {
  const { objects, names, site } = trail

  function climb(object: unknown, below: Ancestry): Awaitable<Ancestry> {
    if (below.names.length > maxSegments) {
      throw new WalkerError(
        `${caller}: site.locate() goes in circles at ${show(below.names[0])}. Have it lead up to the root.`,
      )
    }
    // An error view may run before there is a root, and still has to link to it.
    if (objects.length === 0 && !site.locators.find([object])) return { ...below, objects: [object, ...below.objects] }
    const depth = depthOf(trail, object)
    if (depth >= 0) {
      return {
        objects: [...objects.slice(0, depth + 1), ...below.objects],
        names: [...names.slice(0, depth), ...below.names],
      }
    }

    return after(locate(trail, object, places), (place) => {
      if (place == null) {
        const what = below.names.length === 0 ? 'the argument' : `the parent of ${show(below.names[0])}`
        throw new WalkerError(
          `${caller}: ${what} (${show(object)}) is not in the lineage, so its path is unknown. ${remedies[caller]}`,
        )
      }
      if (!('parent' in Object(place))) {
        throw new WalkerError(`site.locate() gave ${show(place)}. Return { parent, name }.`)
      }
      const { parent, name } = place as { parent: unknown; name: unknown }
      // No access list fits a promise, so those of the real parent would be passed over.
      if (isPromise(parent)) throw new WalkerError('site.locate() gave a promise as `parent`. Await it.')
      return climb(parent, { objects: [object, ...below.objects], names: [name, ...below.names] })
    })
  }

  return climb(start, { objects: [], names: [] })
}

function depthOf({ objects, site }: Trail, object: unknown): number {
  const depth = objects.findLastIndex((each) => Object.is(each, object))
  if (depth >= 0 || object == null) return depth
  const identity = identityOf(site, object)
  return objects.findLastIndex((each) => identityOf(site, each) === identity)
}

function locate({ site, objects, info }: Trail, object: unknown, places: Places | undefined): unknown {
  const locator = site.locators.find([object])?.implementation
  if (!locator) return undefined
  if (places) {
    // The rows of a listing share their parents, each of which may cost a query.
    const byObject = remembered(places, locator, () => new Map())
    return remembered(byObject, identityOf(site, object), () => locator(object, objects[0], info))
  }
  const place = locator(object, objects[0], info)
  if (!isPromise(place)) return place
  place.then(ignore, ignore)
  throw new WalkerError('url(): site.locate() is async for this object. Write `await url(object, { async: true })`.')
}

import { maxSegments } from '../http/path.ts'
import { isPromise } from '../support/awaitable.ts'
import { WalkerError } from '../support/errors.ts'
import { show } from '../support/options.ts'
import { type Definition, identityOf } from './definition.ts'

/** The objects that a walk has found so far, from the root on, and the names between them. */
export interface Trail {
  readonly site: Definition
  readonly objects: readonly unknown[]
  readonly names: readonly string[]
}

const remedies = {
  'url()': 'Start from an object that is, and add names: url(context, name). Or say where it is, with site.locate().',
  'can()': 'Say where it is with site.locate(), since the access lists above it count.',
}

/** The way from the root to any object: up by the site's locators, until an object of the trail is met. */
export function ancestryOf(caller: keyof typeof remedies, { objects, names, site }: Trail, start: unknown) {
  const below = { objects: [] as unknown[], names: [] as unknown[] }
  for (let object = start; below.names.length <= maxSegments;) {
    // An error view may run before there is a root, and still has to link to it.
    if (objects.length === 0 && !site.locators.find([object])) return { ...below, objects: [object, ...below.objects] }
    let depth = objects.findLastIndex((each) => Object.is(each, object))
    if (depth < 0 && object != null) {
      const identity = identityOf(site, object)
      depth = objects.findLastIndex((each) => identityOf(site, each) === identity)
    }
    if (depth >= 0) {
      return {
        objects: [...objects.slice(0, depth + 1), ...below.objects],
        names: [...names.slice(0, depth), ...below.names],
      }
    }

    const place = site.locators.find([object])?.implementation(object, objects[0])
    if (place == null) {
      const what = below.names.length === 0 ? 'the argument' : `the parent of ${show(below.names[0])}`
      throw new WalkerError(
        `${caller}: ${what} (${show(object)}) is not in the lineage, so its path is unknown. ${remedies[caller]}`,
      )
    }
    if (isPromise(place) || !('parent' in Object(place))) {
      throw new WalkerError(`site.locate() gave ${show(place)}. Return { parent, name }, and not a promise of it.`)
    }
    const { parent, name } = place as { parent: unknown; name: unknown }
    below.objects.unshift(object)
    below.names.unshift(name)
    object = parent
  }
  throw new WalkerError(
    `${caller}: site.locate() goes in circles at ${show(below.names[0])}. Have it lead up to the root.`,
  )
}

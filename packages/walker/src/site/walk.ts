import { type Awaitable, isPromise } from '../support/awaitable.ts'
import type { Registry } from '../dispatch/registry.ts'
import type { Segments } from '../http/path.ts'
import type { Info } from './info.ts'

export type Lookup = (parent: unknown, name: string, info: Info) => unknown

/** A walk in progress. It is kept up to date at each step, so that an error view knows how far it came. */
export interface Walk extends Segments {
  /** The root, and each child found since. `names[n]` leads from `objects[n]` to the next. */
  readonly objects: unknown[]
}

export const contextOf = ({ objects }: Walk) => objects[objects.length - 1]

export function viewNameOf({ objects, names, walkable }: Walk): string {
  const depth = objects.length - 1
  const name = names[depth] ?? ''
  return depth === walkable ? name.slice('@@'.length) : name
}

/** Goes on until the names run out or one is no child. It makes no promise unless a lookup does. */
export function descend(lookups: Registry<Lookup>, walk: Walk, info: Info): Awaitable<void> {
  const { objects, names } = walk
  while (objects.length <= walk.walkable) {
    const parent = contextOf(walk)
    const name = names[objects.length - 1]!
    const child = lookups.find([parent, name])?.implementation(parent, name, info)
    if (isPromise(child)) {
      return Promise.resolve(child).then((found) => {
        if (!isChild(found, name)) return
        objects.push(found)
        return descend(lookups, walk, info)
      })
    }
    if (!isChild(child, name)) return
    objects.push(child)
  }
}

/** False for nothing, and for what `table[name]` finds on a prototype when a visitor asks for `/constructor`. */
export function isChild(value: unknown, name: string): boolean {
  if (value == null) return false
  if (name === '__proto__') return !Object.hasOwn(value, 'constructor') || value.constructor?.prototype !== value
  if (typeof value !== 'function') return true
  if (name === 'constructor') return value.prototype?.constructor !== value
  return value.name !== name || !Function.prototype.toString.call(value).includes('[native code]')
}

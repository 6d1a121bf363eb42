import type { Awaitable } from '../support/awaitable.ts'
import { allows, findRuling, type Ruling } from './access.ts'
import { ancestryOf } from './ancestry.ts'
import type { Exchange } from './exchange.ts'
import type { View } from './views.ts'

/** The objects from the root to the one that is asked about. */
type Way = readonly unknown[]

export const permissionFor = (exchange: Exchange, { permission }: View): Awaitable<string | false | undefined> =>
  permission ?? folderPermission(exchange, exchange.objects)

/** In a folder, a view that names no permission needs `read` wherever an access list speaks of that. */
function folderPermission(exchange: Exchange, way: Way): Promise<'read' | false> | undefined {
  const { folders } = exchange.site
  if (!folders || !way.some(folders.identify)) return undefined
  return rulingsOn(exchange, way, 'read', () => true).then((found) => found.some(Boolean) && 'read')
}

export async function rulingFor(exchange: Exchange, permission: string, way: Way = exchange.objects) {
  const principals = await exchange.principals()
  const rulings = await rulingsOn(exchange, way, permission, (name) => name === '*' || principals.includes(name))
  // The direct way decides, unless the other holds a denial.
  return rulings.find((ruling) => ruling && !allows(ruling)) ?? rulings.at(-1)
}

/** One for `way`, and one for the direct way if that took a link, which must not lead past an access list. */
function rulingsOn(
  { site, info }: Exchange,
  way: Way,
  permission: string,
  fits: (principal: string) => boolean,
): Promise<(Ruling | undefined)[]> {
  const direct = site.folders?.directWay(way)
  const ways = direct ? [way, direct] : [way]
  return Promise.all(ways.map((objects) => findRuling(site.accessLists, objects, info, permission, fits)))
}

/** A view's `can()`. `rest` holds the object, if one is given. */
export async function can(exchange: Exchange, permission: string, rest: unknown[]): Promise<boolean> {
  // `permissions.map(can)` passes an index and the list too.
  if (rest.length !== 1) return allows(await rulingFor(exchange, permission))
  const { objects } = ancestryOf('can()', exchange, rest[0])
  if (allows(await rulingFor(exchange, permission, objects))) return true
  // The files of a folder are public until an access list speaks of `read`.
  if (permission !== 'read' || exchange.site.options.permission) return false
  return (await folderPermission(exchange, objects)) === false
}

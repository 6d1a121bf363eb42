import type { Awaitable } from '../support/awaitable.ts'
import { allows, allowsEveryone, type Decision } from './access.ts'
import { ancestryOf } from './ancestry.ts'
import type { Definition } from './definition.ts'
import type { Exchange } from './exchange.ts'
import type { View } from './views.ts'

/** The objects from the root to the one that is asked about. */
type Way = readonly unknown[]

/** A view that names no permission needs `read` wherever an access list on the way restricts that. */
export function permissionFor(exchange: Exchange, { permission }: View): Awaitable<string | false> {
  if (permission !== undefined) return permission
  if (exchange.site.accessLists.entries.length === 0) return false
  return restrictsReading(exchange, exchange.objects).then((isRestricted) => isRestricted && 'read')
}

/** Judged by the first entry for `read`, whoever it names. If that lets everyone in, nobody need ask who is there. */
async function restrictsReading(exchange: Exchange, way: Way): Promise<boolean> {
  const firsts = await decisionsOn(exchange, way, 'read', () => true)
  return firsts.some(Boolean) && !firsts.every(allowsEveryone)
}

export async function decisionFor(exchange: Exchange, permission: string, way: Way = exchange.objects) {
  const principals = await exchange.principals()
  const decisions = await decisionsOn(exchange, way, permission, (name) => name === '*' || principals.includes(name))
  // The direct way decides, unless the other holds a denial.
  return decisions.find((decision) => decision && !allows(decision)) ?? decisions.at(-1)
}

/** One for `way`, and one for the direct way if that took a link, which must not lead past an access list. */
function decisionsOn(
  { site, accessLists }: Exchange,
  way: Way,
  permission: string,
  fits: (principal: string) => boolean,
): Promise<(Decision | undefined)[]> {
  const direct = site.folders?.directWay(way)
  const ways = direct ? [way, direct] : [way]
  return Promise.all(ways.map((objects) => accessLists.findDecision(objects, permission, fits)))
}

/** A view's `can()`. `rest` holds the object, if one is given. */
export async function can(exchange: Exchange, permission: string, rest: unknown[]): Promise<boolean> {
  // `permissions.map(can)` passes an index and the list too.
  const { objects } =
    rest.length === 1 ? await ancestryOf('can()', exchange, rest[0], exchange.awaitedPlaces) : exchange
  if (allows(await decisionFor(exchange, permission, objects))) return true
  if (permission !== 'read' || !isPublicByDefault(exchange.site, objects.at(-1))) return false
  return !(await restrictsReading(exchange, objects))
}

/** False if the site, or a view of this object, asks for `read` whether or not a list has an entry for it. */
function isPublicByDefault({ options, views }: Definition, object: unknown): boolean {
  const asksForRead = (view: View) => view.permission === 'read' && view.context.test(object)
  return !options.permission && ![...views.values()].some((named) => named.some(asksForRead))
}

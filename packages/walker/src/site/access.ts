import type { Entry } from '../dispatch/registry.ts'
import { WalkerError } from '../support/errors.ts'
import { remembered } from '../support/memo.ts'
import { listOf, oneOrMore, show } from '../support/options.ts'
import { type Definition, identityOf } from './definition.ts'
import type { Info } from './info.ts'
import type { AccessEntry, AccessList } from './types.ts'

/** The entry that decided, the list that it is on, and the depth of that list's object. */
export interface Decision {
  readonly entry: AccessEntry
  readonly list: Entry<AccessList>
  readonly depth: number
}

export const allows = (decision: Decision | undefined) => decision?.entry[0] === 'allow'

export const allowsEveryone = (decision: Decision | undefined) => allows(decision) && decision!.entry[1] === '*'

/** For lists that are equally specific, since the order in which modules have added them must not decide. */
const strictestOf = (decisions: Decision[]) =>
  decisions.find((decision) => !allows(decision)) ??
  decisions.find((decision) => !allowsEveryone(decision)) ??
  decisions[0]

/** The access lists as one request sees them. Each is called once for an object, however often it is needed. */
export class AccessLists {
  readonly #site: Definition
  readonly #info: Info
  /** By list, and then by the object's identity. */
  readonly #results = new Map<Entry<AccessList>, Map<unknown, Promise<AccessEntry[]>>>()

  constructor(site: Definition, info: Info) {
    this.#site = site
    this.#info = info
  }

  entriesOf(list: Entry<AccessList>, object: unknown): Promise<AccessEntry[]> {
    const byObject = remembered(this.#results, list, () => new Map())
    return remembered(byObject, identityOf(this.#site, object), () => call(list, object, this.#info))
  }

  /**
   * The first entry for `permission` whose principal `fits`: from the last object up to the root, and at each object
   * from the most specific list on.
   */
  async findDecision(
    objects: readonly unknown[],
    permission: string,
    fits: (principal: string) => boolean,
  ): Promise<Decision | undefined> {
    const decides = ([, principal, permissions]: AccessEntry) =>
      fits(principal) && listOf(permissions).some((each) => each === '*' || each === permission)

    for (let depth = objects.length - 1; depth >= 0; depth--) {
      for (const equallySpecific of this.#site.accessLists.findAll([objects[depth]])) {
        const decisions: Decision[] = []
        for (const list of equallySpecific) {
          const entry = (await this.entriesOf(list, objects[depth])).find(decides)
          if (entry) decisions.push({ entry, list, depth })
        }
        if (decisions.length > 0) return strictestOf(decisions)
      }
    }
    return undefined
  }
}

async function call(list: Entry<AccessList>, object: unknown, info: Info): Promise<AccessEntry[]> {
  const result: unknown = (await list.implementation(object, info)) ?? []
  const mistake = (what: string) =>
    new WalkerError(
      `The access list for ${list.describe()} ${what}. ` +
        "Return a list, and write each entry as ['allow' or 'deny', principal, permission].",
    )
  if (typeof result !== 'object' || !(Symbol.iterator in result!)) throw mistake(`is ${show(result)}`)
  const entries = [...(result as Iterable<unknown>)]
  // Passing over a mistyped `deny` would let visitors in.
  for (const entry of entries) if (!isEntry(entry)) throw mistake(`holds ${show(entry)}`)
  return entries as AccessEntry[]
}

const isEntry = (entry: unknown) =>
  Array.isArray(entry) &&
  entry.length === 3 &&
  ['allow', 'deny'].includes(entry[0]) &&
  typeof entry[1] === 'string' &&
  oneOrMore(/./)(entry[2])

/** What `principals` gave, as names. A gap, as `user?.name` leaves, is no name. */
export function toPrincipals(given: unknown): string[] {
  const mistake = (remedy: string) => new WalkerError(`createSite(): \`principals\` gave ${show(given)}. ${remedy}`)
  // A string has `includes` too, and "admin" is in "not-admin".
  if (!Array.isArray(given)) throw mistake('Return a list of names.')
  const names = given.filter((name) => name != null && name !== false)
  // The number 7 would pass a `deny` for '7'.
  if (names.some((name) => typeof name !== 'string')) throw mistake('Make each name a string, as with String(id).')
  return names
}

import type { Awaitable } from '../support/awaitable.ts'
import type { Registry } from '../dispatch/registry.ts'
import { WalkerError } from '../support/errors.ts'
import { listOf, oneOrMore, show } from '../support/options.ts'
import type { Info } from './info.ts'

/** One line of an access list. `'*'` is every visitor, or every permission. */
export type AccessEntry = readonly [
  verdict: 'allow' | 'deny',
  principal: string,
  permission: string | readonly string[],
]

export type AccessList = (context: unknown, info: Info) => Awaitable<Iterable<AccessEntry> | null | undefined>

/** The entry that decided, and the depth of the object whose list it is on. */
export interface Ruling {
  readonly entry: AccessEntry
  readonly depth: number
}

/** Reads the access lists from the context up to the root, and gives the first entry for `permission` that `fits`. */
export async function findRuling(
  lists: Registry<AccessList>,
  objects: readonly unknown[],
  info: Info,
  permission: string,
  fits: (principal: string) => boolean,
): Promise<Ruling | undefined> {
  for (let depth = objects.length - 1; depth >= 0; depth--) {
    const object = objects[depth]
    const list = lists.find([object])
    for (const entry of (await list?.implementation(object, info)) ?? []) {
      // Passing over a mistyped `deny` would let visitors in.
      if (!isEntry(entry)) {
        throw new WalkerError(
          `The access list for ${list!.describe()} holds ${show(entry)}. ` +
            "Write each entry as ['allow' or 'deny', principal, permission].",
        )
      }
      const [, principal, permissions] = entry
      if (!fits(principal)) continue
      if (listOf(permissions).some((each) => each === '*' || each === permission)) return { entry, depth }
    }
  }
  return undefined
}

export const allows = (ruling: Ruling | undefined) => ruling?.entry[0] === 'allow'

const isEntry = (entry: unknown) =>
  Array.isArray(entry) &&
  entry.length === 3 &&
  ['allow', 'deny'].includes(entry[0]) &&
  typeof entry[1] === 'string' &&
  oneOrMore(/./)(entry[2])

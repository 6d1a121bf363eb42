// Which of the scripts above it a blocking script may depend on. Only those have to stay blocking with it.
import { factOf } from '../code/facts.ts'
import { isBuiltIn } from '../code/globals.ts'
import { does, namesIn, type Source } from '../code/source.ts'
import type { PageScript } from '../read/page-script.ts'

type Names = 'defines' | 'exposes' | 'shares' | 'members'

/** UMD wrappers ask for these, and do without them. */
const MODULE_SYSTEM = new Set(['define', 'module', 'exports', 'require', 'global', 'process', 'later'])

const has = ({ code = [] }: Source, fact: Names, name: string) => code.some((text) => factOf(text, fact).has(name))

const some = ({ code = [] }: Source, fact: Names, test: (name: string) => boolean) =>
  code.some((text) => [...factOf(text, fact)].some(test))

const shareGlobal = (a: Source, b: Source) =>
  some(a, 'shares', (name) => !MODULE_SYSTEM.has(name) && has(b, 'shares', name))

/** Whether `user` may read what `provider` sets: a global, a plugin of a library that both use, or a polyfill. */
function mayRead(user: Source, provider: Source): boolean {
  if (some(user, 'shares', (name) => name !== 'later' && has(provider, 'defines', name))) return true
  // A wrapper may hide the window from both, and then only a library's name tells.
  const isLibrary = (name: string) => /^[A-Z$]/.test(name) && !isBuiltIn(name)
  const isExtended = shareGlobal(user, provider) || does(provider, 'extendsBuiltIn')
  return some(
    user,
    'members',
    (name) => has(provider, 'defines', name) && (isExtended || isLibrary(name) || has(provider, 'exposes', name)),
  )
}

/** Whether two scripts could tell that they have changed places, though neither uses the other's code. */
const mayInterfere = (a: Source, b: Source) =>
  shareGlobal(a, b) || (['mayHearReady', 'usesStorage'] as const).some((flag) => does(a, flag) && does(b, flag))

export interface Dependent {
  source: Source
  /** The in-order scripts that have run by the time it does. */
  above: PageScript[]
  /** Whether its order among them counts too. A script that is marked `off` is meant to go first. */
  keepsOrder: boolean
}

/** The scripts of `above` that must have run before it, with those that they depend on in turn. */
export type FindDependencies = (dependent: Dependent) => PageScript[]

/**
 * Each search may compare every pair of scripts, and a page may need one for each script. Past this many comparisons
 * on one page, a script is taken to depend on all that are above it, which is always safe.
 */
const MOST_COMPARISONS = 500_000

/** @param all The page's scripts. */
export function dependencyFinder(all: PageScript[]): FindDependencies {
  let comparisons = 0
  let defined: Set<string> | undefined
  /** A global that no script is seen to set may come from any of them. */
  const isUnknown = (name: string) => {
    defined ??= new Set(all.flatMap(({ source }) => namesIn(source, 'defines')))
    return !MODULE_SYSTEM.has(name) && !defined.has(name)
  }

  return ({ source, above, keepsOrder }) => {
    if (comparisons > MOST_COMPARISONS) return above
    const unused = new Map(above.entries())
    const users = [{ source, before: keepsOrder ? above.length : 0 }]
    for (const { source: user, before } of users) {
      if (!user.code || user.partial || (before > 0 && does(user, 'mayCallAnyScript'))) return above
      comparisons += unused.size
      if (comparisons > MOST_COMPARISONS || some(user, 'shares', isUnknown)) return above
      for (const [index, { source: other }] of unused) {
        const isUsed = mayRead(user, other) || (!other.code && some(user, 'shares', () => true))
        // A UMD library that ran after a module loader would register with it, and set no global.
        const wouldSee =
          (user === source || index < before) && some(user, 'exposes', (name) => has(other, 'shares', name))
        if (!isUsed && !wouldSee && !(index < before && mayInterfere(user, other))) continue
        unused.delete(index)
        users.push({ source: other, before: index })
      }
    }
    return above.filter((_script, index) => !unused.has(index))
  }
}

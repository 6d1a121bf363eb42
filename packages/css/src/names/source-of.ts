import { memoize } from '#shared/support/memoize'
import type { Tokens } from './tokens.ts'
import { type Name, TokenIndex } from './token-index.ts'

/** A class, id, tag or attribute that a selector asks for. */
interface Wanted {
  name: Name
  isOnPage: boolean
}

/** The file that does most to explain a selector. A name that the page lacks counts for more than one that it has. */
export function sourceOf(wanted: Wanted[], tokenIndexes: TokenIndex[]): string | undefined {
  const scores = tokenIndexes.map((tokenIndex) => {
    const found = wanted.filter(({ name }) => tokenIndex.matchesName(name))
    return found.reduce((sum, { isOnPage }) => sum + (isOnPage ? 100 : 1000), tokenIndex.tokens.abilities.length)
  })
  const best = tokenIndexes[scores.indexOf(Math.max(...scores))]
  const members = best?.tokens.members
  if (!best || !members?.length) return best?.tokens.source

  const lacking = wanted.filter(({ isOnPage }) => !isOnPage)
  const names = (lacking.length > 0 ? lacking : wanted).map(({ name }) => name)
  const telling = names.find((name) => best.matchesName(name)) ?? names[0]
  return finderIn(members)(telling).source
}

const finders = new WeakMap<Tokens[], (name: Name | undefined) => Tokens>()

/** The members can be all the files of a site, so each name is looked up among them only once. */
function finderIn(members: Tokens[]): (name: Name | undefined) => Tokens {
  const known = finders.get(members)
  if (known) return known
  // Code comes before markup, and the code that can do the most comes first.
  const ranked = members.toSorted((a, b) => b.abilities.length - a.abilities.length)
  const first = (simple: (tokenIndex: TokenIndex) => boolean) => ranked.find((member) => simple(TokenIndex.for(member)))
  const find = memoize((name: Name | undefined): Tokens => {
    // A name that no file has in full is joined from parts.
    const found = name && (first((one) => one.matchesName(name)) ?? first((one) => one.hasPart(name.words[0] ?? '')))
    return found ?? (ranked[0] as Tokens)
  })
  finders.set(members, find)
  return find
}

import { remembering } from '../support/memoize.ts'
import type { Holdings } from './tokens.ts'
import { type Name, Speller } from './token-index.ts'

/** A class, id, tag or attribute that a selector asks for. */
interface Wanted {
  name: Name
  isOnPage: boolean
}

/** The file that does most to explain a selector. A name that the page lacks counts for more than one that it has. */
export function sourceOf(wanted: Wanted[], spellers: Speller[]): string | undefined {
  const scores = spellers.map((speller) => {
    const found = wanted.filter(({ name }) => speller.spells(name))
    return found.reduce((sum, { isOnPage }) => sum + (isOnPage ? 100 : 1000), speller.held.abilities.length)
  })
  const best = spellers[scores.indexOf(Math.max(...scores))]
  const members = best?.held.members
  if (!best || !members?.length) return best?.held.source

  const lacking = wanted.filter(({ isOnPage }) => !isOnPage)
  const names = (lacking.length > 0 ? lacking : wanted).map(({ name }) => name)
  const telling = names.find((name) => best.spells(name)) ?? names[0]
  return finderIn(members)(telling).source
}

const finders = new WeakMap<Holdings[], (name: Name | undefined) => Holdings>()

/** The members can be all the files of a site, so each name is looked up among them only once. */
function finderIn(members: Holdings[]): (name: Name | undefined) => Holdings {
  const known = finders.get(members)
  if (known) return known
  // Code comes before markup, and the code that can do the most comes first.
  const ranked = members.toSorted((a, b) => b.abilities.length - a.abilities.length)
  const first = (test: (speller: Speller) => boolean) => ranked.find((member) => test(Speller.for(member)))
  const find = remembering((name: Name | undefined): Holdings => {
    // A name that no file has in full is joined from parts.
    const found = name && (first((one) => one.spells(name)) ?? first((one) => one.hasPart(name.words[0] ?? '')))
    return found ?? (ranked[0] as Holdings)
  })
  finders.set(members, find)
  return find
}

import type { Awaitable } from '../support/awaitable.ts'
import type { Registry } from '../dispatch/registry.ts'
import { WalkerError } from '../support/errors.ts'
import { show } from '../support/options.ts'
import type { AccessList } from './access.ts'
import type { SiteOptions } from './types.ts'
import type { View } from './views.ts'
import type { Lookup } from './walk.ts'

export type Listing = (parent: unknown) => Awaitable<Iterable<unknown> | AsyncIterable<unknown>>

/** All that has been said about a site. It is plain data, so any copy of this package can answer from it. */
export interface Definition {
  readonly options: SiteOptions
  readonly lookups: Registry<Lookup>
  readonly listings: Registry<Listing>
  readonly accessLists: Registry<AccessList>
  /** By name, so that views of other names cost a request nothing. */
  readonly views: Map<string, View[]>
  readonly errorViews: Map<number, View[]>
  base: string
  /** The tags that the build adds to the head of each page. */
  head: string
}

export const definitionKey = Symbol.for('unladen.walker.site')

export function definitionOf(site: unknown, where: string): Definition {
  const definition: Definition | undefined = Object(site)[definitionKey]
  if (definition) return definition
  throw new WalkerError(`${where} is ${show(site)}, not a site. It must be the result of createSite().`)
}

/** Tells a site what only Vite knows. A `base` given to the site itself stands. */
export function host(site: unknown, entry: string, base: string, head: string): Definition {
  const definition = definitionOf(site, `${entry}: the default export`)
  if (definition.options.base === undefined) definition.base = base
  definition.head = head
  return definition
}

/** The names of an object's children: those that are listed, and those that have a lookup of their own. */
export async function* childNames({ listings, lookups }: Definition, parent: unknown): AsyncGenerator<string> {
  const fixed = new Set<string>()
  for (const { patterns, validators } of lookups.entries) {
    if (typeof patterns[1] === 'string' && validators[0]!.test(parent)) fixed.add(patterns[1])
  }
  yield* fixed
  const listing = listings.find([parent])
  if (!listing) return
  const mistake = (what: string) =>
    new WalkerError(`site.children() for ${listing.describe()} gave ${what}. Return a list of the children's names.`)
  const names = await listing.implementation(parent)
  if (typeof names !== 'object' || !names || !(Symbol.iterator in names || Symbol.asyncIterator in names)) {
    throw mistake(show(names))
  }
  for await (const name of names) {
    if (typeof name !== 'string' && typeof name !== 'number') throw mistake(`a list that holds ${show(name)}`)
    if (!fixed.has(String(name))) yield String(name)
  }
}

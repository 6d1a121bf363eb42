import type { Awaitable } from '../support/awaitable.ts'
import type { Registry } from '../dispatch/registry.ts'
import { reasonOf, WalkerError } from '../support/errors.ts'
import { show } from '../support/options.ts'
import { HeadTags } from './head-tags.ts'
import type { PageEditor } from './page-editor.ts'
import type { Info } from './info.ts'
import type { AccessList, SiteOptions } from './types.ts'
import type { View } from './views.ts'
import type { Lookup } from './walk.ts'

export type Listing = (parent: unknown, info: Info) => Awaitable<Iterable<unknown> | AsyncIterable<unknown>>

export type Locator = (object: unknown, root: unknown, info: Info) => unknown
export type Middleware = (info: Info, next: () => Promise<Response>) => unknown

/** What the core has to know of files and folders. `serveFolders()` supplies it. */
export interface FolderRules {
  /** Equal for two objects that are the same file or folder, and undefined for any other object. */
  identify(object: unknown): string | undefined
  /** For a walk that went through a symbolic link: the objects on the direct way to the same place. */
  directWay(objects: readonly unknown[]): unknown[] | undefined
}

/** All that has been said about a site. It is plain data, so any copy of this package can answer from it. */
export interface Definition {
  readonly options: SiteOptions
  readonly lookups: Registry<Lookup>
  readonly listings: Registry<Listing>
  readonly accessLists: Registry<AccessList>
  readonly locators: Registry<Locator>
  readonly middleware: Middleware[]
  readonly cleanUps: (() => unknown)[]
  /** By name, so that views of other names cost a request nothing. */
  readonly views: Map<string, View[]>
  readonly errorViews: Map<number, View[]>
  base: string
  head: HeadTags
  pageEditor?: PageEditor | undefined
  /** CSP sources for the inline scripts that Vite and its plugins put into pages. */
  scriptHashes: readonly string[]
  /** Changes with every file that a page could link. Empty for a site that Vite has not built. */
  buildId: string
  folders?: FolderRules
}

export const definitionKey = Symbol.for('unladen.walker.site')

export function definitionOf(site: unknown, where: string): Definition {
  const definition: Definition | undefined = Object(site)[definitionKey]
  if (definition?.scriptHashes) return definition
  if (definition) throw new WalkerError(`${where} was built with an earlier version of walker. Run \`vite build\`.`)
  throw new WalkerError(`${where} is ${show(site)}, not a site. It must be the result of createSite().`)
}

export interface Hosting {
  base: string
  /** The tags for the head of each page. */
  head: string
  pageEditor?: PageEditor | undefined
  scriptHashes?: readonly string[]
  buildId: string
}

/** Tells a site what only Vite knows. A `base` given to the site itself stands. */
export function host(site: unknown, entry: string, hosting: Hosting): Definition {
  const { base, head, pageEditor, scriptHashes = [], buildId } = hosting
  const definition = definitionOf(site, `${entry}: the default export`)
  if (definition.options.base === undefined) definition.base = base
  return Object.assign(definition, { head: new HeadTags(head), pageEditor, scriptHashes, buildId })
}

/** What is equal for two objects that are the same one. */
export const identityOf = ({ options, folders }: Definition, object: unknown) =>
  folders?.identify(object) ?? options.identify?.(object) ?? object

/** Runs the site's clean-ups, the last added first, each once. One that fails does not keep the others from running. */
export async function close({ cleanUps }: Definition): Promise<void> {
  const errors: unknown[] = []
  for (let cleanUp; (cleanUp = cleanUps.pop());) {
    try {
      await cleanUp()
    } catch (error) {
      errors.push(error)
    }
  }
  if (errors.length === 0) return
  throw new WalkerError(`site.onClose(): a clean-up failed: ${errors.map(reasonOf).join('; ')}`, { cause: errors[0] })
}

/** The names of an object's children: those that are listed, and those that have a lookup of their own. */
export async function* childNames(
  { listings, lookups }: Definition,
  parent: unknown,
  info: Info,
): AsyncGenerator<string> {
  const fixed = new Set<string>()
  for (const { patterns, validators } of lookups.entries) {
    if (typeof patterns[1] === 'string' && validators[0]!.test(parent)) fixed.add(patterns[1])
  }
  yield* fixed
  const listing = listings.find([parent])
  if (!listing) return
  const mistake = (what: string) =>
    new WalkerError(`site.children() for ${listing.describe()} gave ${what}. Return a list of the children's names.`)
  const names = await listing.implementation(parent, info)
  if (typeof names !== 'object' || !names || !(Symbol.iterator in names || Symbol.asyncIterator in names)) {
    throw mistake(show(names))
  }
  for await (const name of names) {
    if (typeof name !== 'string' && typeof name !== 'number') throw mistake(`a list that holds ${show(name)}`)
    if (!fixed.has(String(name))) yield String(name)
  }
}

export const bodyLimitOf = ({ options }: Definition) => options.bodyLimit ?? 10 * 2 ** 20

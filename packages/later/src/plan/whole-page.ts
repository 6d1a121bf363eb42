// Reasons to leave a whole page as it was written.
import { maySwapPages } from '../code/routing.ts'
import { does, namesIn } from '../code/source.ts'
import { isUnreadable, kindOf, type PageScript } from '../read/page-script.ts'
import type { Settings } from '../support/options.ts'
import { isExternal } from '../support/urls.ts'
import type { PageReason } from './blocking.ts'

/** The script that makes a global `later` of its own. */
export const ownerOfLater = (scripts: PageScript[]): PageScript | undefined =>
  scripts.find(
    (script) =>
      does(script.source, 'setsLater') || (kindOf(script) === 'classic' && does(script.source, 'declaresLater')),
  )

export const nameClashReason = ({ where }: PageScript): PageReason => ({
  where,
  reason: "This script has a global `later` of its own, which is the loader's name",
  remedy: 'Rename it, or wrap the script in a function.',
})

export const NAME_CLASH_WARNING =
  "This script has a global `later` of its own, which hides the loader's from the page's code. Rename it if any code calls the loader."

/** The place of a router among a page's scripts. */
export const findRouter = (scripts: PageScript[]): string | undefined =>
  scripts.find(({ source }) => does(source, 'swapsPages'))?.where

/** Routers compare, copy, await and run tags, each in its own way. Only a tag as it was written suits them all. */
export function routerReason(router: string | undefined, file: string, settings: Settings): PageReason | undefined {
  if (!(settings.router ?? router)) return undefined
  const cause = settings.router ? 'The `router` option says that a router' : `The router at ${router}`
  return { where: file, reason: `${cause} may swap this page in, and run its scripts in its own way` }
}

/** Routers come from CDNs and packages too, but not with `async`. */
export function mayBeRouter(script: PageScript): boolean {
  const { tag, source } = script
  if (!source.code) return isUnreadable(script) && !tag.attributes.has('async')
  return source.partial || source.code.some(maySwapPages) || namesIn(source, 'imports').some(isExternal)
}

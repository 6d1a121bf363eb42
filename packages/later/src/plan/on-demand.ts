// Scripts that wait for a trigger, or for the page's own code, and so may run late or never.
import { memoize } from '#shared/support/memoize'
import { isBuiltIn } from '../code/globals.ts'
import { does, namesIn } from '../code/source.ts'
import type { Page } from '../html/parse.ts'
import { kindOf, labelOf, type PageScript } from '../read/page-script.ts'
import { allNeedsIn, type GraphNode } from '../support/graph.ts'
import type { Warn } from '../support/messages.ts'
import type { Task } from './schedule.ts'

/**
 * The tasks that wait for a name which the page's code releases, such as consent.
 * @param nodes The page's named scripts and bundles.
 */
export function awaitingCode(tasks: Task[], nodes: GraphNode[], selfReleasing: string[]): Task[] {
  const allNeeds = allNeedsIn(nodes)
  const byLoader = new Set(['dom', ...nodes.map(({ name }) => name)])
  for (const name of selfReleasing) byLoader.delete(name)
  const isByCode = (name: string) => !byLoader.has(name)
  return tasks.filter(({ script }) => [...allNeeds(script.marks.needs ?? [])].some(isByCode))
}

/** A library asks for many globals that it can do without, so a guess is made only for a page's own small scripts. */
const SMALL = 10_000

/** The globals that `user` counts on and that no readable script sets. One that cannot be read may be their source. */
function unexplainedGlobals(user: PageScript, { ids }: Page, defined: Set<string>): string[] {
  const code = user.source.code?.join('\n') ?? ''
  if (code.length > SMALL) return []
  const isTested = (name: string) => code.includes(`typeof ${name}`) || code.includes(`.${name}`)
  return namesIn(user.source, 'uses').filter(
    (name) => !isBuiltIn(name) && !ids.has(name) && !isTested(name) && !defined.has(name),
  )
}

/** Returns a function for the on-demand script whose global `user` reads, and that global. */
function earlyUseFinder(scripts: PageScript[], page: Page) {
  const defined = new Set(scripts.flatMap(({ source }) => namesIn(source, 'defines')))
  const exposed = scripts.map((script) => ({ script, names: new Set(namesIn(script.source, 'exposes')) }))
  const onlySourceOf = memoize((name) => {
    const setting = exposed.filter(({ names }) => names.has(name))
    return setting.length === 1 && !isBuiltIn(name) ? setting[0]!.script : undefined
  })
  const canGuess = scripts.every(({ source, marks }) => source.code || marks.when)

  return (user: PageScript, providers: PageScript[]) => {
    const uses = namesIn(user.source, 'uses')
    const [unexplained] = canGuess ? unexplainedGlobals(user, page, defined) : []
    for (const provider of providers) {
      const used = provider.source.code
        ? uses.find((name) => onlySourceOf(name) === provider)
        : provider.tag.start < user.tag.start && unexplained
      if (used) return { provider, used }
    }
    return undefined
  }
}

/** Warns of code that uses the global of an on-demand script without waiting for it. */
export function warnOfEarlyUse(page: Page, scripts: PageScript[], nodes: GraphNode[], warn: Warn): void {
  const onDemand = scripts.filter((script) => script.marks.when && kindOf(script) === 'classic')
  if (onDemand.length === 0) return
  const allNeeds = allNeedsIn(nodes)
  const findEarlyUse = earlyUseFinder(scripts, page)
  for (const user of scripts) {
    const needs = allNeeds(user.marks.needs ?? [])
    const isAwaited = ({ marks }: PageScript) => marks.name !== undefined && needs.has(marks.name)
    const awaitsUnread = onDemand.some((script) => isAwaited(script) && !script.source.code)
    const providers = onDemand.filter(
      (script) => script !== user && !isAwaited(script) && (script.source.code || !awaitsUnread),
    )
    const found = !does(user.source, 'usesLoader') && findEarlyUse(user, providers)
    if (!found) continue
    const { provider, used } = found
    const { name, when } = provider.marks
    const defines = provider.source.code ? 'defines' : 'may define'
    const cause = `This script uses \`${used}\`, but \`${labelOf(provider)}\`, which ${defines} it, loads only on \`${when}\`.`
    const naming = name ? '' : 'Name that script with `data-later="NAME"`. '
    const remedy = `Add \`data-needs="${name ?? 'NAME'}"\` here, or wait for \`later.load('${name ?? 'NAME'}')\`.`
    warn(user.where, `${cause} ${naming}${remedy}`)
  }
}

// Scripts that wait for a trigger, or for the page's own code, and so may run late or never.
import { isBuiltIn } from '../code/globals.ts'
import { does, namesIn } from '../code/source.ts'
import type { Page } from '../html/parse.ts'
import { kindOf, labelOf, type PageScript } from '../read/page-script.ts'
import { allNeeds, type GraphNode } from '../support/graph.ts'
import type { Warn } from '../support/messages.ts'
import type { Task } from './schedule.ts'

/**
 * The tasks that wait for a name which the page's code releases, such as consent.
 * @param nodes The page's named scripts and bundles.
 */
export function awaitingCode(tasks: Task[], nodes: GraphNode[], selfReleasing: string[]): Task[] {
  const isByCode = (name: string) =>
    selfReleasing.includes(name) || (name !== 'dom' && !nodes.some((node) => node.name === name))
  return tasks.filter(({ script }) => [...allNeeds(script.marks.needs ?? [], nodes)].some(isByCode))
}

/** A library asks for many globals that it can do without, so a guess is made only for a page's own small scripts. */
const SMALL = 10_000

/** The globals that `user` counts on and that no readable script sets. One that cannot be read may be their source. */
function unexplainedGlobals(user: PageScript, scripts: PageScript[], { ids }: Page): string[] {
  const code = user.source.code?.join('\n') ?? ''
  if (code.length > SMALL || scripts.some(({ source, marks }) => !source.code && !marks.when)) return []
  const isTested = (name: string) => code.includes(`typeof ${name}`) || code.includes(`.${name}`)
  const isSet = (name: string) => scripts.some(({ source }) => namesIn(source, 'defines').includes(name))
  return namesIn(user.source, 'uses').filter(
    (name) => !isBuiltIn(name) && !ids.has(name) && !isTested(name) && !isSet(name),
  )
}

/** The on-demand script whose global `user` reads, and that global. */
function findEarlyUse(user: PageScript, providers: PageScript[], scripts: PageScript[], page: Page) {
  for (const provider of providers) {
    const sets = (script: PageScript, name: string) => namesIn(script.source, 'exposes').includes(name)
    const isOnlyFrom = (name: string) =>
      sets(provider, name) && scripts.every((other) => other === provider || !sets(other, name))
    const used = provider.source.code
      ? namesIn(user.source, 'uses').find((name) => !isBuiltIn(name) && isOnlyFrom(name))
      : provider.tag.start < user.tag.start && unexplainedGlobals(user, scripts, page)[0]
    if (used) return { provider, used }
  }
  return undefined
}

/** Warns of code that uses the global of an on-demand script without waiting for it. */
export function warnOfEarlyUse(page: Page, scripts: PageScript[], nodes: GraphNode[], warn: Warn): void {
  const onDemand = scripts.filter((script) => script.marks.when && kindOf(script) === 'classic')
  for (const user of onDemand.length > 0 ? scripts : []) {
    const needs = allNeeds(user.marks.needs ?? [], nodes)
    const isAwaited = ({ marks }: PageScript) => marks.name !== undefined && needs.has(marks.name)
    const awaitsUnread = onDemand.some((script) => isAwaited(script) && !script.source.code)
    const providers = onDemand.filter(
      (script) => script !== user && !isAwaited(script) && (script.source.code || !awaitsUnread),
    )
    const found = !does(user.source, 'usesLoader') && findEarlyUse(user, providers, scripts, page)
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

// Scripts that wait for a trigger, or for the page's own code, and so may run late or never.
import { isBuiltIn } from '../code/globals.ts'
import { does, namesIn } from '../code/source.ts'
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

/** Warns of code that uses the global of an on-demand script without waiting for it. */
export function warnOfEarlyUse(scripts: PageScript[], nodes: GraphNode[], warn: Warn): void {
  for (const provider of scripts.filter((script) => script.marks.when && kindOf(script) === 'classic')) {
    const others = scripts.filter((script) => script !== provider)
    const isSetElsewhere = (name: string) => others.some(({ source }) => namesIn(source, 'exposes').includes(name))
    const globals = namesIn(provider.source, 'exposes').filter((name) => !isBuiltIn(name) && !isSetElsewhere(name))
    const { name, when } = provider.marks
    for (const { source, marks, where } of others) {
      const waits = name !== undefined && allNeeds(marks.needs ?? [], nodes).has(name)
      const used = namesIn(source, 'uses').find((global) => globals.includes(global))
      if (!used || waits || does(source, 'usesLoader')) continue
      const cause = `This script uses \`${used}\`, but \`${labelOf(provider)}\`, which defines it, loads only on \`${when}\`.`
      const naming = name ? '' : 'Name that script with `data-later="NAME"`. '
      const remedy = `Add \`data-needs="${name ?? 'NAME'}"\` here, or wait for \`later.load('${name ?? 'NAME'}')\`.`
      warn(where, `${cause} ${naming}${remedy}`)
    }
  }
}

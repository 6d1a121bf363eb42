import { channel } from 'node:diagnostics_channel'
import { pagePathOf } from '../../dom/protocol.ts'
import type { Page } from '../../site/pages.ts'
import type { IncompleteExploration } from '../../support/missing-evidence.ts'
import type { Settings } from '../../support/options.ts'
import { forEachParallel } from '../../support/parallel.ts'
import { TABS } from '../../visit/tabs/session.ts'
import type { ExplorerState } from '../../visit/visit.ts'
import { ObservedMutations } from '../analysis/observed-mutations.ts'
import type { LoadedPage } from './load-pages.ts'
import type { GatherInputs } from './inputs.ts'
import type { PageAnalyzer } from '../analysis/page-analyzer.ts'

type Inherited = { explorerState: ExplorerState; mutations: ObservedMutations } | undefined

/** Our own tests listen here, to check that the reading of scripts allowed each name that exploring meets. */
const explored = channel('unladen:css:explored')

/** Of the pages with the same scripts, the most typical is explored in full, and the others skip the controls that they share with it. */
export async function explorePages(
  all: Page[],
  loaded: LoadedPage[],
  analyzer: PageAnalyzer,
  inputs: GatherInputs,
): Promise<void> {
  const { visitor, findings, progress, settings } = inputs
  const numbers = new Map<unknown, number>()
  const numberOf = (script: unknown): number => {
    if (!numbers.has(script)) numbers.set(script, numbers.size)
    return numbers.get(script) as number
  }

  const pages = loaded.flatMap((entry) => {
    const { page, dependencies } = entry
    // Its stylesheets are not pruned anyway.
    if (dependencies.missingEvidence.length > 0 && !settings.guard) return []
    const incomplete = whyIncomplete(entry, settings)
    if (incomplete) findings.incomplete.set(findings.pages.indexOf(page.name), incomplete)
    const isExplored = !incomplete || (settings.guard && (!page.isLive || settings.exploreLive))
    return isExplored ? [{ ...entry, scripts: [...dependencies.scripts].map(numberOf).sort().join() }] : []
  })
  const groups = new Map<string, LoadedPage[]>(pages.map(({ scripts }) => [scripts, []]))
  for (const entry of pages) groups.get(entry.scripts)?.push(entry)
  const leaders = new Map([...groups].map(([scripts, group]) => [scripts, mostTypical(group)]))
  const paths = directlyOpenedPaths(all, loaded)
  const isLeader = ({ page, scripts }: (typeof pages)[number]): boolean => leaders.get(scripts) === page
  const leaderStates = new Map<string, Promise<Inherited>>()

  const explore = async (entry: (typeof pages)[number]): Promise<Inherited> => {
    const { page, scripts } = entry
    const inherited = isLeader(entry) ? undefined : await leaderStates.get(scripts)
    const visit = await visitor.explore(page, { pages: paths, explorerState: inherited?.explorerState })
    if (visit.incomplete) findings.incomplete.set(findings.pages.indexOf(page.name), visit.incomplete)
    explored.publish(visit.documents)
    await analyzer.analyze({ ...visit, ...page, page, mutations: inherited?.mutations })
    progress.tick()
    const isInheritable = isLeader(entry) && (!visit.incomplete || settings.guard)
    return isInheritable
      ? { explorerState: visit.explorerState, mutations: new ObservedMutations(visit.documents) }
      : undefined
  }

  const ordered = [...pages.filter(isLeader), ...pages.filter((entry) => !isLeader(entry))]
  await forEachParallel(progress.track('Exploring pages', ordered), TABS, async (entry) => {
    const exploring = explore(entry)
    if (isLeader(entry)) leaderStates.set(entry.scripts, exploring)
    await exploring
  })
}

/** A page that redirects when it is opened directly, as one behind a login does, can be explored only from another. */
function directlyOpenedPaths(all: Page[], loaded: LoadedPage[]): string[] {
  const pathOf = ({ url }: Page): string => pagePathOf(new URL(url))
  const redirected = new Set(loaded.filter(({ page, finalPath }) => finalPath !== pathOf(page)).map(({ page }) => page))
  return all.filter((page) => !redirected.has(page)).map(pathOf)
}

/** The page whose tags, classes and ids most other pages have too. `404.html`, which lacks the header, would spare them nothing. */
function mostTypical(group: LoadedPage[]): Page {
  const pagesWith = new Map<string, number>()
  for (const { names } of group) for (const name of names) pagesWith.set(name, (pagesWith.get(name) ?? 0) + 1)
  const scores = group.map(({ names }) => names.reduce((sum, name) => sum + (pagesWith.get(name) as number) - 1, 0))
  return (group[scores.indexOf(Math.max(...scores))] as LoadedPage).page
}

function whyIncomplete(
  { page, dependencies }: LoadedPage,
  { exploreLive }: Settings,
): IncompleteExploration | undefined {
  if (page.isLive && !exploreLive) {
    return { cause: 'a page that is given as a URL is not explored', remedy: 'Set `exploreLive` if that is harmless.' }
  }
  const checksIsTrusted = [...dependencies.sources].find(({ abilities }) => abilities.includes('read-is-trusted'))
  return checksIsTrusted && { cause: `${checksIsTrusted.source} may ignore events that come from no real device` }
}

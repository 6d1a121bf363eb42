import { channel } from 'node:diagnostics_channel'
import { pagePathOf } from '../../dom/protocol.ts'
import type { Page } from '../../site/pages.ts'
import type { Doubt } from '../../support/missing-evidence.ts'
import type { Settings } from '../../support/options.ts'
import { forEachParallel } from '../../support/parallel.ts'
import { TABS } from '../../visit/tabs/session.ts'
import type { Lesson } from '../../visit/visit.ts'
import { Gains } from '../analysis/observed-mutations.ts'
import type { LoadedPage } from './load-pages.ts'
import type { GatherTools } from './tools.ts'
import type { Weigher } from '../analysis/page-analyzer.ts'

type Taught = { lesson: Lesson; gains: Gains } | undefined

/** Our own tests listen here, to check that the reading of scripts allowed each name that exploring meets. */
const explored = channel('unladen:css:explored')

/** Of the pages with the same scripts, the most typical has all of its controls worked, and the others only their own. */
export async function workControls(
  all: Page[],
  loaded: LoadedPage[],
  weigher: Weigher,
  tools: GatherTools,
): Promise<void> {
  const { visitor, ledger, progress, settings } = tools
  const numbers = new Map<unknown, number>()
  const numberOf = (script: unknown): number => numbers.get(script) ?? numbers.set(script, numbers.size).size - 1

  const pages = loaded.flatMap((entry) => {
    const { page, reach } = entry
    // Its sheets stay whole anyway.
    if (reach.gaps.length > 0 && !settings.guard) return []
    const doubt = doubtAbout(entry, settings)
    if (doubt) ledger.doubts.set(ledger.indexOf(page.name), doubt)
    const isWorked = !doubt || (settings.guard && (!page.isLive || settings.exploreLive))
    return isWorked ? [{ ...entry, scripts: [...reach.scripts].map(numberOf).sort().join() }] : []
  })
  const groups = new Map<string, LoadedPage[]>(pages.map(({ scripts }) => [scripts, []]))
  for (const entry of pages) groups.get(entry.scripts)?.push(entry)
  const leaders = new Map([...groups].map(([scripts, group]) => [scripts, mostTypical(group)]))
  const paths = all.map(({ url }) => pagePathOf(new URL(url)))
  const isLeader = ({ page, scripts }: (typeof pages)[number]): boolean => leaders.get(scripts) === page
  const lessons = new Map<string, Promise<Taught>>()

  const work = async (entry: (typeof pages)[number]): Promise<Taught> => {
    const { page, scripts } = entry
    const taught = isLeader(entry) ? undefined : await lessons.get(scripts)
    const visit = await visitor.work(page, { pages: paths, lesson: taught?.lesson })
    if (visit.doubt) ledger.doubts.set(ledger.indexOf(page.name), visit.doubt)
    explored.publish(visit.documents)
    await weigher.weigh({ ...visit, ...page, page, gains: taught?.gains })
    progress.tick()
    const teaches = isLeader(entry) && (!visit.doubt || settings.guard)
    return teaches ? { lesson: visit.lesson, gains: new Gains(visit.documents) } : undefined
  }

  const ordered = [...pages.filter(isLeader), ...pages.filter((entry) => !isLeader(entry))]
  await forEachParallel(progress.track('Working controls', ordered), TABS, async (entry) => {
    const working = work(entry)
    if (isLeader(entry)) lessons.set(entry.scripts, working)
    await working
  })
}

/** The page whose tags, classes and ids most other pages have too. `404.html`, which lacks the header, would spare them nothing. */
function mostTypical(group: LoadedPage[]): Page {
  const pagesWith = new Map<string, number>()
  for (const { names } of group) for (const name of names) pagesWith.set(name, (pagesWith.get(name) ?? 0) + 1)
  const scores = group.map(({ names }) => names.reduce((sum, name) => sum + (pagesWith.get(name) as number) - 1, 0))
  return (group[scores.indexOf(Math.max(...scores))] as LoadedPage).page
}

function doubtAbout({ page, reach }: LoadedPage, { exploreLive }: Settings): Doubt | undefined {
  if (page.isLive && !exploreLive) {
    return { cause: 'the controls of a live page are not worked', remedy: 'Set `exploreLive` if that is harmless.' }
  }
  const wary = [...reach.sources].find(({ abilities }) => abilities.includes('distrust'))
  return wary && { cause: `${wary.source} may ignore events that come from no real device` }
}

import { channel } from 'node:diagnostics_channel'
import type { Gap } from '../support/gaps.ts'
import type { Settings } from '../support/options.ts'
import { forEachParallel } from '../support/parallel.ts'
import { TABS } from '../visit/session.ts'
import type { Lesson } from '../visit/visit.ts'
import { Gains } from './gains.ts'
import type { LoadedPage } from './load-pages.ts'
import type { GatherTools } from './tools.ts'
import type { Weigher } from './weigher.ts'

type Taught = { lesson: Lesson; gains: Gains } | undefined

/** Our own tests listen here, to check that the reading of scripts allowed each name that exploring meets. */
const explored = channel('unladen:css:explored')

/** The first page with a given set of scripts has all of its controls worked, and the others only their own. */
export async function workControls(loaded: LoadedPage[], weigher: Weigher, tools: GatherTools): Promise<void> {
  const { visitor, ledger, progress, settings } = tools
  const numbers = new Map<unknown, number>()
  const numberOf = (script: unknown): number => numbers.get(script) ?? numbers.set(script, numbers.size).size - 1

  const pages = loaded.flatMap(({ page, reach }) => {
    // Its sheets stay whole anyway.
    if (reach.gaps.length > 0 && !settings.guard) return []
    const doubt = doubtAbout({ page, reach }, settings)
    if (doubt) ledger.doubts.set(ledger.indexOf(page.name), doubt)
    const isWorked = !doubt || (settings.guard && (!page.isLive || settings.exploreLive))
    return isWorked ? [{ page, scripts: [...reach.scripts].map(numberOf).sort().join() }] : []
  })
  const leaders = new Map(pages.toReversed().map(({ page, scripts }) => [scripts, page]))
  const isLeader = ({ page, scripts }: (typeof pages)[number]): boolean => leaders.get(scripts) === page
  const lessons = new Map<string, Promise<Taught>>()

  const work = async (entry: (typeof pages)[number]): Promise<Taught> => {
    const { page, scripts } = entry
    const taught = isLeader(entry) ? undefined : await lessons.get(scripts)
    const visit = await visitor.work(page, taught?.lesson)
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

function doubtAbout({ page, reach }: LoadedPage, { exploreLive }: Settings): Gap | undefined {
  if (page.isLive && !exploreLive) {
    return { cause: 'the controls of a live page are not worked', remedy: 'Set `exploreLive` if that is harmless.' }
  }
  const wary = [...reach.sources].find(({ abilities }) => abilities.includes('distrust'))
  return (
    wary && {
      cause: `${wary.source} may ignore events that come from no real device`,
      remedy: 'Nothing needs mending.',
    }
  )
}

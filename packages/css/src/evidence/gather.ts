import { runScenario } from '../visit/run-scenario.ts'
import { type Session, TABS } from '../visit/session.ts'
import { decode } from '../site/encoding.ts'
import { hashOf } from '../support/hash.ts'
import type { Settings } from '../support/options.ts'
import { forEachParallel } from '../support/parallel.ts'
import type { Progress } from '../support/progress.ts'
import { Facts } from '../names/facts.ts'
import { failedScenario, type Gap, unseenPage } from '../support/gaps.ts'
import { gainsIn, judgePage } from './judge.ts'
import type { Ledger } from './ledger.ts'
import type { Page } from '../site/pages.ts'
import { Reach, type ReachTools } from './reach.ts'
import { hasHiddenParts, parseDocument } from '../dom/parse.ts'
import type { Lesson, Visit } from '../visit/visit.ts'
import type { Visitor } from '../visit/visitor.ts'
import { workKey } from '../visit/work-key.ts'

export interface GatherTools extends ReachTools {
  settings: Settings
  session: Session
  visitor: Visitor
  ledger: Ledger
  progress: Progress
  /** Facts that count for every page: server code and `content`. */
  standing: Facts[]
  /** Pages, by `workKey`, whose controls have been worked elsewhere. */
  workedElsewhere: Set<string>
}

const SERVER_DATA = new Facts('the data that a server fills in', ['move', 'remove'])
const MAY_ACT = /<(?:script|i?frame|object|embed)|\son[a-z]+\s*=|javascript:/i

/** Looks at every page and scenario. Each is judged as it comes in and then let go, so memory stays flat. */
export async function gatherEvidence(pages: Page[], tools: GatherTools): Promise<void> {
  const { settings, visitor, ledger, progress, session } = tools
  for (const { name } of pages) ledger.names.push(name)
  ledger.mentionFacts(tools.standing)
  const scriptsOf = new Map<Page, string>()

  await forEachParallel(progress.track('Opening pages', groupTwins(pages, tools)), TABS, async (twins) => {
    const visit = await visitor.load(twins[0] as Page)
    for (const page of twins) {
      const reach = await takeVisit(page, visit, tools)
      const isWorkable =
        settings.evidence === 'observed' && reach.scripts.size > 0 && !visit.failure && reach.gaps.length === 0
      if (!isWorkable || tools.workedElsewhere.has(await workKey(page.url, visit, tools.resources))) continue
      const doubt = reasonNotToWork(page, reach, settings)
      if (doubt) ledger.doubts.set(ledger.indexOf(page.name), doubt)
      else scriptsOf.set(page, [...reach.scripts].sort().join())
    }
    progress.tick()
  })

  await workControls(
    pages.filter((page) => scriptsOf.has(page)),
    scriptsOf,
    tools,
  )

  for (const { name: label, steps } of progress.track('Running scenarios', settings.scenarios)) {
    const name = `scenario:${label}`
    const start = pages.find(({ url }) => url === tools.resources.addresses.urlOf('')) ?? pages[0]
    const visit = await session.withTab(name, { purpose: 'scenario' }, (tab) =>
      runScenario(tab, steps, start?.url, settings),
    )
    if (visit.failure) ledger.noteGap(failedScenario(name, visit.failure))
    else await weigh({ name, isRendered: start?.isRendered ?? true }, visit, tools)
    progress.tick()
  }
}

function reasonNotToWork({ isLive }: Page, { sources }: Reach, { exploreLive }: Settings): Gap | undefined {
  if (isLive && !exploreLive) {
    return { cause: 'the controls of a live page are not worked', remedy: 'Set `exploreLive` if that is harmless.' }
  }
  const wary = [...sources].find(({ abilities }) => abilities.has('distrust'))
  return (
    wary && {
      cause: `${wary.source} may ignore events that come from no real device`,
      remedy: 'Nothing needs mending.',
    }
  )
}

/** The first page with a given set of scripts has all of its controls worked, and the others only their own. */
async function workControls(pages: Page[], scriptsOf: Map<Page, string>, tools: GatherTools): Promise<void> {
  const { visitor, ledger, progress } = tools
  const leaders = new Map(pages.toReversed().map((page) => [scriptsOf.get(page), page]))
  const isLeader = (page: Page): boolean => leaders.get(scriptsOf.get(page)) === page
  const lessons = new Map<string | undefined, Promise<{ lesson: Lesson; gains: Facts } | undefined>>()

  const work = async (page: Page): Promise<{ lesson: Lesson; gains: Facts } | undefined> => {
    const taught = isLeader(page) ? undefined : await lessons.get(scriptsOf.get(page))
    const visit = await visitor.work(page, taught?.lesson)
    if (visit.doubt) ledger.doubts.set(ledger.indexOf(page.name), visit.doubt)
    await weigh(page, visit, tools, taught?.gains)
    progress.tick()
    return isLeader(page) && !visit.doubt ? { lesson: visit.lesson, gains: gainsIn(visit.documents) } : undefined
  }

  const ordered = [...pages.filter(isLeader), ...pages.filter((page) => !isLeader(page))]
  await forEachParallel(progress.track('Working controls', ordered), TABS, async (page) => {
    const working = work(page)
    if (isLeader(page)) lessons.set(scriptsOf.get(page), working)
    await working
  })
}

/** Adds what the browser cannot show, or could not, from the page's own markup. */
async function takeVisit(page: Page, visit: Visit, tools: GatherTools): Promise<Reach> {
  const { bytes } = await tools.resources.load(page.url)
  const html = bytes && decode(bytes)
  const isNeeded = html && (visit.failure || hasHiddenParts(html.text))
  const documents = isNeeded ? [...visit.documents, parseDocument(html, page.url)] : visit.documents
  const requests = [...visit.requests, { url: page.url, type: 'document' }]
  const reach = await weigh(page, { documents, requests }, tools)
  if (visit.failure) tools.ledger.noteGap(unseenPage(page.name, visit.failure), html && reach.sheets.own)
  return reach
}

async function weigh(
  { name, isRendered }: Pick<Page, 'name' | 'isRendered'>,
  visit: Visit,
  tools: GatherTools,
  gains?: Facts,
): Promise<Reach> {
  const { ledger, settings } = tools
  const page = ledger.indexOf(name)
  const reach = await Reach.of(visit, name, tools)
  const { own, foreign } = reach.sheets
  for (const sheet of own) sheet.pages.add(page)
  for (const gap of reach.gaps) ledger.noteGap(gap, own)
  for (const css of foreign.values()) ledger.mentionCss(css)
  ledger.mentionFacts(reach.mentioning)
  ledger.mentionStyles(visit.documents, own)

  const standing = isRendered ? [...tools.standing, SERVER_DATA] : tools.standing
  const questions = { isObserving: settings.evidence === 'observed', isInlining: settings.inline }
  judgePage({ page, documents: visit.documents, reach, standing, gains }, questions)
  return reach
}

/**
 * Leaves out the pages that can add nothing: those with neither styles nor scripts. Pages without scripts that
 * differ only in their text are twins, which need one visit between them.
 */
function groupTwins(pages: Page[], { resources }: GatherTools): Page[][] {
  const groups = new Map<string, Page[]>()
  for (const page of pages) {
    const bytes = page.path === undefined ? undefined : resources.site.read(page.path)
    const html = bytes && decode(bytes).text
    const isStill = html !== undefined && !MAY_ACT.test(html)
    if (isStill && !/<style|stylesheet/i.test(html) && !resources.site.shared?.length) continue
    const outline = isStill && html.replaceAll(/(<style[^]*?<\/style)|(?<=>)[^<>"']+(?=<)/gi, '$1')
    const key = outline ? hashOf(new URL('.', page.url).href, outline) : page.name
    groups.set(key, [...(groups.get(key) ?? []), page])
  }
  return [...groups.values()]
}

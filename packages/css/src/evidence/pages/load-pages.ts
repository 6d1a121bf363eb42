import { Tree } from '../../dom/tree.ts'
import type { Page } from '../../site/pages.ts'
import { unseenPage } from '../../support/missing-evidence.ts'
import { giveWay } from '../../support/give-way.ts'
import { unpack } from '../../support/packed.ts'
import { forEachParallel } from '../../support/parallel.ts'
import { TABS } from '../../visit/tabs/session.ts'
import { workKey } from '../../visit/explore-key.ts'
import type { Visit } from '../../visit/visit.ts'
import { Family } from './page-group.ts'
import type { Reach } from '../dependencies/dependencies.ts'
import type { Survey } from '../parsing/static-analysis.ts'
import type { GatherTools } from './tools.ts'
import type { Weigher } from '../analysis/page-analyzer.ts'

/** A page that the browser has shown, and whose controls may yet be worked. */
export interface LoadedPage {
  page: Page
  reach: Pick<Reach, 'scripts' | 'sources' | 'gaps'>
  /** Its tags, classes and ids. */
  names: string[]
}

/** The tabs go on while scripts are being read, until so many visits wait to be weighed. */
const MOST_UNWEIGHED = 12

/** Opens the pages that can teach something, and judges the others by their markup and by what was learnt. */
export async function loadPages(pages: Page[], weigher: Weigher, tools: GatherTools): Promise<LoadedPage[]> {
  const { map, visitor, progress, settings, resources } = tools
  const families = new Map<string | undefined, Family>()
  for (const [page, survey] of map.surveys) {
    if (!families.has(survey.family)) families.set(survey.family, new Family())
    if (mayBeSkipped(page, survey, tools)) families.get(survey.family)?.members.set(page, survey)
  }
  const mayMatter = ({ hasStyles, isActive }: Survey): boolean =>
    hasStyles || isActive || Boolean(resources.site.shared?.length)
  for (const family of families.values()) await family.choose(mayMatter, (page) => weigher.sources.codeOf(page))
  const familyOf = (page: Page): Family | undefined => families.get(map.surveys.get(page)?.family)

  const loaded = new Map<Page, LoadedPage>()
  const opened = pages.filter((page) => !familyOf(page)?.isSkipped(page))
  const unweighed = new Map<Family | undefined, number>()
  for (const family of opened.map(familyOf)) unweighed.set(family, (unweighed.get(family) ?? 0) + 1)
  await forEachParallel(progress.track('Opening pages', opened), TABS + MOST_UNWEIGHED, async (page) => {
    const family = familyOf(page)
    const visit = await visitor.load(page)
    family?.noteVisit(page, visit)
    const { scripts, sources, gaps } = await weighOpened(page, visit, weigher, tools)
    const isWorkable = settings.evidence === 'observed' && scripts.size > 0 && !visit.failure
    if (isWorkable && !tools.workedElsewhere.has(await workKey(page.url, visit, resources)))
      loaded.set(page, { page, reach: { scripts, sources, gaps }, names: namesIn(visit) })
    progress.tick()
    unweighed.set(family, (unweighed.get(family) as number) - 1)
    if (family && unweighed.get(family) === 0) await weighSkipped(family, weigher)
  })

  for (const family of families.values()) if (!unweighed.has(family)) await weighSkipped(family, weigher)
  return pages.flatMap((page) => loaded.get(page) ?? [])
}

function namesIn({ documents }: Visit): string[] {
  const { tag, class: classes, id } = new Tree(documents).index
  return [...tag.keys(), ...[...classes.keys()].map((name) => `.${name}`), ...[...id.keys()].map((name) => `#${name}`)]
}

async function weighOpened(page: Page, visit: Visit, weigher: Weigher, { map, ledger }: GatherTools): Promise<Reach> {
  const survey = map.surveys.get(page)
  // The markup adds what the browser cannot show, or could not.
  const isAdded = survey && (visit.failure !== undefined || survey.hasHiddenParts)
  const documents = isAdded ? [...visit.documents, unpack(survey.document)] : visit.documents
  const requests = [...visit.requests, { url: page.url, type: 'document' }]
  const isExact = !(isAdded && survey.isCondensed)
  const reach = await weigher.weigh({ ...page, page, documents, requests, isExact })
  if (visit.failure) ledger.noteGap(unseenPage(page.name, visit.failure), survey && reach.sheets.own, true)
  return reach
}

async function weighSkipped({ skipped, lessons: { requests, elsewhere } }: Family, weigher: Weigher): Promise<void> {
  for (const [page, survey] of skipped) {
    await weigher.weigh({
      ...page,
      page,
      documents: survey,
      requests: [...requests, { url: page.url, type: 'document' }],
      isExact: !survey.isCondensed && !survey.hasHiddenParts,
      elsewhere,
    })
    await giveWay()
  }
}

/** A server may answer a browser otherwise. And where what was not seen goes, all must be seen, unless the guard is on. */
function mayBeSkipped({ path }: Page, { markup }: Survey, { settings, opensAll }: GatherTools): boolean {
  if (path === undefined || opensAll) return false
  const removesUnseen = settings.evidence === 'observed' || settings.remove.includes('possible')
  return markup.code.length === 0 || !removesUnseen || Boolean(settings.guard)
}

import { type Holdings, merge } from '../names/holdings.ts'
import type { Page } from '../site/pages.ts'
import { unseenPage } from '../support/gaps.ts'
import { forEachParallel } from '../support/parallel.ts'
import { TABS } from '../visit/session.ts'
import type { RecordedRequest } from '../visit/visit.ts'
import { workKey } from '../visit/work-key.ts'
import { chooseVisits } from './choose.ts'
import { workOfScripts } from './gains.ts'
import type { Reach } from './reach.ts'
import type { Survey } from './survey.ts'
import type { GatherTools } from './tools.ts'
import type { Weigher } from './weigher.ts'

/** A page that the browser has shown, and whose controls may yet be worked. */
export interface LoadedPage {
  page: Page
  reach: Pick<Reach, 'scripts' | 'sources' | 'gaps'>
}

/** Pages with the same code, and what that code was seen to do on those that were opened. */
interface Family {
  members: [Page, Survey][]
  requests: Map<string, RecordedRequest>
  deeds: Map<string, Holdings>
}

/** Opens the pages that can teach something, and judges the others by their markup and by what was learnt. */
export async function loadPages(pages: Page[], weigher: Weigher, tools: GatherTools): Promise<LoadedPage[]> {
  const { map, visitor, progress, ledger, settings, resources } = tools
  const families = new Map<string | undefined, Family>()
  for (const [page, survey] of map.surveys) {
    if (!mayBeSkipped(page, survey, tools)) continue
    const family = families.get(survey.family) ?? { members: [], requests: new Map(), deeds: new Map() }
    families.set(survey.family, family).get(survey.family)?.members.push([page, survey])
  }

  const skipped = new Set<Page>()
  for (const { members } of families.values()) {
    const styled = members.filter(([, survey]) => mayMatter(survey, tools))
    const [first] = styled
    const chosen =
      first && styled.length > 1
        ? chooseVisits(styled, await weigher.sources.codeOf(first[0]))
        : new Set(first?.slice(0, 1))
    for (const [page] of members) if (!chosen.has(page)) skipped.add(page)
  }

  const loaded = new Map<Page, LoadedPage>()
  const opened = pages.filter((page) => !skipped.has(page))
  await forEachParallel(progress.track('Opening pages', opened), TABS, async (page) => {
    const visit = await visitor.load(page)
    const survey = map.surveys.get(page)
    // The markup adds what the browser cannot show, or could not.
    const isAdded = survey && (visit.failure !== undefined || survey.hasHiddenParts)
    const documents = isAdded ? [...visit.documents, JSON.parse(survey.document)] : visit.documents
    const requests = [...visit.requests, { url: page.url, type: 'document' }]
    const isExact = !isAdded || !survey.isCondensed
    const reach = await weigher.weigh({ ...page, page, documents, requests, isExact })
    if (visit.failure) ledger.noteGap(unseenPage(page.name, visit.failure), survey && reach.sheets.own, true)

    const family = families.get(survey?.family)
    if (survey && family && family.members.length > 1) {
      for (const request of visit.requests) if (request.type !== 'document') family.requests.set(request.url, request)
      if (reach.isScripted) family.deeds.set(page.name, workOfScripts(visit.documents, survey, page.name))
    }
    const isWorkable = settings.evidence === 'observed' && reach.scripts.size > 0 && !visit.failure
    if (isWorkable && !tools.workedElsewhere.has(await workKey(page.url, visit, resources))) {
      const { scripts, sources, gaps } = reach
      loaded.set(page, { page, reach: { scripts, sources, gaps } })
    }
    progress.tick()
  })

  for (const { members, requests, deeds } of families.values()) {
    const shared = [...requests.keys()].sort().map((url) => requests.get(url) as RecordedRequest)
    const elsewhere = merge('what its scripts did on another page', deeds.values())
    for (const [page, { document, markup, isCondensed, hasHiddenParts }] of members.filter(([member]) =>
      skipped.has(member),
    )) {
      await weigher.weigh({
        ...page,
        page,
        documents: [JSON.parse(document)],
        markups: [markup],
        requests: [...shared, { url: page.url, type: 'document' }],
        isExact: !isCondensed && !hasHiddenParts,
        elsewhere,
      })
    }
  }
  return pages.flatMap((page) => loaded.get(page) ?? [])
}

/** A server may answer a browser otherwise. And where what was not seen goes, all must be seen, unless the guard is on. */
function mayBeSkipped({ path }: Page, { markup }: Survey, { settings, opensAll }: GatherTools): boolean {
  if (path === undefined || opensAll) return false
  return (
    markup.code.length === 0 ||
    Boolean(settings.guard) ||
    (!settings.remove.includes('possible') && settings.evidence === 'safe')
  )
}

const mayMatter = ({ hasStyles, markup, features }: Survey, { resources }: GatherTools): boolean =>
  hasStyles || markup.code.length > 0 || features.length > 0 || Boolean(resources.site.shared?.length)

import { Tree } from '../../dom/tree.ts'
import type { Page } from '../../site/pages.ts'
import { unseenPage } from '../../support/missing-evidence.ts'
import { yieldToEventLoop } from '../../support/yield.ts'
import { unpack } from '../../support/packed.ts'
import { forEachParallel } from '../../support/parallel.ts'
import { TABS } from '../../visit/tabs/session.ts'
import { exploreKey } from '../../visit/explore-key.ts'
import type { Visit } from '../../visit/visit.ts'
import { PageGroup } from './page-group.ts'
import type { Dependencies } from '../dependencies/dependencies.ts'
import type { StaticAnalysis } from '../parsing/static-analysis.ts'
import type { GatherInputs } from './inputs.ts'
import type { PageAnalyzer } from '../analysis/page-analyzer.ts'

/** A page that the browser has shown, and that may yet be explored. */
export interface LoadedPage {
  page: Page
  dependencies: Pick<Dependencies, 'scripts' | 'sources' | 'missingEvidence'>
  /** Its tags, classes and ids. */
  names: string[]
  finalPath: Visit['finalPath']
}

/** The tabs go on while scripts are being read, until so many visits wait to be analyzed. */
const MOST_UNANALYZED = 12

/** Opens the chosen pages of each group, and judges the others by their markup and by what the scripts did on those. */
export async function loadPages(pages: Page[], analyzer: PageAnalyzer, inputs: GatherInputs): Promise<LoadedPage[]> {
  const { map, visitor, progress, settings, resources } = inputs
  const groups = new Map<string | undefined, PageGroup>()
  for (const [page, analysis] of map.analyses) {
    if (!groups.has(analysis.group)) groups.set(analysis.group, new PageGroup())
    if (mayBeSkipped(page, analysis, inputs)) groups.get(analysis.group)?.members.set(page, analysis)
  }
  const mayMatter = ({ hasStyles, isActive }: StaticAnalysis): boolean =>
    hasStyles || isActive || Boolean(resources.site.shared?.length)
  for (const group of groups.values()) await group.choose(mayMatter, (page) => analyzer.sources.codeOf(page))
  const groupOf = (page: Page): PageGroup | undefined => groups.get(map.analyses.get(page)?.group)

  const loaded = new Map<Page, LoadedPage>()
  // The largest group comes first, so that its other pages are judged while the browser opens those of the next.
  const sizeOf = (page: Page): number => groupOf(page)?.members.size ?? 0
  const opened = pages.filter((page) => !groupOf(page)?.isSkipped(page)).sort((a, b) => sizeOf(b) - sizeOf(a))
  const unanalyzed = new Map<PageGroup | undefined, number>()
  for (const group of opened.map(groupOf)) unanalyzed.set(group, (unanalyzed.get(group) ?? 0) + 1)
  await forEachParallel(progress.track('Opening pages', opened), TABS + MOST_UNANALYZED, async (page) => {
    const group = groupOf(page)
    const visit = await visitor.load(page)
    group?.noteVisit(page, visit)
    const { scripts, sources, missingEvidence } = await analyzeOpened(page, visit, analyzer, inputs)
    const isExplorable = settings.evidence === 'observed' && scripts.size > 0 && !visit.failure
    if (isExplorable && !inputs.exploredElsewhere.has(await exploreKey(page.url, visit, resources)))
      loaded.set(page, {
        page,
        dependencies: { scripts, sources, missingEvidence },
        names: namesIn(visit),
        finalPath: visit.finalPath,
      })
    progress.tick()
    unanalyzed.set(group, (unanalyzed.get(group) as number) - 1)
    if (group && unanalyzed.get(group) === 0) await analyzeSkipped(group, analyzer)
  })

  for (const group of groups.values()) if (!unanalyzed.has(group)) await analyzeSkipped(group, analyzer)
  return pages.flatMap((page) => loaded.get(page) ?? [])
}

function namesIn({ documents }: Visit): string[] {
  const { tag, class: classes, id } = new Tree(documents).index
  return [...tag.keys(), ...[...classes.keys()].map((name) => `.${name}`), ...[...id.keys()].map((name) => `#${name}`)]
}

async function analyzeOpened(
  page: Page,
  visit: Visit,
  analyzer: PageAnalyzer,
  { map, findings }: GatherInputs,
): Promise<Dependencies> {
  const analysis = map.analyses.get(page)
  // The markup adds what the browser cannot show, or could not.
  const isAdded = analysis && (visit.failure !== undefined || analysis.hasHiddenParts)
  const documents = isAdded ? [...visit.documents, unpack(analysis.document)] : visit.documents
  const requests = [...visit.requests, { url: page.url, type: 'document' }]
  const isExact = !(isAdded && analysis.isCondensed)
  const { accessedSheets } = visit
  const dependencies = await analyzer.analyze({ ...page, page, documents, requests, isExact, accessedSheets })
  if (visit.failure) {
    findings.missing.add(unseenPage(page.name, visit.failure), analysis && dependencies.sheets.own, true)
    findings.notInlinable.set(findings.pages.indexOf(page.name), 'the page failed to load')
    // Without its markup, we do not know what it downloads.
    if (!analysis) findings.loads.delete(findings.pages.indexOf(page.name))
  }
  return dependencies
}

async function analyzeSkipped(
  { skipped, observations: { requests, elsewhere, accessedSheets } }: PageGroup,
  analyzer: PageAnalyzer,
): Promise<void> {
  for (const [page, analysis] of skipped) {
    await analyzer.analyze({
      ...page,
      page,
      documents: analysis,
      requests: [...requests, { url: page.url, type: 'document' }],
      isExact: !analysis.isCondensed && !analysis.hasHiddenParts,
      elsewhere,
      accessedSheets,
    })
    await yieldToEventLoop()
  }
}

/** A server may answer a browser otherwise. And where what was not seen goes, all must be seen, unless the guard is on. */
function mayBeSkipped({ path }: Page, { markup }: StaticAnalysis, { settings, opensAll }: GatherInputs): boolean {
  if (path === undefined || opensAll) return false
  const removesUnseen = settings.evidence === 'observed' || settings.remove.includes('possible')
  return markup.code.length === 0 || !removesUnseen || Boolean(settings.guard)
}

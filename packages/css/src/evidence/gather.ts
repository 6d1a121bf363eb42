import { parsePage } from '../dom/parse.ts'
import type { Page } from '../site/pages.ts'
import { timed } from '../support/debug.ts'
import { failedScenario } from '../support/missing-evidence.ts'
import { runScenario } from '../visit/actions/run-scenario.ts'
import { loadPages } from './pages/load-pages.ts'
import { strayDocuments } from './pages/non-html-documents.ts'
import type { GatherTools } from './pages/tools.ts'
import { Weigher } from './analysis/page-analyzer.ts'
import { analyzeWithoutBrowser } from './pages/without-browser.ts'
import { workControls } from './pages/explore-pages.ts'

/** Looks at every page and scenario. Each is judged as it comes in and then let go, so memory stays flat. */
export async function gatherEvidence(pages: Page[], tools: GatherTools): Promise<void> {
  const { settings, resources, ledger, progress, session, standing } = tools
  const weigher = new Weigher(tools)
  for (const { name } of pages) ledger.indexOf(name)
  ledger.mentionHoldings(standing)

  if (settings.browser === false) {
    await timed('Analyzing pages', () => analyzeWithoutBrowser(pages, weigher, tools))
  } else {
    const loaded = await timed('Opening and analyzing pages', () => loadPages(pages, weigher, tools))
    if (settings.evidence === 'observed')
      await timed('Exploring pages', () => workControls(pages, loaded, weigher, tools))
  }

  for (const { name: label, steps } of progress.track('Running scenarios', settings.scenarios)) {
    const name = `scenario:${label}`
    const start = pages.find(({ url }) => url === resources.addresses.urlOf('')) ?? pages[0]
    const visit = await timed(name, () =>
      session.withTab(name, { purpose: 'scenario' }, (tab) => runScenario(tab, steps, start?.url, settings)),
    )
    if (visit.failure) ledger.noteGap(failedScenario(name, visit.failure))
    else await weigher.weigh({ ...visit, name, isRendered: start?.isRendered ?? true })
    progress.tick()
  }

  if (pages.length === 0 && standing.length > 0) {
    // A back end's pages are whatever its templates make of an empty one.
    const { document } = parsePage('<!doctype html>', 'utf-8', resources.addresses.urlOf(''))
    await weigher.weigh({ name: 'content', isRendered: true, documents: [document], requests: [] })
  }

  const inUse = new Set(tools.store.all)
  for (const sight of inUse.size > 0 ? strayDocuments(resources) : []) {
    const { sheets } = await weigher.weigh(sight)
    for (const sheet of sheets.own) {
      sheet.unwatchable ??= `${sight.name} uses it, which is no HTML page`
      if (!inUse.has(sheet)) sheet.isLoaded = false
    }
  }
}

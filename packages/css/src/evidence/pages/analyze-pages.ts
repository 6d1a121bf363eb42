import { parsePage } from '../../dom/parse.ts'
import type { Page } from '../../site/pages.ts'
import { timed } from '../../support/debug.ts'
import { failedScenario } from '../../support/missing-evidence.ts'
import { runScenario } from '../../visit/actions/run-scenario.ts'
import { loadPages } from './load-pages.ts'
import { nonHtmlDocuments } from './non-html-documents.ts'
import type { GatherInputs } from './inputs.ts'
import { PageAnalyzer } from '../analysis/page-analyzer.ts'
import { analyzeWithoutBrowser } from './without-browser.ts'
import { explorePages } from './explore-pages.ts'

/** Collects evidence from every page and scenario. Each snapshot is analyzed and then dropped, to limit memory. */
export async function analyzePages(pages: Page[], inputs: GatherInputs): Promise<void> {
  const { settings, resources, findings, progress, session, globalContent } = inputs
  const analyzer = new PageAnalyzer(inputs)
  for (const { name } of pages) findings.pages.indexOf(name)
  findings.mentions.addTokens(globalContent)

  if (settings.browser === false) {
    await timed('Analyzing pages', () => analyzeWithoutBrowser(pages, analyzer, inputs))
  } else {
    const loaded = await timed('Opening and analyzing pages', () => loadPages(pages, analyzer, inputs))
    if (settings.evidence === 'observed')
      await timed('Exploring pages', () => explorePages(pages, loaded, analyzer, inputs))
  }

  for (const { name: label, steps } of progress.track('Running scenarios', settings.scenarios)) {
    const name = `scenario:${label}`
    const start = pages.find(({ url }) => url === resources.addresses.urlOf('')) ?? pages[0]
    const visit = await timed(name, () =>
      session.withTab(name, { purpose: 'scenario' }, (tab) => runScenario(tab, steps, start?.url, settings)),
    )
    if (visit.failure) findings.missing.add(failedScenario(name, visit.failure))
    else await analyzer.analyze({ ...visit, name, isRendered: start?.isRendered ?? true })
    progress.tick()
  }

  if (pages.length === 0 && globalContent.length > 0) {
    // With only `content` files, as for a back end, analyze an empty page to which the templates may add anything.
    const { document } = parsePage('<!doctype html>', 'utf-8', resources.addresses.urlOf(''))
    await analyzer.analyze({ name: 'content', isRendered: true, documents: [document], requests: [] })
  }

  if (inputs.store.all.length === 0) return
  for (const snapshot of nonHtmlDocuments(resources)) await analyzer.analyze(snapshot)
}

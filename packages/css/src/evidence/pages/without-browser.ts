import { parsePage } from '../../dom/parse.ts'
import { type RecordedDocument, valuesOf } from '../../dom/record.ts'
import type { Tokens } from '../../names/tokens.ts'
import { readFile } from '../../names/read-file.ts'
import { decode } from '#shared/site/encoding'
import type { Page } from '../../site/pages.ts'
import type { Resource, Resources } from '../../site/resources.ts'
import { resolveUrl } from '../../site/urls.ts'
import { unseenPage } from '../../support/missing-evidence.ts'
import { yieldToEventLoop } from '../../support/yield.ts'
import { unpack } from '../../support/packed.ts'
import type { StaticAnalysis } from '../parsing/static-analysis.ts'
import type { GatherInputs } from './inputs.ts'
import type { PageSnapshot, PageAnalyzer } from '../analysis/page-analyzer.ts'

/** Judges every page from its HTML and its scripts alone. */
export async function analyzeWithoutBrowser(
  pages: Page[],
  analyzer: PageAnalyzer,
  inputs: GatherInputs,
): Promise<void> {
  const { map, findings, progress, resources } = inputs
  for (const page of progress.track('Analyzing pages', pages)) {
    const analysis = map.analyses.get(page)
    if (analysis) {
      const dependencies = await analyzer.analyze(await snapshotOf(page, analysis, resources))
      if (dependencies.can('create'))
        findings.notInlinable.set(
          findings.pages.indexOf(page.name),
          'its scripts may render it, and no browser has opened it',
        )
    } else {
      const { failure } = (await resources.load(page.url)) as { failure: string }
      findings.missing.add(unseenPage(page.name, failure), undefined, true)
    }
    progress.tick()
    await yieldToEventLoop()
  }
}

async function snapshotOf(page: Page, analysis: StaticAnalysis, resources: Resources): Promise<PageSnapshot> {
  const urls = new Set([page.url])
  const documents = analysis.markup.hasFrame ? withFrames(unpack(analysis.document), urls, resources) : analysis
  return {
    ...page,
    page,
    documents,
    requests: [...urls].map((url) => ({ url, type: 'document' })),
    isExact: !analysis.isCondensed && !analysis.hasHiddenParts,
    template: analysis.needsBrowser ? await sourceOf(page, resources) : undefined,
  }
}

/** A document and those in its frames, which its scripts can change too. Adds the frames' addresses to `urls`. */
function withFrames(document: RecordedDocument, urls: Set<string>, resources: Resources): RecordedDocument[] {
  const frames: RecordedDocument[] = []
  for (const element of document.elements.filter(({ tag }) => tag === 'iframe' || tag === 'frame')) {
    for (const html of valuesOf(element, 'srcdoc')) frames.push(parsePage(html, 'utf-8', document.baseUrl).document)
    for (const src of valuesOf(element, 'src')) {
      const url = resolveUrl(src, document.baseUrl)?.href
      const file = url && !urls.has(url) && resources.file(url)
      if (!file || file.type !== 'text/html') continue
      urls.add(url)
      const { text, encoding } = decode(file.bytes)
      frames.push(parsePage(text, encoding, url).document)
    }
  }
  return [document, ...frames.flatMap((frame) => withFrames(frame, urls, resources))]
}

/** For a page of which parse5 builds another tree than a browser does: all that its source names may be anywhere. */
async function sourceOf({ url, name }: Page, resources: Resources): Promise<Tokens> {
  const { tokens } = readFile(((await resources.load(url)) as Resource).bytes, name, 'data')
  return { ...tokens, abilities: [...tokens.abilities, 'create', 'move', 'remove'] }
}

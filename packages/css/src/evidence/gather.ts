import { decode } from '#shared/site/encoding'
import type { Tokens } from '../names/tokens.ts'
import { refuseOversizedSheets } from '../sheets/limits.ts'
import { Origins, type SourceNotes } from '../sheets/origins.ts'
import { SheetStore } from '../sheets/store.ts'
import { listPages, type Page } from '../site/pages.ts'
import { isScriptPath } from '../site/site.ts'
import type { Cache } from '../support/cache.ts'
import { timed } from '../support/debug.ts'
import { UnladenError } from '../support/error.ts'
import { FileFinder } from './dependencies/file-finder.ts'
import type { Evidence } from './evidence.ts'
import { analyzePages } from './pages/analyze-pages.ts'
import type { GatherInputs } from './pages/inputs.ts'
import type { PageThreads } from './parsing/page-threads.ts'
import { ParseCache } from './parsing/parse-cache.ts'
import { SiteMap } from './parsing/site-map.ts'
import { emptyFindings } from './state/findings.ts'
import { applyUsage } from './usage/apply.ts'
import { emptyUsage, mergeUsage } from './usage/format.ts'

export interface InputFile {
  name: string
  bytes: Buffer
  isLibrary?: boolean
}

/** All that a run reads besides the site. */
export interface Inputs {
  content: InputFile[]
  usage: InputFile[]
  /** What the bundler's adapter noted of the CSS before it was bundled. */
  sources: SourceNotes[]
}

type Run = Pick<
  GatherInputs,
  'resources' | 'settings' | 'session' | 'visitor' | 'progress' | 'explains' | 'opensAll'
> & {
  cache: Cache | undefined
  pageThreads?: PageThreads
}

/** Finds out where each rule of the site's stylesheets is used, or could be. */
export async function gatherEvidence(inputs: Inputs, run: Run): Promise<Evidence> {
  const { resources, settings } = run
  const { site, addresses } = resources
  const syntaxErrors: string[] = []
  const store = new SheetStore(site, settings, new Origins(inputs.sources), (warning) => syntaxErrors.push(warning))
  refuseOversizedSheets(site, store.isExcluded)
  const pages = listPages(resources, settings)
  const usage = emptyUsage()
  for (const { name, bytes } of inputs.usage) mergeUsage(usage, decode(bytes).text, name)

  const findings = emptyFindings()
  await parseAndAnalyze(pages, inputs.content, { ...run, store, findings, exploredElsewhere: usage.explored })
  for (const name of settings.keep) if (typeof name === 'string') findings.seen.addReported(name)

  const sheets = store.all
  const hasUsage = inputs.usage.length > 0
  const isObserving = settings.evidence === 'observed'
  const unseen = hasUsage ? applyUsage(usage, sheets, findings, addresses) : 0
  // Stylesheets that no visit loaded keep their `possible` rules. This is not needed with usage files, which already
  // keep what they have not seen, or under PostCSS, which passes the stylesheet in directly.
  const loaded = sheets.filter((sheet) => findings.uses.of(sheet).isLoaded)
  const notes = isObserving && !hasUsage && !site.trees ? findings.unvisited.keepPossibleRules(loaded) : []

  const warnings = syntaxErrors.sort()
  if (findings.pages.names.length === 0)
    warnings.push('The output has no HTML page, so its CSS is left alone. List routes or URLs in `pages`.')
  if (unseen > 0 && isObserving) {
    warnings.push(
      `The usage files were recorded without ${unseen} of the selectors that scripts could use, so those stay. Record them again.`,
    )
  }

  const { loads, notInlinable, included, incomplete, seen, mentions } = findings
  return {
    pages,
    pageNames: findings.pages.names,
    sheets,
    useOf: (sheet) => findings.uses.of(sheet),
    loads,
    notInlinable,
    included,
    incomplete,
    missing: findings.missing.entries,
    seen,
    mentions,
    keeper: store.keeper,
    origins: store.origins,
    warnings,
    notes,
  }
}

/** What is parsed here is large, and does not outlive this function. */
async function parseAndAnalyze(
  pages: Page[],
  content: InputFile[],
  inputs: Run & Pick<GatherInputs, 'store' | 'findings' | 'exploredElsewhere'>,
): Promise<void> {
  const { resources, session, progress, cache, pageThreads } = inputs
  const parseCache = new ParseCache(resources, cache, pageThreads)
  try {
    const analyses = await timed('Reading pages', () =>
      parseCache.analyzeAll(pages, progress, () => session.prepare(pages.length)),
    )
    const map = new SiteMap(analyses, resources)
    parseCache.readAhead(map.analyses.values())
    const globalContent = await Promise.all(content.map((file) => readContent(file, parseCache)))
    await analyzePages(pages, { ...inputs, parseCache, map, globalContent, finder: new FileFinder(resources) })
  } finally {
    await parseCache.close()
  }
}

/** Reads a `content` file. A template or a server can produce any markup, so assume that it can change the DOM. */
async function readContent({ name, bytes, isLibrary }: InputFile, parseCache: ParseCache): Promise<Tokens> {
  const { tokens, fault, isTooLarge } = await parseCache.file({ bytes }, name, isScriptPath(name) ? 'script' : 'data')
  if (isTooLarge) throw new UnladenError(`${name}: ${fault}. Split it, or leave it out of \`content\`.`)
  return { ...tokens, isLibrary, abilities: [...tokens.abilities, 'create', 'move', 'remove'] }
}

import { resolve } from 'node:path'
import { readCdnFiles, withCdnFiles } from '#shared/cdn/files'
import { hostFilesIn, hostPolicies } from '#shared/csp/host-files'
import type { CdnFiles } from '#shared/site/site'
import { describeLiveNeeds, findLiveNeeds } from '#shared/site/live-needs'
import { cacheFolderFor } from '#shared/support/cache-folder'
import type { PageThreads } from '../evidence/parsing/page-threads.ts'
import { isListed } from '../site/resources.ts'
import { UnladenError } from '../support/error.ts'
import { Cache } from '../support/cache.ts'
import { debug } from '../support/debug.ts'
import { Skipped } from '../plan/skipped.ts'
import { mergeChanges, withChanges } from '../site/changes.ts'
import { isAlias, isPagePath, noChanges, type Site } from '../site/site.ts'
import { restoreSource } from '../source/restore.ts'
import { writeAll } from '#shared/output/write'
import { fingerprintOf, hashOf } from '#shared/support/hash'
import { readInputs } from './inputs.ts'
import { fromMemo, type Memo, toMemo } from './memo.ts'
import type { Settings } from '../support/options.ts'
import type { Outcome } from './outcome.ts'
import { readOnce } from './read-once.ts'
import { Progress } from '#shared/support/progress'
import type { SourceNotes } from '../sheets/origins.ts'

export interface Context {
  /** The project's folder, which the paths in the options start from. */
  root: string
  sources?: SourceNotes[]
  /** Takes lines of progress. */
  log?: (line: string) => void
  explains?: boolean
  /** The site as it came, for the summary, if another tool has changed it since. */
  before?: Site
  /** Whether a page of `before` may be written in place of the edited one. In a bundle it could not load. */
  mayRestore?: boolean
  /** Those that have started on the pages ahead of the run. */
  pageThreads?: PageThreads
}

/** Takes out what an earlier run has added to the site, and works out the changes anew. */
export async function run(site: Site, settings: Settings, context: Context): Promise<Outcome> {
  const source = await restoreSource(site)
  const isReadOnly = settings.mode === 'report'
  if (!isReadOnly) checkNeeds(site, settings)
  if (source.finalPage && !isReadOnly) return leftAsItIs(site, source.finalPage)
  const outcome = await runWithCdnFiles(source.site, settings, context)
  return isReadOnly ? outcome : { ...outcome, changes: mergeChanges(site, source.changes, outcome.changes) }
}

export const cdnFilesOf = (site: Site, { offline, cache, ignoreHosts }: Settings, root: string): Promise<CdnFiles> =>
  readCdnFiles(site, {
    offline,
    cacheFolder: cacheFolderFor(root, cache),
    isIgnored: (url) => isListed(url, ignoreHosts),
  })

async function runWithCdnFiles(site: Site, settings: Settings, context: Context): Promise<Outcome> {
  const cdn = site.cdn ?? (await cdnFilesOf(site, settings, context.root))
  const before = context.before && withCdnFiles(context.before, cdn)
  const outcome = await runAndTakeBack(withCdnFiles(site, cdn), settings, { ...context, before })
  if (!cdn.note) return outcome
  return { ...outcome, summary: { ...outcome.summary, notes: [cdn.note, ...(outcome.summary.notes ?? [])] } }
}

function checkNeeds(site: Site, { pages }: Settings): void {
  // With `pages`, the site may take in the project's source, which `later` has yet to see.
  const files = pages.length > 0 ? site.files.filter((path) => !site.isReadOnly?.(path)) : site.files
  const place = findLiveNeeds({ files, read: (path) => site.read(path) })
  if (place) throw new UnladenError(`${place}: ${describeLiveNeeds('`later` has not run on this file')}`)
}

/** If pages are worse for what `later` has done, the run starts again with those pages as they came. */
async function runAndTakeBack(site: Site, settings: Settings, context: Context): Promise<Outcome> {
  const first = await runOnSource(site, settings, context)
  if (!first.blockingPages?.size) return first
  const skipped = new Skipped()
  const restoring = noChanges()
  for (const [path, reason] of first.blockingPages) {
    skipped.add(path, reason)
    restoring.contents.set(path, context.before?.read(path) as Buffer)
  }
  const { changes, summary, ...rest } = await runOnSource(withChanges(site, restoring), settings, {
    ...context,
    mayRestore: false,
  })
  const notes = [...(summary.notes ?? []), ...skipped.sentences('its scripts go on blocking after all')]
  const { blockingPages } = first
  return { ...rest, blockingPages, changes: mergeChanges(site, restoring, changes), summary: { ...summary, notes } }
}

function leftAsItIs(site: Site, page: string): Outcome {
  const warning = `${page}: the site has been pruned with the guard already, in a way that cannot be undone, so nothing is changed. Start from a fresh build.`
  const pages = site.files.filter(isPagePath).length
  return { changes: noChanges(), summary: { pages, opened: 0, sheets: [], unlinked: [], warnings: [warning] } }
}

/** Runs the pipeline, unless it has run on the same files before: then even loading it would be most of the work. */
async function runOnSource(
  site: Site,
  settings: Settings,
  { root, sources, log, explains = false, before, mayRestore, pageThreads }: Context,
): Promise<Outcome> {
  const cache = Cache.open(settings.cache, root)
  const inputs = await readInputs(site, settings, root, sources)
  explains ||= settings.report !== undefined
  const files = [...inputs.content, ...inputs.usage].map(({ name, bytes }) => [name, hashOf(bytes)])
  const { site: watched, fingerprints } = readOnce(site)
  const pageHashes = site.files
    .filter((path) => /\.(?:html?|css)$/i.test(path))
    .map((path) => fingerprintOf(watched.read(path)))
  const options = { ...settings, browser: settings.browser !== false, cache: undefined, report: undefined, explains }
  // Where the project's root is the site, such a file is part of the output.
  const ofProject = hostFilesIn(root, site.base)
  const isOutside = (path: string): boolean => fingerprintOf(ofProject.read(path)) !== fingerprintOf(site.read(path))
  const projectPolicies = hostPolicies({ ...ofProject, files: ofProject.files.filter(isOutside) })
  const key = [
    'run',
    options,
    site.base,
    site.files,
    site.files.filter((path) => isAlias(site, path)),
    pageHashes,
    site.shared,
    [...(site.cdn?.files.keys() ?? [])].sort(),
    [...(site.hashes ?? [])],
    files,
    sources,
    ofProject.files.map((path) => fingerprintOf(ofProject.read(path))),
    mayRestore,
    site.hasTemplates,
    site.whyNoGuard,
    site.optimizesResponses,
    site.whyNoCriticalCss,
    before?.files.filter(isPagePath).map((path) => fingerprintOf(before.read(path))),
  ]

  const memo = site.server ? undefined : cache?.get<Memo>(key)
  let outcome = memo && fromMemo(memo, watched)
  if (outcome) debug('step', 'Nothing has changed, so the outcome comes from the cache')
  else {
    const { runPipeline } = await import('./pipeline.ts')
    const result = await runPipeline({
      site: watched,
      settings,
      inputs,
      cache,
      pageThreads,
      explains,
      before,
      mayRestore,
      projectPolicies,
      progress: new Progress(log, 'css'),
    })
    if (result.isRepeatable) cache?.set(key, toMemo(result, watched, fingerprints))
    cache?.sweep()
    outcome = result
  }
  await writeReport(outcome, settings, root)
  return outcome
}

export async function writeReport({ details }: Outcome, { report }: Settings, root: string): Promise<void> {
  if (!report || !details) return
  const { renderReport } = await import('../report/render.ts')
  writeAll([[resolve(root, report), renderReport(details)]])
}

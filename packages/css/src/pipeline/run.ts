import { resolve } from 'node:path'
import { Cache } from '../support/cache.ts'
import { debug } from '../support/debug.ts'
import { isAlias, type Site } from '../site/site.ts'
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
}

/** Runs the pipeline, unless it has run on the same files before: then even loading it would be most of the work. */
export async function run(
  site: Site,
  settings: Settings,
  { root, sources, log, explains = false }: Context,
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
  const key = [
    'run',
    options,
    site.base,
    site.files,
    site.files.filter((path) => isAlias(site, path)),
    pageHashes,
    site.shared,
    [...(site.hashes ?? [])],
    files,
    sources,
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
      explains,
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

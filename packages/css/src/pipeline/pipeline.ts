import { RunState } from '../evidence/state/run-state.ts'
import { emptyUsage, mergeUsage } from '../evidence/usage/format.ts'
import { refuseOversizedSheets } from '../sheets/limits.ts'
import { Origins } from '../sheets/origins.ts'
import { SheetStore } from '../sheets/store.ts'
import { decode } from '#shared/site/encoding'
import { listPages } from '../site/pages.ts'
import { Resources } from '../site/resources.ts'
import type { Site } from '../site/site.ts'
import type { Cache } from '../support/cache.ts'
import { needForBrowser, type Settings } from '../support/options.ts'
import type { Progress } from '#shared/support/progress'
import { NoBrowserError } from '../visit/browser/launch.ts'
import { Session } from '../visit/tabs/session.ts'
import { Visitor } from '../visit/visitor.ts'
import { analyzeSite } from './analyze.ts'
import { conclude } from './conclude.ts'
import type { Inputs } from './inputs.ts'
import type { Result } from './outcome.ts'

export interface Job {
  site: Site
  settings: Settings
  inputs: Inputs
  cache: Cache | undefined
  progress: Progress
  /** Whether the outcome should list every verdict. */
  explains: boolean
  /** Opens every page instead of a sample, to check that sampling loses nothing. */
  opensAll?: boolean
}

/** Pages → evidence → verdicts → edits. It writes nothing, and leaves no browser running. */
export async function runPipeline(job: Job): Promise<Result> {
  try {
    return await runSteps(job)
  } catch (error) {
    const { settings } = job
    // With the guard the build can go on without a browser: if a removed rule is needed, the full stylesheet loads.
    if (!(error instanceof NoBrowserError) || !settings.guard || needForBrowser(settings)) throw error
    const result = await runSteps({ ...job, settings: { ...settings, browser: false } })
    const warning = `${error.reason}. Pages were judged from their HTML and scripts alone, and the guard covers the rest. Install a Chromium, or set \`browser: false\` (--no-browser) to go on like this.`
    const warnings = [warning, ...result.summary.warnings]
    return {
      ...result,
      summary: { ...result.summary, warnings },
      details: result.details && { ...result.details, warnings },
      isRepeatable: false,
    }
  }
}

async function runSteps({ site, settings, inputs, cache, progress, explains, opensAll = false }: Job): Promise<Result> {
  const faults: string[] = []
  const resources = new Resources(site, settings)
  const store = new SheetStore(site, settings, new Origins(inputs.sources), (warning) => faults.push(warning))
  refuseOversizedSheets(site, store.isExcluded)
  const pages = listPages(resources, settings)
  const usage = emptyUsage()
  for (const { name, bytes } of inputs.usage) mergeUsage(usage, decode(bytes).text, name)

  const session = new Session(resources, settings)
  const visitor = new Visitor(session, resources, settings, cache)
  const runState = new RunState()
  try {
    const tools = { resources, store, settings, session, visitor, runState, progress, explains, opensAll }
    await analyzeSite(pages, inputs.content, cache, { ...tools, exploredElsewhere: usage.explored })
    // Editing a large site needs the memory that the browser has.
    if (!settings.verify) await session.close()
    return await conclude({ ...tools, pages, usage: inputs.usage.length > 0 ? usage : undefined, faults })
  } finally {
    progress.stop()
    await session.close()
  }
}

import type { HostPolicy } from '#shared/csp/host-files'
import { gatherEvidence, type Inputs } from '../evidence/gather.ts'
import type { PageThreads } from '../evidence/parsing/page-threads.ts'
import { Resources } from '../site/resources.ts'
import type { Site } from '../site/site.ts'
import type { Cache } from '../support/cache.ts'
import { needForBrowser, type Settings } from '../support/options.ts'
import type { Progress } from '#shared/support/progress'
import { NoBrowserError } from '../visit/browser/launch.ts'
import { Session } from '../visit/tabs/session.ts'
import { Visitor } from '../visit/visitor.ts'
import { nothingCanPay } from './can-pay.ts'
import { conclude } from './conclude.ts'
import type { Result } from './outcome.ts'

export interface Job {
  site: Site
  settings: Settings
  inputs: Inputs
  cache: Cache | undefined
  /** Those that have started on the pages ahead of the run. */
  pageThreads?: PageThreads
  progress: Progress
  /** Whether the outcome should list every verdict. */
  explains: boolean
  /** The site as it came, if that is not `site`. */
  before?: Site
  /** Whether a page may be written as it came, if what `later` has done to it fails the check. */
  mayRestore?: boolean
  /** From the hosts' files in the project's root, which are not edited. */
  projectPolicies?: HostPolicy[]
  /** Opens every page instead of a sample, to check that sampling loses nothing. */
  opensAll?: boolean
}

/** Site → evidence → plan → verdicts → edits → summary. It writes nothing, and leaves no browser running. */
export async function runPipeline(job: Job): Promise<Result> {
  const needsNoBrowser = !job.explains && nothingCanPay(job.site, job.settings)
  if (needsNoBrowser) return runSteps({ ...job, settings: { ...job.settings, browser: false } })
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

async function runSteps(job: Job): Promise<Result> {
  const {
    site,
    settings,
    inputs,
    cache,
    progress,
    explains,
    before = site,
    mayRestore = false,
    projectPolicies = [],
    opensAll = false,
  } = job
  const resources = new Resources(site, settings)
  const session = new Session(resources, settings)
  const visitor = new Visitor(session, resources, settings, cache)
  const run = { resources, settings, session, visitor, progress, explains }
  try {
    const evidence = await gatherEvidence(inputs, { ...run, cache, opensAll, pageThreads: job.pageThreads })
    // Editing a large site needs the memory that the tabs have.
    await session.rest()
    return await conclude(evidence, { ...run, before, mayRestore, projectPolicies })
  } finally {
    progress.stop()
    await session.close()
  }
}

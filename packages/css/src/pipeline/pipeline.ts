import type { Root } from 'postcss'
import { updateUrlsAndHashes, updateHashes } from '../edits/update-references.ts'
import { RunState } from '../evidence/state/run-state.ts'
import { applyUsage } from '../evidence/usage/apply.ts'
import { emptyUsage, mergeUsage } from '../evidence/usage/format.ts'
import type { ReportSheet } from '../report/data.ts'
import { explainSheet } from '../report/explain.ts'
import { measureFirstVisit } from '../report/first-visit.ts'
import { summarizeGuard, summarizeSheets, unlinkedSheets } from '../report/sizes.ts'
import { refuseOversizedSheets } from '../sheets/limits.ts'
import { Origins } from '../sheets/origins.ts'
import { SheetStore } from '../sheets/store.ts'
import { decode } from '../site/encoding.ts'
import { listPages } from '../site/pages.ts'
import { Resources } from '../site/resources.ts'
import { noChanges, type Site } from '../site/site.ts'
import type { Cache } from '../support/cache.ts'
import { timed } from '../support/debug.ts'
import { needForBrowser, type Settings } from '../support/options.ts'
import type { Progress } from '../support/progress.ts'
import { NoBrowserError } from '../visit/browser/launch.ts'
import { Session } from '../visit/tabs/session.ts'
import { Visitor } from '../visit/visitor.ts'
import { analyzeSite } from './analyze.ts'
import { editSite } from './edit.ts'
import type { Inputs } from './inputs.ts'
import type { Outcome } from './outcome.ts'
import { verify } from './verify.ts'
import { applied } from './written-site.ts'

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

export interface Result extends Outcome {
  /** The new tree of each sheet that was judged, by name. */
  trees: Map<string, Root>
  /** Whether the same files would give the same outcome another time. */
  isRepeatable: boolean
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
  const { addresses } = resources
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
    const sheets = store.all
    const unseen = inputs.usage.length > 0 ? applyUsage(usage, sheets, runState, addresses) : 0
    // Stylesheets that no visit loaded keep their `possible` rules. This is not needed with usage files, which already
    // keep what they have not seen, or under PostCSS, which passes the stylesheet in directly.
    const checksVisits = settings.evidence === 'observed' && inputs.usage.length === 0 && !site.trees
    const unvisited = checksVisits ? runState.unvisited.keepPossibleRules(sheets) : []
    const { verdicts, edits, trees, guard, ...edited } = await timed('Editing stylesheets and pages', () =>
      editSite(pages, tools),
    )
    const notes = [...unvisited, ...edited.notes]
    const warnings = [...faults.sort(), ...edited.warnings]
    if (runState.names.length === 0)
      warnings.push('The output has no HTML page, so its CSS is left alone. List routes or URLs in `pages`.')
    if (unseen > 0 && settings.evidence === 'observed') {
      warnings.push(
        `The usage files were recorded without ${unseen} of the selectors that scripts could use, so those stay. Record them again.`,
      )
    }

    const isReportOnly = settings.mode === 'report'
    const update = settings.mode === 'annotate' ? updateHashes : updateUrlsAndHashes
    const planned = update(site, edits.contents)
    const changes = isReportOnly ? noChanges() : planned
    if (settings.verify)
      await timed('Verifying', () =>
        verify({ pages, site, edits, changes: planned, session, resources, settings, progress }),
      )
    // If files are rewritten under the same names, the next run reads this output, so tell the cache about it.
    if (!site.hashes && !site.trees && !settings.inline && !guard)
      for (const [path, bytes] of changes.contents) await visitor.noteRewritten(path, bytes)

    const summaries = summarizeSheets(
      sheets,
      site,
      edits,
      changes,
      settings.guard ? (guard?.fullSheets ?? new Map()) : undefined,
    )
    const versions = { original: site, written: applied(site, planned), edited: planned.contents }
    const firstVisit = settings.mode === 'annotate' ? undefined : measureFirstVisit(pages, versions)
    const guarded = guard && summarizeGuard(guard)
    const explained = (): ReportSheet[] =>
      [...summaries].map(([sheet, summary]) => ({ ...summary, rules: explainSheet(sheet, verdicts, store.origins) }))
    return {
      changes,
      trees,
      guard: guard && !isReportOnly ? { tags: guard.tags, serverModule: guard.serverModule } : undefined,
      isRepeatable: visitor.isRepeatable && !resources.usedNetwork && !site.server && settings.scenarios.length === 0,
      details: explains
        ? { firstVisit, pages: runState.names, warnings, notes, guard: guarded, sheets: explained() }
        : undefined,
      summary: {
        ...(firstVisit && { firstVisit }),
        pages: pages.length,
        opened: visitor.opened.size,
        sheets: [...summaries.values()],
        unlinked: unlinkedSheets(sheets, site),
        warnings,
        ...((settings.guard || notes.length > 0) && { notes }),
        ...(settings.guard && { guard: guarded }),
      },
    }
  } finally {
    progress.stop()
    await session.close()
  }
}

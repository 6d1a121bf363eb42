import { updateHashes, updateUrlsAndHashes } from '../edits/update-references.ts'
import type { RunState } from '../evidence/state/run-state.ts'
import { applyUsage } from '../evidence/usage/apply.ts'
import type { Usage } from '../evidence/usage/format.ts'
import type { ReportSheet } from '../report/data.ts'
import { explainSheet } from '../report/explain.ts'
import { measureFirstVisit } from '../report/first-visit.ts'
import { summarizeGuard, summarizeSheets, unlinkedSheets } from '../report/sizes.ts'
import type { SheetStore } from '../sheets/store.ts'
import type { Page } from '../site/pages.ts'
import type { Resources } from '../site/resources.ts'
import { noChanges } from '../site/site.ts'
import { timed } from '../support/debug.ts'
import type { Settings } from '../support/options.ts'
import type { Progress } from '#shared/support/progress'
import type { Session } from '../visit/tabs/session.ts'
import type { Visitor } from '../visit/visitor.ts'
import { editSite } from './edit.ts'
import type { Result } from './outcome.ts'
import { verify } from './verify.ts'
import { applied } from './written-site.ts'

/** A run whose pages have all been analyzed. */
interface AnalyzedRun {
  pages: Page[]
  resources: Resources
  store: SheetStore
  settings: Settings
  session: Session
  visitor: Visitor
  runState: RunState
  progress: Progress
  explains: boolean
  /** What the usage files hold, if there are any. */
  usage: Usage | undefined
  /** Warnings of stylesheets that could not be parsed. */
  faults: string[]
}

/** From the evidence to the changes, which it verifies if asked to, and their summary. */
export async function conclude(tools: AnalyzedRun): Promise<Result> {
  const { pages, resources, store, settings, session, visitor, runState, progress, explains, usage, faults } = tools
  const { site, addresses } = resources
  const sheets = store.all
  const unseen = usage ? applyUsage(usage, sheets, runState, addresses) : 0
  // Stylesheets that no visit loaded keep their `possible` rules. This is not needed with usage files, which already
  // keep what they have not seen, or under PostCSS, which passes the stylesheet in directly.
  const checksVisits = settings.evidence === 'observed' && !usage && !site.trees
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
}

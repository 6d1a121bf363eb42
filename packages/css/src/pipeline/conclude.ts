import type { HostPolicy } from '#shared/csp/host-files'
import { serverModuleOf } from '../edits/server-module.ts'
import type { Evidence } from '../evidence/evidence.ts'
import { planInputsOf } from '../plan/inputs.ts'
import type { ReportSheet } from '../report/data.ts'
import { explainSheet } from '../report/explain.ts'
import { measureFirstVisit } from '../report/first-visit.ts'
import { summarizeGuard, summarizeSheets, unlinkedSheets } from '../report/sizes.ts'
import { findStillBlocking } from '../report/still-blocking.ts'
import type { Resources } from '../site/resources.ts'
import { noChanges, type Site } from '../site/site.ts'
import { timed } from '../support/debug.ts'
import type { Settings } from '../support/options.ts'
import type { Progress } from '#shared/support/progress'
import type { Session } from '../visit/tabs/session.ts'
import type { Visitor } from '../visit/visitor.ts'
import type { Result } from './outcome.ts'
import { planAndEdit } from './plan-and-edit.ts'
import { verify } from './verify.ts'
import { applied } from './written-site.ts'

interface Run {
  resources: Resources
  settings: Settings
  session: Session
  visitor: Visitor
  progress: Progress
  explains: boolean
  /** The site as it came. */
  before: Site
  /** Whether a page may be written as it came. */
  mayRestore: boolean
  projectPolicies: HostPolicy[]
}

/** From the evidence to the changes, which it verifies if asked to, and their summary. */
export async function conclude(evidence: Evidence, run: Run): Promise<Result> {
  const { resources, settings, session, visitor, progress, explains } = run
  const { site } = resources
  const { pages, sheets } = evidence
  const inputs = planInputsOf(evidence, resources, settings, run.projectPolicies)
  const { plan, edited, blockingPages } = await planAndEdit(inputs, run)
  const { changes: planned, texts, guard } = edited
  const notes = [...evidence.notes, ...plan.notes]
  const warnings = [...evidence.warnings, ...plan.warnings]

  const isReportOnly = settings.mode === 'report'
  const changes = isReportOnly ? noChanges() : planned
  if (settings.verify)
    await timed('Verifying', () =>
      verify({ evidence, site, sheets: [...texts.keys()], changes: planned, session, resources, settings, progress }),
    )
  // If files are rewritten under the same names, the next run reads this output, so tell the cache about it.
  if (!site.hashes && !site.trees && !settings.guard && plan.critical.size === 0)
    for (const [path, bytes] of changes.contents) await visitor.noteRewritten(path, bytes)

  const summaries = summarizeSheets(plan, site, edited, changes)
  const versions = { original: run.before, written: applied(site, planned), edited: planned.contents }
  const firstVisit = settings.mode === 'annotate' ? undefined : measureFirstVisit(pages, versions)
  const stillBlocking = settings.inline ? findStillBlocking(pages, versions.written) : []
  const criticalCss = { pages: plan.critical.size, onRequest: plan.index !== undefined }
  const guarded = guard && summarizeGuard(guard)
  const explained = (): ReportSheet[] =>
    [...summaries].map(([sheet, summary]) => ({
      ...summary,
      rules: explainSheet(sheet, plan.verdicts, evidence.origins),
    }))
  return {
    changes,
    blockingPages,
    trees: new Map([...plan.trees].map(([{ name }, tree]) => [name, tree])),
    guard: guard && !isReportOnly ? { tags: guard.tags } : undefined,
    serverModule: isReportOnly ? undefined : serverModuleOf(plan, inputs, edited),
    isRepeatable: visitor.isRepeatable && !resources.usedNetwork && !site.server && settings.scenarios.length === 0,
    details: explains
      ? { firstVisit, pages: [...evidence.pageNames], warnings, notes, guard: guarded, sheets: explained() }
      : undefined,
    summary: {
      ...(firstVisit && { firstVisit }),
      ...(stillBlocking.length > 0 && { stillBlocking }),
      ...((criticalCss.pages > 0 || criticalCss.onRequest) && { criticalCss }),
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

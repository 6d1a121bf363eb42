import type { Progress } from '#shared/support/progress'
import { carryOut, type Edited } from '../edits/carry-out.ts'
import type { PlanInputs } from '../plan/inputs.ts'
import { makePlan, type Plan, withoutCriticalCss } from '../plan/plan.ts'
import type { Site } from '../site/site.ts'
import { timed } from '../support/debug.ts'
import type { Session } from '../visit/tabs/session.ts'
import { checkPages } from './check-pages.ts'
import { applied } from './written-site.ts'

interface Run {
  session: Session
  progress: Progress
  before: Site
  mayRestore: boolean
}

interface Checked {
  plan: Plan
  edited: Edited
  /** The pages whose scripts have to go on blocking, each with the reason. */
  blockingPages?: Map<string, string>
}

/** Makes the plan and carries it out. Where there is a browser, a step that makes a page worse is then taken back. */
export async function planAndEdit(
  inputs: PlanInputs,
  { session, progress, before, mayRestore }: Run,
): Promise<Checked> {
  const { evidence, site, settings } = inputs
  const plan = await timed('Planning', () => makePlan(inputs))
  const edited = await timed('Editing stylesheets and pages', () => carryOut(plan, inputs))
  if (settings.browser === false || settings.mode !== 'prune') return { plan, edited }

  const versions = { original: mayRestore ? before : site, given: site, written: applied(site, edited.changes) }
  const { criticalCss, scripts } = await timed('Checking edited pages', () =>
    checkPages(evidence.pages, plan.critical, versions, { session, settings, progress }),
  )
  if (criticalCss.size === 0) return { plan, edited, blockingPages: scripts }
  const safer = withoutCriticalCss(plan, criticalCss)
  return { plan: safer, edited: carryOut(safer, inputs), blockingPages: scripts }
}

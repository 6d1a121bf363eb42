import type { Progress } from '#shared/support/progress'
import { carryOut, type Edited } from '../edits/carry-out.ts'
import type { PlanInputs } from '../plan/inputs.ts'
import { makePlan, type Plan, withoutCriticalCss } from '../plan/plan.ts'
import type { Page } from '../site/pages.ts'
import type { Site } from '../site/site.ts'
import { timed } from '../support/debug.ts'
import type { Session } from '../visit/tabs/session.ts'
import { checkPages, type TakenBack } from './check-pages.ts'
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

  const check = (pages: readonly Page[], { critical }: Plan, { changes }: Edited): Promise<TakenBack> => {
    const versions = { original: mayRestore ? before : site, given: site, written: applied(site, changes) }
    return timed('Checking edited pages', () => checkPages(pages, critical, versions, { session, settings, progress }))
  }
  const { criticalCss, scripts } = await check(evidence.pages, plan, edited)
  if (criticalCss.size === 0) return { plan, edited, blockingPages: scripts }
  const safer = withoutCriticalCss(plan, criticalCss)
  const saferEdits = carryOut(safer, inputs)
  // If a page is still worse, its scripts are the cause.
  const suspects = evidence.pages.filter(({ path = '' }) => criticalCss.has(path))
  const again = await check(suspects, safer, saferEdits)
  return { plan: safer, edited: saferEdits, blockingPages: new Map([...scripts, ...again.scripts]) }
}

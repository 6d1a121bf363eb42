import type { Evidence } from '../evidence/evidence.ts'
import type { Sheet } from '../sheets/sheet.ts'
import type { Resources } from '../site/resources.ts'
import { type Changes, noChanges, type Site } from '../site/site.ts'
import { describeUrl, isOwn } from '../site/urls.ts'
import { UnladenError } from '../support/error.ts'
import type { Settings } from '../support/options.ts'
import { forEachParallel } from '../support/parallel.ts'
import type { Progress } from '#shared/support/progress'
import { Session, TABS } from '../visit/tabs/session.ts'
import type { Tab, TabOptions } from '../visit/tabs/tab.ts'
import { type Tour, tourLoaded, tourScenario, tourExplored } from '../visit/actions/verify-page.ts'
import { WrittenSite } from './written-site.ts'

export interface VerifyInputs {
  evidence: Evidence
  site: Site
  /** The stylesheets that have changed. */
  sheets: Sheet[]
  /** As they will be written. */
  changes: Changes
  /** The one that gathered the evidence. */
  session: Session
  resources: Resources
  settings: Settings
  progress: Progress
}

interface Check {
  name: string
  options: TabOptions
  tour(tab: Tab): Promise<Tour>
}

/**
 * Serves the site as it will be written, and brings it into the states that the evidence came from. Throws if an element
 * is styled otherwise than the original sheets would style it, or if the browser refuses what it used to load.
 */
export async function verify({ evidence, sheets, changes, session, resources, settings, progress }: VerifyInputs) {
  if (changes.contents.size === 0) return
  const { pages } = evidence
  const written = new WrittenSite(resources, changes, settings)
  const after = new Session(written, settings)
  const before = new Session(new WrittenSite(resources, noChanges(), settings), settings)
  /** What the original site does not load either. */
  const failedBefore = new Set<string>()

  const refusedIn = ({ findings, requests }: Tour): string[] =>
    [
      ...findings.flatMap(({ refused }) => refused ?? []),
      ...requests.flatMap(({ url, type, failure }) => (failure && /^(?:script|stylesheet)$/.test(type) ? url : [])),
    ]
      .filter((what) => !URL.canParse(what) || isOwn(what) || !written.isBlocked(what))
      .map(written.unrename)

  async function run({ name, options, tour }: Check): Promise<Tour> {
    const take = (from: Session): Promise<Tour> => from.withTab(name, { ...options, compares: true }, tour)
    const seen = await take(after)
    const refused = refusedIn(seen).filter((what) => !failedBefore.has(what))
    for (const what of refused.length > 0 ? refusedIn(await take(before)) : []) {
      if (refused.includes(what)) refused.splice(refused.indexOf(what), 1)
      if (URL.canParse(what)) failedBefore.add(what)
    }
    const lost = refused.find((what) => !failedBefore.has(what))
    if (lost) throw refusal(name, lost)
    throwIfRestyled(name, seen)
    for (const { shapes = [] } of seen.findings) for (const shape of shapes) written.known.push(shape)
    return seen
  }

  // A live page has sheets of its own, which are not ours to change.
  const restyled = new Set(sheets.flatMap((sheet) => [...evidence.useOf(sheet).pages]))
  const affected = pages.filter(
    ({ isLive, path = '' }, index) => !isLive && (restyled.has(index) || changes.contents.has(path)),
  )
  const start = pages.find(({ url }) => url === resources.addresses.urlOf('')) ?? pages[0]
  await session.rest()
  try {
    await forEachParallel(progress.track('Verifying', affected), TABS, async ({ name, url, isRendered }) => {
      const load = (tab: Tab): Promise<Tour> => tourLoaded(tab, url, settings)
      const { hasPolicy } = await run({ name, options: { purpose: 'load' }, tour: load })
      if (hasPolicy || isRendered) await run({ name, options: { purpose: 'load', obeysPolicy: true }, tour: load })
      progress.tick()
    })
    const explored = affected.filter(({ name }) => session.explored.has(name))
    await forEachParallel(progress.track('Verifying explored states', explored), TABS, async ({ name, url }) => {
      const tour = (tab: Tab): Promise<Tour> => tourExplored(tab, url, settings, written, session.explored.get(name))
      await run({ name, options: { purpose: 'explore' }, tour })
      progress.tick()
    })
    for (const { name, steps } of progress.track('Verifying scenarios', start?.isLive ? [] : settings.scenarios)) {
      const tour = (tab: Tab): Promise<Tour> => tourScenario(tab, steps, start?.url, settings)
      await run({ name: `scenario:${name}`, options: { purpose: 'scenario' }, tour })
      progress.tick()
    }
  } finally {
    await Promise.all([after.close(), before.close()])
  }
}

function refusal(name: string, what: string): UnladenError {
  const remedy = 'Check its `integrity`, its name and the page’s policy, or list the stylesheet in `exclude`.'
  return new UnladenError(
    `${name}: the browser would no longer load ${describeUrl(what)}. Nothing was pruned. ${remedy}`,
  )
}

function throwIfRestyled(name: string, { findings, failure }: Tour): void {
  const difference = findings.find((finding) => finding.difference)?.difference
  if (difference) {
    const { element, property, before, after, width } = difference
    const remedy = 'Nothing was pruned. Protect the rule with `keep`, or narrow `remove`.'
    throw new UnladenError(
      `${name} at ${width} px: \`${property}\` of ${element} would change from \`${before}\` to \`${after}\`. ${remedy}`,
    )
  }
  if (failure)
    throw new UnladenError(
      `${name}: could not be verified (${failure}). Nothing was pruned. Raise \`timeout\`, or run again.`,
    )
}

import type { Visit } from '../visit.ts'
import type { Scenario, Settings } from '../../support/options.ts'
import { failureOf } from './load-page.ts'
import { parseSnapshots, recordContext } from '../tabs/record-context.ts'
import type { Screen, Tab } from '../tabs/tab.ts'

/** Records the user's own steps, which start at `startUrl`. */
export async function runScenario(
  tab: Tab,
  steps: Scenario,
  startUrl: string | undefined,
  settings: Settings,
): Promise<Visit> {
  const { page } = tab.window
  const context = page.context()
  const finish = await recordContext(context)
  context.setDefaultTimeout(settings.timeout)
  const failure = await failureOf(tab, async () => {
    await tab.setScreen(settings.viewports[0] as Screen)
    if (startUrl) await page.goto(tab.traffic.toServed(startUrl))
    await steps(page)
  })
  const snapshots = failure ? [] : await tab.within(settings.timeout, finish)
  // Taking the record forgives a frame that has gone, which must not hide that the whole browser has.
  await context.cookies()
  const documents = parseSnapshots(snapshots.map((json) => tab.traffic.toSite(json)))
  return { documents, requests: tab.traffic.takeRequests(), failure }
}

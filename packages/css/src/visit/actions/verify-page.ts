import type { StyleFinding } from '../../dom/protocol.ts'
import type { Resources } from '../../site/resources.ts'
import type { Scenario, Settings } from '../../support/options.ts'
import { failureOf, resize } from './load-page.ts'
import { runScenario } from './run-scenario.ts'
import type { Tab } from '../tabs/tab.ts'
import type { ExplorePlan, Visit } from '../visit.ts'
import { explorePage } from './explore-page.ts'

/** What a tab that compares styles met on its way. */
export interface Tour extends Pick<Visit, 'requests' | 'failure'> {
  findings: StyleFinding[]
  hasPolicy?: boolean
}

const HAS_POLICY = `document.querySelector('meta[http-equiv=content-security-policy i]') !== null`

const compare = (tab: Tab): Promise<unknown> => tab.inFrames((frame) => frame.evaluate('__unladenStyles.compare()'))

/** Reading the styles of a large page takes longer than loading it. */
const withLongerTimeout = (settings: Settings): Settings => ({ ...settings, timeout: settings.timeout * 5 })

/** Compares a page as it has loaded, at each viewport. Under its policy it is only loaded, as that would refuse us. */
export async function tourLoaded(tab: Tab, url: string, settings: Settings): Promise<Tour> {
  let hasPolicy = false
  const failure = await failureOf(tab, async () => {
    let isReusable = false
    for (const screen of settings.viewports) {
      await tab.within(withLongerTimeout(settings).timeout, async () => {
        await (isReusable ? resize(tab, screen) : tab.load(url, screen))
        isReusable = !(await tab.interest()).measures
        hasPolicy = await tab.main.evaluate(HAS_POLICY)
        if (!tab.options.obeysPolicy) await compare(tab)
      })
    }
  })
  return { failure, hasPolicy, requests: tab.traffic.takeRequests(), findings: tab.findings }
}

/** Explores the page as it was explored for the evidence, while the page compares each state. */
export async function tourExplored(
  tab: Tab,
  url: string,
  settings: Settings,
  resources: Resources,
  plan: ExplorePlan | undefined,
): Promise<Tour> {
  const { failure, requests } = await explorePage(tab, url, withLongerTimeout(settings), resources, plan)
  return { failure, requests, findings: tab.findings }
}

export async function tourScenario(
  tab: Tab,
  steps: Scenario,
  url: string | undefined,
  settings: Settings,
): Promise<Tour> {
  const stepsThenCompare: Scenario = async (page) => {
    await steps(page)
    if (page.isClosed()) return
    await tab.within(settings.timeout, () => tab.traffic.idle())
    await compare(tab)
  }
  const { failure, requests } = await runScenario(tab, stepsThenCompare, url, settings)
  return { failure, requests, findings: tab.findings }
}

import { causeOf } from '../../support/error.ts'
import { pagePathOf } from '../../dom/protocol.ts'
import type { RecordedDocument } from '../../dom/record.ts'
import type { Visit } from '../visit.ts'
import type { Settings } from '../../support/options.ts'
import type { Screen, Tab } from '../tabs/tab.ts'

/** Records a page as it loads, at each viewport. */
export async function loadPage(
  tab: Tab,
  url: string,
  { viewports, timeout }: Pick<Settings, 'viewports' | 'timeout'>,
): Promise<Visit> {
  const documents: RecordedDocument[] = []
  const accessedSheets: string[] = []
  let readsStyles = false
  let finalPath: string | undefined
  const failure = await failureOf(tab, async () => {
    for (const [index, screen] of viewports.entries()) {
      const hasMeasured = await tab.within(timeout, async () => {
        await tab.load(url, screen)
        const { measures, listens } = await tab.interest()
        if ((measures || listens) && index === 0) for (const other of viewports.slice(1)) await resize(tab, other)
        const interest = await tab.interest()
        readsStyles ||= interest.readsStyles
        accessedSheets.push(...interest.accessedSheets)
        finalPath ??= pagePathOf({ pathname: await tab.main.evaluate<string>('location.pathname') })
        documents.push(...(await tab.snapshot()))
        return measures
      })
      // Scripts that never asked about the screen would do just the same on another.
      if (!hasMeasured) break
    }
  })
  return {
    documents,
    requests: tab.traffic.takeRequests(),
    failure,
    finalPath,
    ignoresStyles: !readsStyles,
    accessedSheets,
  }
}

export async function resize(tab: Tab, screen: Screen): Promise<void> {
  await tab.setScreen(screen)
  await tab.settleAll()
}

/** Why the work failed, if that is the page's fault. A dead browser is not, and is thrown. */
export async function failureOf(tab: Tab, work: () => Promise<unknown>): Promise<string | undefined> {
  try {
    await work()
    return undefined
  } catch (error) {
    if (!(await tab.isAlive())) throw error
    tab.preventReuse()
    return tab.traffic.toSite(causeOf(error)).replace(/^(?:page|frame)\.\w+: /, '')
  }
}

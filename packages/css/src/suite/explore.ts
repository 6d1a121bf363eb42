import type { Browser } from 'playwright-core'
import { adoptRemote } from '../visit/browser/launch.ts'
import { loadPage } from '../visit/actions/load-page.ts'
import { serve } from '../visit/network/server.ts'
import { Tab, type TabOptions } from '../visit/tabs/tab.ts'
import { explorePage } from '../visit/actions/explore-page.ts'
import { UnladenError } from '../support/error.ts'
import { exploreKey } from '../visit/explore-key.ts'
import { Resources } from '../site/resources.ts'
import { type Options, resolveOptions } from '../support/options.ts'
import type { UsageRecorder } from './recorder.ts'

export type ExploreOptions = Pick<Options, 'viewports' | 'allowHosts' | 'ignoreHosts' | 'exploreBudget' | 'timeout'>

/** Explores a running page as `evidence: 'observed'` would, so that the final run need not. */
export async function explore(
  browser: Browser,
  url: string,
  options: ExploreOptions,
  recorder: UsageRecorder,
): Promise<void> {
  // The usage file may serve a run with no guard, so exploring is never the quick kind.
  const settings = resolveOptions({ ...options, pages: url, guard: false })
  const resources = new Resources({ base: '/', files: [], read: () => undefined }, settings)
  const inTab = async <T>(purpose: TabOptions['purpose'], work: (tab: Tab) => Promise<T>): Promise<T> => {
    const server = await serve(resources)
    try {
      const tab = await Tab.open(await adoptRemote(browser, server.origin), server.origin, resources, { purpose })
      return await work(tab).finally(() => tab.close())
    } finally {
      await server.close()
    }
  }

  const loaded = await inTab('load', (tab) => loadPage(tab, url, settings))
  if (loaded.failure)
    throw new UnladenError(`${url}: the page failed to load (${loaded.failure}). Check that the server is running.`)
  const explored = await inTab('explore', (tab) => explorePage(tab, url, settings, resources))
  const sheets = await Promise.all(
    explored.requests.filter(({ type }) => type === 'stylesheet').map((sheet) => resources.load(sheet.url)),
  )
  recorder.note(
    explored.documents,
    sheets.flatMap(({ bytes }) => bytes ?? []),
  )
  if (!explored.incomplete) recorder.usage.explored.add(await exploreKey(url, loaded, resources))
}

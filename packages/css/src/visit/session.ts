import { availableParallelism } from 'node:os'
import type { Browser } from 'playwright-core'
import { causeOf, UnladenError } from '../support/error.ts'
import type { Resources } from '../site/resources.ts'
import type { Settings } from '../support/options.ts'
import { launch } from './launch.ts'
import { type LoopbackServer, serve } from './server.ts'
import { Tab, type TabOptions } from './tab.ts'

/** More tabs than this cost memory and gain little. */
const MOST_TABS = 6
export const TABS = Math.min(Math.max(availableParallelism(), 2), MOST_TABS)

/** The browser and the loopback server of one run. Neither starts until a page has to be opened. */
export class Session {
  readonly #resources: Resources
  readonly #settings: Settings
  #server: Promise<LoopbackServer> | undefined
  #browser: Promise<Browser> | undefined
  #idle: Tab[] = []
  #isClosed = false

  constructor(resources: Resources, settings: Settings) {
    this.#resources = resources
    this.#settings = settings
  }

  /** Does some work in a clean tab. If the browser dies meanwhile, nothing of it counts, and it is tried once more. */
  async withTab<T>(name: string, options: TabOptions, work: (tab: Tab) => Promise<T>, isRetry = false): Promise<T> {
    if (this.#isClosed) throw new UnladenError(`${name}: not opened, because the run has ended.`)
    const starting = (this.#browser ??= launch(this.#settings.browser, this.#resources.allowedHosts))
    const [browser, { origin }] = await Promise.all([starting, (this.#server ??= serve(this.#resources))])
    let tab = this.#takeIdle(options)
    try {
      tab ??= await Tab.open(browser, origin, this.#resources, options)
      const result = await work(tab)
      if (tab.clean()) this.#idle.push(tab)
      else await tab.close()
      return result
    } catch (error) {
      const hasDied = !tab || !(await tab.isAlive())
      await tab?.close()
      if (!hasDied) throw error
      if (isRetry) {
        const remedy = 'Nothing was pruned. Check that the machine has memory to spare, and run again.'
        throw new UnladenError(`${name}: the browser died twice on this page (${causeOf(error)}). ${remedy}`, {
          cause: error,
        })
      }
      if (this.#browser === starting && !browser.isConnected()) this.#browser = undefined
      this.#idle = []
      return this.withTab(name, options, work, true)
    }
  }

  #takeIdle(options: TabOptions): Tab | undefined {
    const index = this.#idle.findIndex((tab) => tab.options.purpose === options.purpose)
    return index === -1 ? undefined : this.#idle.splice(index, 1)[0]
  }

  async close(): Promise<void> {
    this.#isClosed = true
    await Promise.allSettled([
      this.#browser?.then((browser) => browser.close()),
      this.#server?.then((server) => server.close()),
    ])
  }
}

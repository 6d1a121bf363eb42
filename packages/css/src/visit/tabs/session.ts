import { availableParallelism } from 'node:os'
import pLimit from 'p-limit'
import { timed } from '../../support/debug.ts'
import { causeOf, ignore, UnladenError } from '../../support/error.ts'
import type { Resources } from '../../site/resources.ts'
import type { Settings } from '../../support/options.ts'
import { type Browser, openWindow, type Window } from '../browser/browser.ts'
import { proxySettingsOf, proxySwitches } from '../network/proxy.ts'
import { connect, launch } from '../browser/launch.ts'
import { type LoopbackServer, serve } from '../network/server.ts'
import { Tab, type TabOptions } from './tab.ts'
import type { ExplorePlan } from '../visit.ts'

/** More tabs than this cost memory and gain little. */
const MOST_TABS = 6
export const TABS = Math.min(Math.max(availableParallelism(), 2), MOST_TABS)

const isAlike = (a: TabOptions, b: TabOptions): boolean =>
  (['purpose', 'compares', 'obeysPolicy'] as const).every((key) => a[key] === b[key])

/** The browser and the loopback server of one run. Neither starts until it is asked for. */
export class Session {
  /** The pages that have been explored, by name, with the plan for each. */
  readonly explored = new Map<string, ExplorePlan>()
  readonly #resources: Resources
  readonly #settings: Settings
  #server: Promise<LoopbackServer> | undefined
  #browser: Promise<Browser> | undefined
  readonly #withPermit = pLimit(TABS)
  #idle: Tab[] = []
  #isClosed = false
  #closing: Promise<unknown> | undefined

  constructor(resources: Resources, settings: Settings) {
    this.#resources = resources
    this.#settings = settings
  }

  /** Does some work in a clean tab. If the browser dies meanwhile, nothing of it counts, and it is tried once more. */
  withTab<T>(name: string, options: TabOptions, work: (tab: Tab) => Promise<T>): Promise<T> {
    return this.#withPermit(() => this.#withTab(name, options, work))
  }

  /** Opens a page with none of a tab's tools, but for this script. The caller closes it. */
  async openWindow(script: string): Promise<{ window: Window; origin: string }> {
    const { origin } = await (this.#server ??= serve(this.#resources))
    const browser = await (this.#browser ??= this.#start(origin))
    const proxy = proxySettingsOf(origin, this.#resources.allowedHosts, false)
    return { window: await openWindow(browser, { proxy, script, baseUrl: origin, obeysPolicy: true }), origin }
  }

  /** Opens tabs for so many pages ahead of need. If that fails, whoever needs one is told why. */
  prepare(pages: number): void {
    if (this.#settings.browser === false) return
    for (let count = Math.min(pages, TABS); count > 0; count--)
      this.withTab('', { purpose: 'load' }, async () => undefined).catch(ignore)
  }

  async #withTab<T>(name: string, options: TabOptions, work: (tab: Tab) => Promise<T>, isRetry = false): Promise<T> {
    if (this.#isClosed) throw new UnladenError(`${name}: not opened, because the run has ended.`)
    const serving = (this.#server ??= serve(this.#resources))
    const starting = (this.#browser ??= serving.then(({ origin }) => this.#start(origin)))
    const [browser, { origin }] = await Promise.all([starting, serving])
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
      if (!hasDied || this.#isClosed) throw error
      if (isRetry) {
        const remedy = 'Nothing was pruned. Check that the machine has memory to spare, and run again.'
        throw new UnladenError(`${name}: the browser died twice on this page (${causeOf(error)}). ${remedy}`, {
          cause: error,
        })
      }
      if (this.#browser === starting && !browser.playwright.isConnected()) {
        this.#browser = undefined
        await browser.playwright.close()
      }
      this.#idle = []
      return this.#withTab(name, options, work, true)
    }
  }

  #start(origin: string): Promise<Browser> {
    const { browser } = this.#settings
    const { allowedHosts } = this.#resources
    if (browser && /^wss?:\/\//.test(browser)) return connect(browser, origin, allowedHosts)
    return timed('Starting the browser', () => launch(browser || undefined, proxySwitches(origin, allowedHosts)))
  }

  #takeIdle(options: TabOptions): Tab | undefined {
    const index = this.#idle.findIndex((tab) => isAlike(tab.options, options))
    if (index !== -1) return this.#idle.splice(index, 1)[0]
    // Its place is taken by the new one.
    if (this.#idle.length >= TABS) void this.#idle.shift()?.close()
    return undefined
  }

  /** Gives back the memory of the tabs that are waiting for work. */
  async rest(): Promise<void> {
    await Promise.all(this.#idle.splice(0).map((tab) => tab.close()))
  }

  close(): Promise<unknown> {
    this.#isClosed = true
    this.#closing ??= Promise.allSettled([
      this.#browser?.then((browser) => browser.playwright.close()),
      this.#server?.then((server) => server.close()),
    ])
    return this.#closing
  }
}

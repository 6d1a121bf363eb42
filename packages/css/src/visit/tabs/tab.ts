import type { CDPSession } from 'playwright-core'
import type { RecordedDocument } from '../../dom/record.ts'
import { type Driver, type StyleFinding, type Interest, type PageGlobals, SNAPSHOT } from '../../dom/protocol.ts'
import type { Resources } from '../../site/resources.ts'
import { inPageScript } from '../../support/in-page-script.ts'
import { causeOf, ignore } from '../../support/error.ts'
import { type Browser, childFrames, evaluate, type Frame, openWindow, type Window } from '../browser/browser.ts'
import { proxySettingsOf } from '../network/proxy.ts'
import { navigate } from './navigate.ts'
import { parseSnapshots } from './record-context.ts'
import { Traffic } from './traffic.ts'

export interface TabOptions {
  /** In a `scenario` the user drives, so the page keeps its own clock and may post and navigate. */
  purpose: 'load' | 'explore' | 'scenario'
  /** Adds the program that compares styles. */
  compares?: boolean
  /** A page's content security policy is otherwise lifted. */
  obeysPolicy?: boolean
}

export interface Screen {
  width: number
  height: number
  isDark?: boolean
}

/** Timers that were set for longer than this are not part of loading. */
const LOADING_HORIZON = 10_000
const MOST_ROUNDS = 200
/** A renderer that has shown many pages, or large ones, holds on to much of their memory. */
const MOST_LOADS = 40
const MOST_ELEMENTS = 20_000

/** One page in a browser context of its own, with the recorder in every frame. */
export class Tab {
  readonly window: Window
  readonly protocol: CDPSession
  readonly main: Frame
  readonly traffic: Traffic
  readonly options: TabOptions
  /** Uncaught errors since the tab was last cleaned. */
  errors: string[] = []
  /** What the page has told of its styles since then. */
  findings: StyleFinding[] = []
  #isReusePrevented = false
  #loads = 0
  #elements = 0
  #screen: Screen | undefined
  #origin: string | undefined

  static async open(browser: Browser, origin: string, resources: Resources, options: TabOptions): Promise<Tab> {
    const isScenario = options.purpose === 'scenario'
    const { purpose, compares = false } = options
    const programs = ['recorder', ...(compares ? ['styles'] : []), ...(isScenario ? [] : ['driver'])].map(inPageScript)
    if (compares && purpose !== 'load') programs.push('__unladenStyles.watch()')
    const window = await openWindow(browser, {
      proxy: proxySettingsOf(origin, resources.allowedHosts, isScenario),
      script: programs.join(';\n'),
      baseUrl: origin + new URL(resources.addresses.urlOf('')).pathname,
      obeysPolicy: options.obeysPolicy ?? false,
    })
    // A font that arrives in the middle of a comparison would change the sizes of one side.
    const rules = { isScenario, loadsImages: purpose !== 'load', loadsFonts: purpose !== 'load' && !compares }
    const tab = new Tab(window, new Traffic(origin, resources, rules), options)
    await Promise.all([window.protocol.send('Page.enable'), tab.traffic.attach(window)])
    if (compares) {
      const takeFinding = (json: string): void => {
        tab.findings.push(JSON.parse(tab.traffic.toSite(json)))
      }
      await window.page.context().exposeFunction('__unladenFinding' satisfies keyof PageGlobals, takeFinding)
    }
    return tab
  }

  constructor(window: Window, traffic: Traffic, options: TabOptions) {
    const { protocol } = window
    this.window = window
    this.protocol = protocol
    this.main = { evaluate: (expression) => evaluate(window, expression) }
    this.traffic = traffic
    this.options = options
    // Waiting for the network would otherwise outlast a dead browser.
    void window.gone.then(() => traffic.forgetPending())
    window.page.on('pageerror', (error) => this.errors.push(causeOf(error)))
    if (options.purpose !== 'scenario') window.page.on('popup', (popup) => popup.close().catch(ignore))
  }

  /** Gives up on the work after `limit` ms. A page that is stuck answers nothing, so the tab is not used again. */
  async within<T>(limit: number, work: () => Promise<T>): Promise<T> {
    let timer: NodeJS.Timeout | undefined
    const timeout = new Promise<never>((_resolve, reject) => {
      timer = setTimeout(() => {
        this.preventReuse()
        reject(new Error(`it did not settle within ${limit / 1000} s`))
      }, limit)
    })
    return Promise.race([work(), timeout]).finally(() => clearTimeout(timer))
  }

  /** Opens the page, by default as on a first visit, and waits until it has nothing left to do. */
  async load(url: string, screen: Screen, isReturning = false): Promise<void> {
    if (this.#loads++ > 0 && !isReturning) await this.#forgetPage()
    this.traffic.forgetPending()
    const served = this.traffic.toServed(url)
    this.#origin = new URL(served).origin
    await this.setScreen(screen)
    // To a browser, an address that differs only after its `#` is the page that it has already.
    if (served.includes('#')) await navigate(this.window, 'about:blank')
    this.traffic.expectsPage = true
    await navigate(this.window, served)
    await this.settleAll()
  }

  async setScreen(screen: Screen): Promise<void> {
    const { width, height, isDark = false } = screen
    const last = this.#screen
    this.#screen = screen
    if (isDark !== (last && (last.isDark ?? false))) {
      const features = [{ name: 'prefers-color-scheme', value: isDark ? 'dark' : 'light' }]
      await this.protocol.send('Emulation.setEmulatedMedia', { features })
    }
    if (width === last?.width && height === last.height) return
    const size = { width, height, screenWidth: width, screenHeight: height, deviceScaleFactor: 1, mobile: false }
    if (this.options.purpose === 'scenario') await this.window.page.setViewportSize({ width, height })
    // Nobody looks at the picture, so it is drawn tiny. The page cannot tell.
    else await this.protocol.send('Emulation.setDeviceMetricsOverride', { ...size, scale: 0.05 })
  }

  async settleAll(): Promise<void> {
    await this.inFrames((frame) => this.settle(frame, LOADING_HORIZON, true))
  }

  async settle(frame: Frame, horizon: number, isAfresh = false): Promise<void> {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { begun } = this.traffic
      await this.traffic.idle()
      const isBusy = await this.drive(frame, 'advance', horizon, isAfresh && round === 0)
      if (!isBusy && begun === this.traffic.begun) return
    }
  }

  /** Asks each frame in turn. A child frame may go or navigate at any moment, and then gives no answer. */
  async inFrames<T>(ask: (frame: Frame) => Promise<T>): Promise<T[]> {
    const answers = [await ask(this.main)]
    for (const frame of childFrames(this.window)) {
      try {
        answers.push(await ask(frame))
      } catch (error) {
        if (!(await this.isAlive())) throw error
      }
    }
    return answers
  }

  async snapshot(): Promise<RecordedDocument[]> {
    const snapshots = await this.inFrames((frame) => frame.evaluate<string>(SNAPSHOT))
    const documents = parseSnapshots(snapshots.map((json) => this.traffic.toSite(json)))
    for (const { elements } of documents) this.#elements += elements.length
    return documents
  }

  /** What the scripts of all frames have taken notice of. */
  async interest(): Promise<Interest> {
    const all = await this.inFrames((frame) => this.drive(frame, 'interest'))
    const some = (key: keyof Interest): boolean => all.some((interest) => interest[key])
    return {
      measures: some('measures'),
      listens: some('listens'),
      readsStyles: some('readsStyles'),
      accessedSheets: all.flatMap(({ accessedSheets }) => accessedSheets.map((url) => this.traffic.toSite(url))),
    }
  }

  /** Calls the driver in a frame. */
  drive<Name extends keyof Driver>(
    frame: Frame,
    name: Name,
    ...args: Parameters<Driver[Name]>
  ): Promise<Awaited<ReturnType<Driver[Name]>>> {
    return frame.evaluate(`__unladenDriver.${name}(...${JSON.stringify(args)})`)
  }

  /** Marks the tab as unfit for another page. */
  preventReuse(): void {
    this.#isReusePrevented = true
  }

  /** Readies the tab for other work, or tells that it should be closed. */
  clean(): boolean {
    this.errors = []
    this.findings = []
    this.traffic.takeRequests()
    const isOverLimit = this.#loads >= MOST_LOADS || this.#elements >= MOST_ELEMENTS
    return !this.#isReusePrevented && !isOverLimit && this.options.purpose !== 'scenario'
  }

  /** One page must not see what another stored, or the result would depend on their order. */
  async #forgetPage(): Promise<void> {
    await this.drive(this.main, 'forget')
    const storageTypes = 'cookies,local_storage,indexeddb'
    await this.protocol.send('Storage.clearDataForOrigin', { origin: this.#origin ?? '', storageTypes })
  }

  isAlive(): Promise<boolean> {
    return this.window.isAlive()
  }

  close(): Promise<void> {
    return this.window.close()
  }
}

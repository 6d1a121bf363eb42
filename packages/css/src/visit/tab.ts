import type { Browser, BrowserContext, CDPSession, Frame, Page } from 'playwright-core'
import { inPageScript } from '../support/in-page-script.ts'
import type { RecordedDocument } from '../dom/record.ts'
import { type Driver, type Interest, SNAPSHOT } from '../dom/protocol.ts'
import type { Resources } from '../site/resources.ts'
import { Traffic } from './traffic.ts'

export interface TabOptions {
  /** In a `scenario` the user drives, so the page keeps its own clock and may post and navigate. */
  purpose: 'load' | 'work' | 'verify' | 'scenario'
}

export interface Screen {
  width: number
  height: number
  isDark?: boolean
}

/** Timers that were set for longer than this are not part of loading. */
const LOADING_HORIZON = 10_000
const MOST_ROUNDS = 200
/** A renderer that has shown many pages holds on to much of their memory. */
const MOST_LOADS = 40

/** One page in a browser context of its own, with the recorder in every frame. */
export class Tab {
  readonly page: Page
  readonly protocol: CDPSession
  readonly traffic: Traffic
  readonly options: TabOptions
  /** Uncaught errors since the tab was last cleaned. */
  errors: string[] = []
  readonly #context: BrowserContext
  #hasCrashed = false
  #isRetired = false
  #loads = 0
  #isDark = false

  static async open(browser: Browser, origin: string, resources: Resources, options: TabOptions): Promise<Tab> {
    const isUsersOwn = options.purpose === 'scenario'
    const baseURL = origin + new URL(resources.addresses.urlOf('')).pathname
    const context = await browser.newContext({
      baseURL,
      viewport: null,
      serviceWorkers: 'block',
      bypassCSP: true,
      acceptDownloads: false,
    })
    const page = await context.newPage()
    const protocol = await context.newCDPSession(page)
    const traffic = new Traffic(origin, resources, { isUsersOwn, loadsMedia: options.purpose !== 'load' })
    const programs = ['recorder', ...(isUsersOwn ? [] : ['driver'])]
    await Promise.all([
      traffic.attach(context, protocol),
      context.addInitScript(programs.map(inPageScript).join(';\n')),
    ])
    return new Tab(page, protocol, traffic, options)
  }

  constructor(page: Page, protocol: CDPSession, traffic: Traffic, options: TabOptions) {
    this.page = page
    this.protocol = protocol
    this.traffic = traffic
    this.options = options
    this.#context = page.context()
    page.on('crash', () => (this.#hasCrashed = true))
    page.on('pageerror', (error) => this.errors.push(error.message))
    if (options.purpose !== 'scenario') page.on('popup', (popup) => void popup.close().catch(() => undefined))
  }

  /** Gives up on the work after `limit` ms. A page that is stuck answers nothing, so the tab is not used again. */
  async within<T>(limit: number, work: () => Promise<T>): Promise<T> {
    let timer: NodeJS.Timeout | undefined
    const timeout = new Promise<never>((_resolve, reject) => {
      timer = setTimeout(() => {
        this.retire()
        reject(new Error(`it did not settle within ${limit / 1000} s`))
      }, limit)
    })
    // Waiting for the network would otherwise outlast a dead browser.
    const giveUp = (): void => this.traffic.forgetPending()
    this.page.once('close', giveUp).once('crash', giveUp)
    try {
      return await Promise.race([work(), timeout])
    } finally {
      clearTimeout(timer)
      this.page.off('close', giveUp).off('crash', giveUp)
    }
  }

  /** Opens the page, by default as on a first visit, and waits until it has nothing left to do. */
  async load(url: string, screen: Screen, isReturning = false): Promise<void> {
    if (this.#loads++ > 0 && !isReturning) await this.#forgetPage()
    this.traffic.forgetPending()
    await this.setScreen(screen)
    this.traffic.expectsPage = true
    const served = this.traffic.toServed(url)
    // To a browser, an address that differs only after its `#` is the page that it has already.
    if (served.includes('#')) await this.page.goto('about:blank')
    const response = await this.page.goto(served, { timeout: 0 })
    if (response && !response.ok()) throw new Error(`the server answered ${response.status()}`)
    await this.settleAll()
  }

  async setScreen({ width, height, isDark = false }: Screen): Promise<void> {
    const size = { width, height, screenWidth: width, screenHeight: height, deviceScaleFactor: 1, mobile: false }
    if (this.options.purpose === 'scenario') await this.page.setViewportSize({ width, height })
    // Nobody looks at the picture, so it is drawn tiny. The page cannot tell.
    else await this.protocol.send('Emulation.setDeviceMetricsOverride', { ...size, scale: 0.05 })
    if (isDark !== this.#isDark) await this.page.emulateMedia({ colorScheme: isDark ? 'dark' : 'light' })
    this.#isDark = isDark
  }

  async settleAll(): Promise<void> {
    await this.inFrames(async (frame) => {
      await this.drive(frame, 'rewind')
      await this.settle(frame, LOADING_HORIZON)
    })
  }

  async settle(frame: Frame, horizon: number): Promise<void> {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { begun } = this.traffic
      await this.traffic.idle()
      const isBusy = await this.drive(frame, 'advance', horizon)
      if (!isBusy && begun === this.traffic.begun) return
    }
  }

  /** Asks each frame in turn. A child frame may go or navigate at any moment, and then gives no answer. */
  async inFrames<T>(ask: (frame: Frame) => Promise<T>): Promise<T[]> {
    const answers: T[] = []
    for (const frame of this.page.frames()) {
      // A lazy frame that has not started to load would keep us waiting for ever.
      if (frame.parentFrame() && !/^(?:http|about:|data:|blob:)/.test(frame.url())) continue
      try {
        answers.push(await ask(frame))
      } catch (error) {
        if (!frame.parentFrame() || !(await this.isAlive())) throw error
      }
    }
    return answers
  }

  async snapshot(): Promise<RecordedDocument[]> {
    const snapshots = await this.inFrames((frame) => this.evaluate<string>(frame, SNAPSHOT))
    return snapshots.map((json) => JSON.parse(this.traffic.toSite(json)))
  }

  async interestInScreen(): Promise<Interest> {
    const interests = await this.inFrames((frame) => this.drive(frame, 'interestInScreen'))
    return interests.includes('measures') ? 'measures' : interests.includes('listens') ? 'listens' : 'none'
  }

  /** Calls the driver in a frame. */
  drive<Name extends keyof Driver>(
    frame: Frame,
    name: Name,
    ...args: Parameters<Driver[Name]>
  ): Promise<Awaited<ReturnType<Driver[Name]>>> {
    return this.evaluate(frame, `__unladenDriver.${name}(...${JSON.stringify(args)})`)
  }

  /** The main frame is asked directly, at a third of the cost. */
  async evaluate<T>(frame: Frame, expression: string): Promise<T> {
    if (frame.parentFrame()) return frame.evaluate(expression)
    const answer = await this.protocol.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true })
    if (answer.exceptionDetails)
      throw new Error(answer.exceptionDetails.exception?.description ?? answer.exceptionDetails.text)
    return answer.result.value
  }

  /** Marks the tab as unfit for another page. */
  retire(): void {
    this.#isRetired = true
  }

  /** Readies the tab for other work, or tells that it should be closed. */
  clean(): boolean {
    this.errors = []
    this.traffic.takeRequests()
    return !this.#isRetired && this.#loads < MOST_LOADS && /^(?:load|work)$/.test(this.options.purpose)
  }

  /** One page must not see what another stored, or the result would depend on their order. */
  async #forgetPage(): Promise<void> {
    if (this.page.url().startsWith('http')) {
      await this.drive(this.page.mainFrame(), 'forget')
      await this.protocol.send('Storage.clearDataForOrigin', {
        origin: new URL(this.page.url()).origin,
        storageTypes: 'cookies,local_storage,indexeddb',
      })
    }
  }

  async isAlive(): Promise<boolean> {
    // A browser that has just been killed may not have been noticed yet, so it is asked something.
    const answers = await this.#context.cookies().then(
      () => true,
      () => false,
    )
    return answers && !this.#hasCrashed && !this.page.isClosed()
  }

  async close(): Promise<void> {
    await this.#context.close().catch(() => undefined)
  }
}

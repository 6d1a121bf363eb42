// A Playwright browser, and the isolated pages that tabs are built on.
import type * as Playwright from 'playwright-core'
import { ignore } from '../../support/error.ts'
import type { ProxySettings } from '../network/proxy.ts'

export interface Browser {
  playwright: Playwright.Browser
  /** Overrides for each context, which differ for a browser that someone else started. */
  contextOptions: Playwright.BrowserContextOptions
}

export interface Frame {
  evaluate<T>(expression: string): Promise<T>
}

export interface WindowOptions {
  proxy: ProxySettings
  /** Runs in every frame before its own scripts. */
  script: string
  baseUrl: string
  /** A page's Content Security Policy is otherwise lifted. */
  obeysPolicy: boolean
}

/** One page, in a context of its own. */
export interface Window {
  page: Playwright.Page
  protocol: Playwright.CDPSession
  /** Settles when the page has crashed or closed. */
  gone: Promise<void>
  /** A browser that has just been killed may not have been noticed yet, so it is asked something. */
  isAlive(): Promise<boolean>
  close(): Promise<void>
}

export async function openWindow(browser: Browser, options: WindowOptions): Promise<Window> {
  const { proxy, script, baseUrl, obeysPolicy } = options
  const context = await browser.playwright.newContext({
    baseURL: baseUrl,
    // The tab sets the screen. What is not named here, a test runner fills in from its project's device.
    viewport: null,
    screen: undefined,
    deviceScaleFactor: undefined,
    isMobile: undefined,
    colorScheme: null,
    serviceWorkers: 'block',
    bypassCSP: !obeysPolicy,
    acceptDownloads: false,
    proxy: { server: proxy.server, bypass: proxy.bypass.join() },
    ...browser.contextOptions,
  })
  await context.addInitScript(script)
  const page = await context.newPage()

  let isGone = false
  const gone = new Promise<void>((resolve) => {
    const end = (): void => {
      isGone = true
      resolve()
    }
    page.on('close', end).on('crash', end)
  })
  const isAlive = (): Promise<boolean> =>
    context.cookies().then(
      () => !isGone,
      () => false,
    )
  const protocol = await context.newCDPSession(page)
  return { page, protocol, gone, isAlive, close: () => context.close().catch(ignore) }
}

/** A lazy frame that has not started to load would keep us waiting for ever, and an error page is not the site's. */
export const childFrames = ({ page }: Window): Frame[] =>
  page.frames().filter((frame) => frame.parentFrame() && /^(?:http|about:|data:|blob:)/.test(frame.url()))

/** Unlike `page.evaluate`, this injects no helper script into each page, and works under a page's own policy. */
export async function evaluate<T>({ protocol }: Window, expression: string): Promise<T> {
  const { result, exceptionDetails } = await protocol.send('Runtime.evaluate', {
    // The protocol holds a promise weakly, and fails if that is collected before it is seen to settle.
    expression: `Object.defineProperty(window, Symbol.for('unladen'), { configurable: true, value: (${expression}) })[Symbol.for('unladen')]`,
    awaitPromise: true,
    returnByValue: true,
  })
  if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text)
  return result.value
}

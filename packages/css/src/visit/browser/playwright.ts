// Playwright drives the browser where a user's own code or server needs it to.
import { createRequire } from 'node:module'
import type * as Playwright from 'playwright-core'
import { causeOf, UnladenError } from '../../support/error.ts'
import { findBrowser } from '../find.ts'
import { PROBE_PATH } from '../server.ts'
import { type Browser, hasContent, ignore, LANGUAGE, type Window, type WindowOptions } from './browser.ts'
import { notStarted } from './launch.ts'

/** Loaded only when needed, and not by `import`, which would first scan its megabytes of code for exports. */
const chromium = (): Playwright.BrowserType => createRequire(import.meta.url)('playwright-core').chromium

export async function launchPlaywright(choice: string | undefined, args: string[]): Promise<Browser> {
  const executable = await findBrowser(choice)
  // Left to Playwright, these signals would close the browser but not end the build. The browser ends with us anyway.
  const starting = chromium().launch({ ...executable, args, handleSIGTERM: false, handleSIGHUP: false })
  const browser = await starting.catch((error: unknown) => {
    throw notStarted(executable.executablePath, causeOf(error))
  })
  return adopt(browser, { locale: LANGUAGE })
}

/** Of this machine's loopback, the server's browser is given the site and the allowed hosts only. */
export async function connect(endpoint: string, origin: string, allowedHosts: string[]): Promise<Browser> {
  const local = allowedHosts.filter((host) => /^(?:(?:.+\.)?localhost|127\.[\d.]+|\[::1\])(?::\d+)?$/.test(host))
  const exposeNetwork = [new URL(origin).host, ...local].join()
  const connecting = chromium().connect(endpoint, { exposeNetwork, timeout: 30_000 })
  const browser = await connecting.catch((error: unknown) => {
    const remedy = 'Start the server with `npx playwright run-server`, at the same version as playwright-core here.'
    throw new UnladenError(`${endpoint}: could not connect (${causeOf(error)}). ${remedy}`, { cause: error })
  })
  return adoptRemote(browser, origin, { locale: LANGUAGE })
}

/** A browser on another machine reaches the site through Playwright's own proxy, which a fence would replace. */
export async function adoptRemote(
  browser: Playwright.Browser,
  origin: string,
  preferences: Playwright.BrowserContextOptions = {},
): Promise<Browser> {
  const page = await browser.newPage({ proxy: { server: origin, bypass: `<-loopback>,${origin}` } })
  const isHere = await page.goto(origin + PROBE_PATH).then(Boolean, () => false)
  await page.close()
  return adopt(browser, isHere ? preferences : { ...preferences, proxy: undefined })
}

const adopt = (browser: Playwright.Browser, preferences: Playwright.BrowserContextOptions): Browser => ({
  open: (options) => openWindow(browser, options, preferences),
  isConnected: () => browser.isConnected(),
  close: () => browser.close(),
})

async function openWindow(
  browser: Playwright.Browser,
  { fence, script, baseUrl, obeysPolicy }: WindowOptions,
  preferences: Playwright.BrowserContextOptions,
): Promise<Window> {
  const context = await browser.newContext({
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
    proxy: { server: fence.server, bypass: fence.bypass.join() },
    ...preferences,
  })
  await context.addInitScript(script)
  const page = await context.newPage()
  let isGone = false
  const gone = new Promise<void>((resolve) => {
    const end = (): void => resolve(void (isGone = true))
    page.on('close', end).on('crash', end)
  })
  return {
    page,
    gone,
    protocol: await context.newCDPSession(page),
    childFrames: () => page.frames().filter((frame) => frame.parentFrame() && hasContent(frame.url())),
    isAlive: () =>
      context.cookies().then(
        () => !isGone,
        () => false,
      ),
    close: () => context.close().catch(ignore),
  }
}

// Loads a page as a visitor on a slow connection meets it, but by steps and not by the clock, so that the result does
// not depend on the machine: the page paints with some files held back, and only then do those arrive.
import { setTimeout as delay } from 'node:timers/promises'
import type { LoadCheck, LoadSetup } from '../../dom/protocol.ts'
import type { Resources } from '../../site/resources.ts'
import { isOwn, SITE_ORIGIN } from '../../site/urls.ts'
import { causeOf, ignore } from '../../support/error.ts'
import { inPageScript } from '../../support/in-page-script.ts'
import { evaluate } from '../browser/browser.ts'
import { type FilteredRequest, filterPage, type Verdict } from '../network/request-filter.ts'
import { contentTypeOf } from '../network/server.ts'
import type { Session } from '../tabs/session.ts'

export interface SlowLoad extends LoadSetup {
  url: string
  /** The version of the site that is served. */
  resources: Resources
  /** Whether a script or a stylesheet arrives only after first paint. */
  isLate(url: string): boolean
  /** What to answer for a stylesheet on a blocked host, or empty to refuse it. */
  knownRulesOf(url: string): string
  screen: { width: number; height: number }
  timeout: number
  /** Whether `firstTexts` has all of the page's text, or only what is on the screen. */
  textsOf: 'page' | 'screen'
}

export interface LoadedWindow {
  /** The layout shift that the late files caused. Missing if the page did not paint without them. */
  shift: number | undefined
  /** Whether it painted without the late files, and showed no content. */
  wasBlank: boolean
  /** The text that it showed without the late files. Missing if it did not paint. */
  firstTexts: string[] | undefined
  /** Uncaught errors so far. */
  errors: string[]
  state(): Promise<string[]>
  texts(): Promise<string[]>
  close(): Promise<void>
}

/** A page that waits for a held file gets no frame at all. */
const LONGEST_PAINT_MS = 5000

/** The build has seen the page as a desktop gets it. Scripts that look at the device do more on a phone. */
const PHONE =
  'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.0 Mobile/15E148 Safari/604.1'

/** Gives the page once it has loaded, and throws if it does not. The caller closes it. */
export async function loadSlowly(
  session: Session,
  { url, resources, isLate, knownRulesOf, screen, timeout, webFonts, holdsTimers, textsOf }: SlowLoad,
): Promise<LoadedWindow> {
  const script = inPageScript('load-check').replace('SETUP', () => JSON.stringify({ webFonts, holdsTimers }))
  const { window, origin } = await session.openWindow(script)
  const { page, protocol } = window
  const errors: string[] = []
  page.on('pageerror', (error) => errors.push(causeOf(error).replaceAll(origin, '')))
  page.on('popup', (popup) => popup.close().catch(ignore))
  const call = <Name extends keyof LoadCheck>(name: Name, ...args: Parameters<LoadCheck[Name]>) =>
    evaluate<Awaited<ReturnType<LoadCheck[Name]>>>(window, `__unladenLoad.${name}(...${JSON.stringify(args)})`)

  let release = ignore
  const released = new Promise<void>((resolve) => (release = resolve))
  let answered = 0
  async function answer({ url: served, method, type, isNavigation }: FilteredRequest): Promise<Verdict> {
    const address = served.replace(origin, SITE_ORIGIN)
    if (isNavigation && answered > 0) return { status: 204 }
    const rules = type === 'stylesheet' && resources.isBlocked(address) && knownRulesOf(address)
    if (rules) return { status: 200, body: Buffer.from(rules), contentType: 'text/css' }
    // A font shifts the layout at another moment in each version, but by as much.
    if (method !== 'GET' || /^(?:font|media|icon)$/.test(type) || resources.isBlocked(address)) return 'refuse'
    if (/^(?:script|stylesheet)$/.test(type) && isLate(address)) await released
    answered++
    const file = resources.file(address)
    if (file) return { status: 200, body: file.bytes, contentType: contentTypeOf(file) }
    return isOwn(address) && !resources.site.server ? { status: 404 } : 'pass'
  }
  async function rest(): Promise<true> {
    for (let count = -1, round = 0; count !== answered && round < 20; round++) {
      count = answered
      await call('rest')
    }
    return true
  }
  const within = <T>(limit: number, work: Promise<T>): Promise<T | undefined> =>
    Promise.race([work, delay(limit, undefined, { ref: false })])

  async function load(): Promise<LoadedWindow> {
    await filterPage(protocol, answer)
    await protocol.send('Emulation.setDeviceMetricsOverride', {
      ...screen,
      deviceScaleFactor: 1,
      mobile: false,
      scale: 0.05,
    })
    await protocol.send('Emulation.setUserAgentOverride', { userAgent: PHONE })
    await page.goto(url.replace(SITE_ORIGIN, origin), { waitUntil: 'commit', timeout })
    const hasPainted = await within(LONGEST_PAINT_MS, rest())
    const wasBlank = Boolean(hasPainted) && !(await call('showsContent'))
    const firstTexts = hasPainted && (await call('texts', textsOf))
    await call('takeShift')
    release()
    if (holdsTimers) await call('releaseTimers')
    await page.waitForLoadState('load', { timeout })
    await rest()
    const shift = hasPainted && (await call('takeShift'))
    return {
      shift,
      wasBlank,
      firstTexts,
      errors,
      state: () => call('state'),
      texts: () => call('texts', 'page'),
      close: window.close,
    }
  }

  try {
    const loaded = await within(LONGEST_PAINT_MS + timeout, load())
    if (!loaded) throw new Error(`it did not load within ${timeout / 1000} s`)
    return loaded
  } catch (error) {
    await window.close()
    throw error
  }
}

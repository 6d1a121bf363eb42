// Starts a Chromium, or connects to a Playwright server's.
import { stripVTControlCharacters } from 'node:util'
import type * as Playwright from 'playwright-core'
import { debug } from '../../support/debug.ts'
import { causeOf, UnladenError } from '../../support/error.ts'
import { PROBE_PATH } from '../network/server.ts'
import type { Browser } from './browser.ts'
import type { Executable } from './bundled.ts'
import { DISABLED_FEATURES } from './features.ts'
import { availableBrowsers, namedBrowser } from './find.ts'
import { chromium } from './playwright.ts'

const START_TIMEOUT = 60_000
/** A page must find the same language on every machine. */
const LOCALE = 'en-US'
const INSTALL = 'npx playwright-core install --with-deps chromium --only-shell'

const SWITCHES = [
  // A page's frames then share its process, and so its request filter.
  '--disable-site-isolation-trials',
  '--disable-gpu-compositing',
  '--enable-features=NetworkServiceInProcess2',
  // RenderDocument recreates the frame on each navigation, which takes an eighth of the time of a visit.
  `--disable-features=RenderDocument,IsolateSandboxedIframes,${DISABLED_FEATURES}`,
]

/** The user named no browser, and none of those on the machine starts. */
export class NoBrowserError extends UnladenError {
  readonly reason: string

  constructor(failures: string[]) {
    const reason =
      failures.length > 0 ? `No browser starts: ${failures.join('; ')}` : 'No Chrome, Chromium or Edge was found'
    super(
      `${reason}. Run \`${INSTALL}\`, set UNLADEN_BROWSER to one that works, or set \`browser: false\` (--no-browser).`,
    )
    this.reason = reason
  }
}

/** Starts the browser that the user named, or else the first one on the machine that works. */
export async function launch(path: string | undefined, switches: string[]): Promise<Browser> {
  const named = namedBrowser(path)
  const failures: string[] = []
  try {
    for await (const executable of named ? [named] : availableBrowsers()) {
      const outcome = await start(executable, switches).catch(launchFailureOf)
      if (typeof outcome !== 'string') return { playwright: outcome, contextOptions: { locale: LOCALE } }
      failures.push(`${executable.executablePath} could not be started (${outcome})`)
    }
  } catch (error) {
    // Such as a disk that is full or read-only, where the bundled one is to be unpacked.
    failures.push(`the search for one failed (${causeOf(error)})`)
  }
  if (!named) throw new NoBrowserError(failures)
  throw new UnladenError(`${failures[0]}. Name a Chrome or Chromium that works, or run: ${INSTALL}`)
}

/**
 * Tries twice, the second time without the sandbox. Chromium refuses to use that as root, and containers and Ubuntu's
 * AppArmor often deny the user namespaces that it needs.
 * https://chromium.googlesource.com/chromium/src/+/main/docs/security/apparmor-userns-restrictions.md
 */
async function start(executable: Executable, switches: string[]): Promise<Playwright.Browser> {
  const attempt = async (chromiumSandbox: boolean): Promise<Playwright.Browser> => {
    const description = `${executable.executablePath} ${chromiumSandbox ? 'with' : 'without'} the sandbox`
    try {
      const browser = await chromium().launch({
        ...executable,
        args: [...SWITCHES, ...switches],
        chromiumSandbox,
        timeout: START_TIMEOUT,
        // Playwright would close the browser on these but not end the build. The browser ends with us anyway.
        handleSIGTERM: false,
        handleSIGHUP: false,
      })
      debug('browser', `started ${description} (Chromium ${browser.version()})`)
      return browser
    } catch (error) {
      debug('browser', `could not start ${description}: ${launchFailureOf(error)}`)
      throw error
    }
  }
  const isRoot = process.getuid?.() === 0
  return attempt(!isRoot).catch(() => attempt(false))
}

/** The first line that the browser wrote to stderr, such as a missing library. Playwright quotes it in its log. */
function launchFailureOf(error: unknown): string {
  const [, line] = /\[err\] *(\S.*)/.exec(stripVTControlCharacters(String(error))) ?? []
  return line ?? causeOf(error).replace(/^browserType\.launch: /, '')
}

/** Connects to a Playwright server. On our localhost, its browser can reach only the site and the allowed hosts. */
export async function connect(endpoint: string, origin: string, allowedHosts: string[]): Promise<Browser> {
  const local = allowedHosts.filter((host) => /^(?:(?:.+\.)?localhost|127\.[\d.]+|\[::1\])(?::\d+)?$/.test(host))
  const exposeNetwork = [new URL(origin).host, ...local].join()
  const connecting = chromium().connect(endpoint, { exposeNetwork, timeout: 30_000 })
  const browser = await connecting.catch((error: unknown) => {
    const remedy = 'Start the server with `npx playwright run-server`, at the same version as playwright-core here.'
    throw new UnladenError(`${endpoint}: could not connect (${causeOf(error)}). ${remedy}`, { cause: error })
  })
  debug('browser', `connected to ${new URL(endpoint).host} (Chromium ${browser.version()})`)
  return adoptRemote(browser, origin, { locale: LOCALE })
}

/** A browser on another machine reaches the site through Playwright's own proxy, which ours would replace. */
export async function adoptRemote(
  playwright: Playwright.Browser,
  origin: string,
  contextOptions: Playwright.BrowserContextOptions = {},
): Promise<Browser> {
  const page = await playwright.newPage({ proxy: { server: origin, bypass: `<-loopback>,${origin}` } })
  const isOnThisMachine = await page.goto(origin + PROBE_PATH).then(Boolean, () => false)
  await page.close()
  return { playwright, contextOptions: isOnThisMachine ? contextOptions : { ...contextOptions, proxy: undefined } }
}

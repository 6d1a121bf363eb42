// Debian's Firefox, over WebDriver BiDi. Playwright can only drive its own patched build.
import { deadEnd, emptyHome, findProgram, withCleanUp } from './system.mjs'

const executablePath = findProgram('firefox-esr')

export const present = executablePath !== undefined
export const packages = 'firefox-esr'

export const blockingPrefs = (port) => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': port,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': port,
  'network.proxy.allow_hijacking_localhost': true,
  'network.proxy.no_proxies_on': 'localhost,127.0.0.1',
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
})

/** Processes and features of the browser itself, which no page can see and which take much of its time. */
const QUICK_PREFS = {
  'fission.autostart': false,
  'dom.ipc.processCount': 1,
  'dom.ipc.processPrelaunch.enabled': false,
  'extensions.webextensions.remote': false,
  'network.process.enabled': false,
  'browser.tabs.remote.separatePrivilegedContentProcess': false,
  'browser.newtab.preload': false,
  'browser.chrome.site_icons': false,
  'browser.pagethumbnails.capturing_disabled': true,
  'browser.translations.enable': false,
  'places.history.enabled': false,
  'reader.parse-on-load.enabled': false,
}

export const launch = () =>
  withCleanUp(async (onClose) => {
    const { default: puppeteer } = await import('puppeteer-core')
    const proxy = await deadEnd()
    onClose(proxy.close)
    const { env, remove } = emptyHome()
    onClose(remove)
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      env,
      timeout: 120_000,
      defaultViewport: { width: 1280, height: 720 },
      networkEnabled: false,
      extraPrefsFirefox: { ...blockingPrefs(proxy.port), ...QUICK_PREFS },
    })
    onClose(() => browser.close())
    const tab = await browser.newPage()
    return {
      // Puppeteer's own `goto` cannot return before the page is parsed.
      navigate: (url) => tab.mainFrame().browsingContext.navigate(url, 'none'),
      run: (expression) => tab.evaluate(expression),
      screenshot: async () => Buffer.from(await tab.screenshot()),
    }
  })

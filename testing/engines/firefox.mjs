// Debian's Firefox, over WebDriver BiDi. Playwright can only drive its own patched build.
import { deadEnd, emptyHome, findProgram, withCleanUp } from './system.mjs'

const executablePath = findProgram('firefox-esr')

export const present = executablePath !== undefined
export const packages = 'firefox-esr'

const blockingPrefs = (port) => ({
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
      extraPrefsFirefox: { ...blockingPrefs(proxy.port), 'fission.autostart': false },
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

import { launchBrowser } from '../browser.mjs'

/** It comes with the workspace. */
export const present = true
export const packages = 'chromium'

export async function launch() {
  const browser = await launchBrowser()
  const tab = await browser.newPage()
  return {
    navigate: (url) => tab.goto(url, { waitUntil: 'commit' }),
    run: (expression) => tab.evaluate(expression),
    screenshot: () => tab.screenshot(),
    close: () => browser.close(),
  }
}

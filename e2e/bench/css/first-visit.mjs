// One visit with an empty cache, on a slow connection.
import { totalBytes } from '../../support/serve-gzipped.mjs'

export const CONNECTION = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 }

/** Runs in the page. Every shift counts, not only those of the worst few seconds. */
function observePaints() {
  const paints = { layoutShift: 0 }
  const observe = (type, note) =>
    new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({ type, buffered: true })
  observe('layout-shift', ({ value }) => (paints.layoutShift += value))
  observe('largest-contentful-paint', ({ startTime }) => (paints.largestPaint = startTime))
  observe('paint', ({ name, startTime }) => {
    if (name === 'first-contentful-paint') paints.firstPaint = startTime
  })
  window.paints = paints
}

/** Gives `{ firstPaint }`, and if it `isComplete` also `largestPaint`, `layoutShift`, `bytes` and the `files` sent. */
export async function firstVisit(browser, { origin, sent }, page, { isComplete = true, isThrottled = true } = {}) {
  const tab = await browser.newPage()
  try {
    await tab.addInitScript(observePaints)
    const devtools = await tab.context().newCDPSession(tab)
    await devtools.send('Network.enable')
    if (isThrottled) await devtools.send('Network.emulateNetworkConditions', CONNECTION)
    sent.length = 0
    const url = `${origin}/${page.replace(/index\.html$/, '')}`
    await tab.goto(url, { waitUntil: isComplete ? 'networkidle' : 'commit', timeout: 60_000 })
    await tab.waitForFunction(() => window.paints.firstPaint, undefined, { polling: 100 })
    const paints = await tab.evaluate(() => window.paints)
    if (!isComplete) return { firstPaint: paints.firstPaint }
    return { ...paints, bytes: totalBytes(sent), files: sent.map(({ file }) => file) }
  } finally {
    await tab.close()
  }
}

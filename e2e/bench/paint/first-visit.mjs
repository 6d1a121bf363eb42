// Visits with an empty cache, on a slow connection.
import { setTimeout as delay } from 'node:timers/promises'
import { onConsole } from '../../../testing/page-faults.mjs'
import { SITE_ORIGIN, urlOf } from './hosts.mjs'
import { launchBrowserFor, startStandIn } from './stand-in.mjs'

const CONNECTION = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 }
const IDLE_MS = 1000
const TIMEOUT_MS = 120_000

/** A form service's script, which is the last tag of its pages and so holds back no paint. */
const NOT_ON_NPM = ['https://cdn.startbootstrap.com/sb-forms-latest.js']

/** Runs in the page. Every shift counts, not only those of the worst few seconds. */
function observePaints() {
  const paints = { layoutShift: 0 }
  const observe = (type, note) =>
    new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({ type, buffered: true })
  observe('layout-shift', ({ value }) => (paints.layoutShift += value))
  observe('paint', ({ name, startTime }) => {
    if (name === 'first-contentful-paint') paints.firstPaint = startTime
  })
  window.paints = paints
}

/** A missing file would arrive at once, and the page would paint sooner than it does for its visitors. */
function expectAnswered(requests) {
  const missing = requests
    .filter(
      ({ status, destination }) => status !== 200 && ['document', 'style', 'script', 'font'].includes(destination),
    )
    .map(({ url }) => url)
    .filter((url) => !NOT_ON_NPM.includes(url))
  if (missing.length > 0)
    throw new Error(`The stand-in cannot answer ${missing.join(', ')}. Add a library or a font in paint/hosts.mjs.`)
}

function collectErrors(tab) {
  const errors = []
  tab.on('pageerror', ({ message }) => errors.push(message))
  onConsole(tab, (message) => {
    if (message.type() !== 'error') return
    // The text of a failed request does not name it.
    const isRequest = message.text().startsWith('Failed to load resource')
    errors.push(isRequest ? `${message.text()}: ${message.location().url}` : message.text())
  })
  return errors
}

/** Playwright's `networkidle` takes the first pause for the end, and on a busy machine a script can cause one. */
async function loadUntilIdle(tab, url) {
  const pending = new Set()
  let lastChange
  tab.on('request', (request) => pending.add(request))
  for (const event of ['requestfinished', 'requestfailed']) {
    tab.on(event, (request) => {
      pending.delete(request)
      lastChange = performance.now()
    })
  }
  await tab.goto(url, { waitUntil: 'networkidle' })
  await tab.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve, { timeout: 10_000 })))
  const deadline = performance.now() + TIMEOUT_MS
  while (pending.size > 0 || performance.now() - lastChange < IDLE_MS) {
    if (performance.now() > deadline) throw new Error(`${url} does not stop loading.`)
    await delay(100)
  }
}

export async function slowDown(tab) {
  const devtools = await tab.context().newCDPSession(tab)
  await devtools.send('Network.enable')
  await devtools.send('Network.emulateNetworkConditions', CONNECTION)
}

const startLoading = (tab, url) => tab.goto(url, { waitUntil: 'commit' })

/** A browser with a stand-in of its own, to which it resolves every name. */
export async function startVisitor() {
  const standIn = await startStandIn()
  const browser = await launchBrowserFor(standIn)

  async function visit(page, load, screenshot) {
    const tab = await browser.newPage()
    try {
      tab.setDefaultTimeout(TIMEOUT_MS)
      const errors = collectErrors(tab)
      await tab.addInitScript(observePaints)
      await slowDown(tab)
      standIn.requests.length = 0
      await load(tab, urlOf(page))
      await tab.waitForFunction(() => window.paints.firstPaint, undefined, { polling: 100 })
      const paints = await tab.evaluate(() => window.paints)
      if (screenshot) await tab.screenshot({ path: screenshot })
      expectAnswered(standIn.requests)
      const bytes = standIn.requests.reduce((sum, request) => sum + request.bytes, 0)
      const usesOtherHosts = standIn.requests.some(({ url }) => new URL(url).origin !== SITE_ORIGIN)
      return { ...paints, errors, bytes, usesOtherHosts }
    } finally {
      await tab.close()
    }
  }

  return {
    version: browser.version(),
    host: standIn.host,
    firstPaint: async (page) => (await visit(page, startLoading)).firstPaint,
    /** Gives the `layoutShift`, `bytes`, `errors` and `usesOtherHosts` until the network is idle. */
    loadFully: (page, screenshot) => visit(page, loadUntilIdle, screenshot),
    async close() {
      await browser.close()
      standIn.close()
    },
  }
}

// Chromium, Firefox and WebKit behind one interface, each with all hosts but 127.0.0.1 and localhost blocked.
//
//   for (const engine of engines) {
//     test(`in ${engine.name}`, async () => {
//       test.skip(!engine.present, engine.absence)    // in Vitest: context.skip(…)
//       const browser = await engine.launch()
//       await browser.open(url)
//       await browser.evaluate(async (selector) => document.querySelector(selector).id, 'p')
//       await browser.close()
import { setTimeout as delay } from 'node:timers/promises'
import * as chromium from './engines/chromium.mjs'
import * as firefox from './engines/firefox.mjs'
import * as webkit from './engines/webkit.mjs'

const TIMEOUT_MS = 30_000

/** A driver runs one expression and gives back a string, so that values and errors are alike in all engines. */
function expressionOf(code, args) {
  const value = typeof code === 'function' ? `(${code})(...${JSON.stringify(args)})` : `(${code}\n)`
  return `(async () => ${value})().then(
    (value) => JSON.stringify({ value }), (error) => JSON.stringify({ error: String(error) }))`
}

function browserOver(driver) {
  /** The result of an expression, or of a function of `args`, awaited. Both ways, values travel as JSON. */
  async function evaluate(code, ...args) {
    const { value, error } = JSON.parse(await driver.run(expressionOf(code, args)))
    if (error !== undefined) throw new Error(`In the page: ${error}`)
    return value
  }

  /** Evaluates until the result is truthy, across navigations too, and returns it. */
  async function waitFor(code, ...args) {
    let cause
    for (const end = Date.now() + TIMEOUT_MS; Date.now() < end; await delay(10)) {
      const value = await evaluate(code, ...args).catch((error) => void (cause = error))
      if (value) return value
    }
    throw new Error(`Still not true after ${TIMEOUT_MS} ms: ${code}`, { cause })
  }

  /** Loads a new document in the one tab. Waits for its `load` event, or with `until: 'commit'` for its first bytes. */
  async function open(url, { until = 'load' } = {}) {
    // A URL that differs in its fragment alone would keep the document.
    if (url.includes('#')) await open('about:blank')
    await evaluate(`void (document[Symbol.for('left')] = true)`)
    await driver.navigate(url)
    if (url === 'about:blank') return void (await waitFor(`location.href === 'about:blank'`))
    // A page can hold its own events back, but not the browser's record of them.
    const isReady = until === 'load' ? `performance.getEntriesByType('navigation')[0].loadEventEnd > 0` : 'true'
    await waitFor(`!document[Symbol.for('left')] && ${isReady}`)
  }

  return { open, evaluate, waitFor, screenshot: driver.screenshot, close: driver.close }
}

export const engines = Object.entries({ Chromium: chromium, Firefox: firefox, WebKit: webkit }).map(
  ([name, { present, packages, launch }]) => {
    const absence = present ? undefined : `${name} is not installed: sudo apt-get install ${packages}`
    return {
      name,
      present,
      /** The reason to give for a skip. */
      absence,
      /** Each launch has a fresh profile. `screenshot()` gives a PNG; `close()` ends every process. */
      async launch() {
        if (absence) throw new Error(absence)
        return browserOver(await launch())
      },
    }
  },
)

// Reporters count skipped tests, but most do not print the reason.
for (const { absence } of engines) if (absence) console.warn(`Skipping tests: ${absence}`)

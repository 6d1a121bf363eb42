// Counts the layouts that Chromium does for the same work with and without the rendering queue.
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'rolldown'
import { launchBrowser } from '../../testing/browser.mjs'
import { median } from './support/figures.mjs'

const FRAMES = 30
const ROWS = 200
const EVENTS_A_FRAME = 16
const ROUNDS = 5

const input = fileURLToPath(import.meta.resolve('unladen/motion'))
const bundle = async (output) =>
  (await build({ input, write: false, output: { minify: true, ...output } })).output[0].code

// Each runs in the page, sets up its work, and leaves in `step` what happens between two frames.
const workloads = {
  [`Drag a splitter, ${EVENTS_A_FRAME} pointer events a frame`]: ({ queued, events }) => {
    const pane = document.querySelector('main')
    const queue = window.motion.getRenderingQueue(window.motion.lastOne)
    addEventListener('pointermove', ({ clientX }) => {
      const measure = () => {
        const width = clientX - pane.getBoundingClientRect().left
        return () => (pane.style.width = `${width}px`)
      }
      if (queued) queue.read(measure)
      else measure()()
    })
    window.step = (frame) => {
      for (let event = 0; event < events; event++) {
        dispatchEvent(new PointerEvent('pointermove', { clientX: 300 + frame * events + event }))
      }
    }
  },
  [`Measure and resize ${ROWS} rows a frame`]: ({ queued }) => {
    const queue = window.motion.getRenderingQueue()
    window.step = () => {
      for (const row of document.querySelectorAll('p')) {
        const measure = () => {
          const width = row.offsetWidth - 1
          return () => (row.style.width = `${width}px`)
        }
        if (queued) queue.read(measure)
        else measure()()
      }
    }
  },
}

async function measure(browser, script, workload, queued) {
  const page = await browser.newPage()
  const row = '<p>It is a truth universally acknowledged, that a single man in possession of a good fortune</p>'
  await page.setContent(`<main style="width: 600px">${row.repeat(ROWS)}</main>`)
  await page.addScriptTag({ content: script })
  await page.evaluate(workload, { queued, events: EVENTS_A_FRAME })
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable')
  const metrics = async () => {
    await page.evaluate(() => document.body.offsetWidth)
    const { metrics } = await session.send('Performance.getMetrics')
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]))
  }
  const before = await metrics()
  await page.evaluate(async (frames) => {
    for (let frame = 0; frame < frames; frame++) {
      window.step(frame)
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
    }
  }, FRAMES)
  const after = await metrics()
  const widths = await page.$$eval('p', (rows) => rows.map((row) => row.offsetWidth).join())
  await page.close()
  return {
    layouts: after.LayoutCount - before.LayoutCount,
    ms: (after.LayoutDuration - before.LayoutDuration) * 1000,
    widths,
  }
}

const script = await bundle({ format: 'iife', name: 'motion' })
const browser = await launchBrowser()
try {
  console.log(`${FRAMES} frames, median of ${ROUNDS} rounds, Chromium ${browser.version()}\n`)
  console.log('| Work | Layouts without | Layouts with | Layout time without | Layout time with | Ratio of times |')
  console.log('|---|--:|--:|--:|--:|--:|')
  for (const [name, workload] of Object.entries(workloads)) {
    const [direct, queued] = [[], []]
    for (let round = 0; round < ROUNDS; round++) {
      direct.push(await measure(browser, script, workload, false))
      queued.push(await measure(browser, script, workload, true))
    }
    if (direct[0].widths !== queued[0].widths) throw new Error(`${name}: the two ways end in different layouts.`)
    const counts = [direct, queued].map((runs) => median(runs.map((run) => run.layouts)))
    const times = [direct, queued].map((runs) => median(runs.map((run) => run.ms)))
    const cells = [name, ...counts, ...times.map((ms) => `${Math.round(ms)} ms`), (times[1] / times[0]).toFixed(2)]
    console.log(`| ${cells.join(' | ')} |`)
  }
} finally {
  await browser.close()
}
console.log(
  `\nThe queue and its policies: ${gzipSync(await bundle({ format: 'es' })).length} bytes, minified and gzipped.`,
)

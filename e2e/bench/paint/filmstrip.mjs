// The README's picture: what a first visit shows at fixed times, before and after.
import { join, resolve } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { root } from '../../../scripts/run.mjs'
import { slowDown } from './first-visit.mjs'
import { urlOf } from './hosts.mjs'
import { launchBrowserFor, startStandIn } from './stand-in.mjs'

const SITE = "Sphinx, Python's manual"
const SECONDS = [0.4, 0.8, 1.2, 1.6, 2]
const FRAME = { width: 320, height: 180 }
const VISITS = 3

const { FILMSTRIP, SITES, INIT_CWD = '' } = process.env
const file = FILMSTRIP ? resolve(INIT_CWD, FILMSTRIP) : join(root, 'docs/filmstrip.jpg')

export const wantsFilmstrip = (name) => name === SITE && Boolean(FILMSTRIP || !SITES)

/** Gives the first paint in ms, and the picture that was on the screen at each of `SECONDS`. */
async function record(browser, page) {
  const tab = await browser.newPage()
  await slowDown(tab)
  const devtools = await tab.context().newCDPSession(tab)
  const frames = []
  devtools.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    frames.push({ data, time: metadata.timestamp })
    // The tab may have closed by now.
    devtools.send('Page.screencastFrameAck', { sessionId }).catch(() => {})
  })
  await devtools.send('Page.startScreencast', { format: 'jpeg', quality: 95, maxWidth: 2 * FRAME.width })
  await tab.goto(urlOf(page))
  await delay(SECONDS.at(-1) * 1000)
  const { start, firstPaint } = await tab.evaluate(() => ({
    start: performance.timeOrigin / 1000,
    firstPaint: performance.getEntriesByName('first-contentful-paint')[0].startTime,
  }))
  await tab.close()
  const pictures = SECONDS.map((seconds) => frames.findLast(({ time }) => time <= start + seconds)?.data)
  return { firstPaint, pictures }
}

/** The pictures of the visit whose first paint is the median. */
async function recordTypical(browser, page) {
  const visits = []
  while (visits.length < VISITS) visits.push(await record(browser, page))
  visits.sort((a, b) => a.firstPaint - b.firstPaint)
  return visits[VISITS >> 1].pictures
}

function markupOf(rows) {
  const cell = (picture) => `<div style="background-image: url(data:image/jpeg;base64,${picture ?? ''})"></div>`
  const row = ([label, pictures]) => `<b>${label}</b>${pictures.map(cell).join('')}`
  return `<!doctype html>
    <style>
      body { display: inline-grid; grid-template-columns: repeat(${SECONDS.length}, auto); gap: 10px; margin: 0;
        padding: 20px; background: #eef0f3; color: #1f2328; font: 26px sans-serif }
      b { grid-column: 1 / -1 }
      div { width: ${FRAME.width}px; height: ${FRAME.height}px; background: white 0 0 / cover; border: 1px solid #afb8c1 }
      span { text-align: center }
    </style>
    ${rows.map(row).join('')}
    ${SECONDS.map((seconds) => `<span>${seconds.toFixed(1)} s</span>`).join('')}`
}

/** `folders` maps the label of each row to the site that it shows. */
export async function drawFilmstrip(page, folders) {
  const standIn = await startStandIn()
  const browser = await launchBrowserFor(standIn)
  try {
    const rows = []
    for (const [label, folder] of Object.entries(folders)) {
      standIn.host(folder)
      rows.push([label, await recordTypical(browser, page)])
    }
    const tab = await browser.newPage({ viewport: { width: 2000, height: 1000 } })
    await tab.setContent(markupOf(rows))
    await tab.locator('body').screenshot({ path: file, type: 'jpeg', quality: 80 })
  } finally {
    await browser.close()
    standIn.close()
  }
}

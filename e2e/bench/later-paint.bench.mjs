// First paint and layout shift on a slow line, for real sites with scripts in the head: both commands beside Beasties.
import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { lookup } from 'mrmime'
import { launchBrowser } from '../support/browser.mjs'
import { cssCommand, laterCommand } from '../support/command.mjs'
import { SITES } from '../support/later-sites.mjs'
import { serve } from '../support/serve.mjs'
import { work } from './css/contenders.mjs'
import { measure, median, printTable, ratio } from './css/measure.mjs'

const ROUNDS = Number(process.env.ROUNDS ?? 3)
const NAMES = ["Python's manual", "Owl Carousel's documentation", 'Tabler'].filter((name) =>
  name.includes(process.env.SITE ?? ''),
)
const LINE = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 }
const beasties = fileURLToPath(new URL('css/peers/beasties.mjs', import.meta.url))

/** The commands of each contender, which edit a copy of the site in place. */
const CONTENDERS = {
  'As it is': () => [],
  Beasties: (folder, page) => [[beasties, folder, join(folder, page)]],
  'Both commands': (folder) => [
    [laterCommand, folder],
    [cssCommand, 'prune', folder, '--guard', '--inline', '--no-cache'],
  ],
}

function serveGzipped(folder) {
  const bodies = new Map()
  return serve((request, response) => {
    const file = join(folder, new URL(request.url, 'http://localhost').pathname)
    if (!lookup(file) || !existsSync(file)) return response.writeHead(404).end()
    if (!bodies.has(file)) bodies.set(file, gzipSync(readFileSync(file)))
    response.writeHead(200, { 'Content-Type': lookup(file), 'Content-Encoding': 'gzip' }).end(bodies.get(file))
  })
}

/** A first visit, until the network is idle. */
async function visit(browser, url) {
  const tab = await browser.newPage()
  const devtools = await tab.context().newCDPSession(tab)
  await devtools.send('Network.enable')
  await devtools.send('Network.emulateNetworkConditions', LINE)
  await tab.goto(url, { waitUntil: 'networkidle', timeout: 90_000 })
  const figures = await tab.evaluate(() => {
    const observer = new PerformanceObserver(() => {})
    observer.observe({ type: 'layout-shift', buffered: true })
    return {
      paint: performance.getEntriesByName('first-contentful-paint')[0].startTime,
      shift: observer.takeRecords().reduce((sum, { value }) => sum + value, 0),
    }
  })
  await tab.close()
  return figures
}

async function compare(browser, name) {
  const { copy, pages } = SITES[name]
  const site = copy(join(work, `site-${NAMES.indexOf(name)}`))
  const contenders = []
  for (const [label, commandsFor] of Object.entries(CONTENDERS)) {
    const folder = `${site}-${contenders.length}`
    cpSync(site, folder, { recursive: true })
    for (const command of commandsFor(folder, pages[0])) await measure(command, work)
    contenders.push({ label, server: await serveGzipped(folder), runs: [] })
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { server, runs } of round % 2 ? contenders.toReversed() : contenders) {
      runs.push(await visit(browser, `${server.origin}/${pages[0]}`))
    }
  }
  for (const { server } of contenders) server.close()
  const typical = ({ runs }, key) => median(runs.map((run) => run[key]))
  const reference = typical(
    contenders.find(({ label }) => label === 'Beasties'),
    'paint',
  )
  return contenders.map((one) => [
    name,
    one.label,
    `${Math.round(typical(one, 'paint'))} ms`,
    ratio(typical(one, 'paint'), reference),
    typical(one, 'shift').toFixed(3),
  ])
}

const browser = await launchBrowser()
try {
  const rows = []
  for (const name of NAMES) {
    if (SITES[name].absence) console.log(SITES[name].absence)
    else rows.push(...(await compare(browser, name)))
  }
  console.log(`Chromium ${browser.version()}, 1.6 Mbit/s, ${LINE.latency} ms a request, gzip; medians of ${ROUNDS}\n`)
  printTable(['Site', 'Build', 'First paint', '× Beasties', 'Layout shift'], rows)
} finally {
  await browser.close()
}

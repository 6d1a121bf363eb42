// First paint and layout shift on a slow line, for real sites with scripts in the head: both commands beside Beasties.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { launchBrowser } from '../support/browser.mjs'
import { cssCommand, laterCommand } from '../support/command.mjs'
import { SITES } from '../support/later-sites.mjs'
import { serveGzipped } from '../support/serve-gzipped.mjs'
import { work } from './css/contenders.mjs'
import { CONNECTION, firstVisit } from './css/first-visit.mjs'
import { measure, median, printTable, ratio } from './css/measure.mjs'

const ROUNDS = Number(process.env.ROUNDS ?? 3)
const NAMES = ["Python's manual", "Owl Carousel's documentation", 'Tabler'].filter((name) =>
  name.includes(process.env.SITE ?? ''),
)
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
      runs.push(await firstVisit(browser, server, pages[0]))
    }
  }
  for (const { server } of contenders) server.close()
  const typical = ({ runs }, key) => median(runs.map((run) => run[key]))
  const reference = typical(
    contenders.find(({ label }) => label === 'Beasties'),
    'firstPaint',
  )
  return contenders.map((one) => [
    name,
    one.label,
    `${Math.round(typical(one, 'firstPaint'))} ms`,
    ratio(typical(one, 'firstPaint'), reference),
    typical(one, 'layoutShift').toFixed(3),
  ])
}

const browser = await launchBrowser()
try {
  const rows = []
  for (const name of NAMES) {
    if (SITES[name].absence) console.log(SITES[name].absence)
    else rows.push(...(await compare(browser, name)))
  }
  console.log(
    `Chromium ${browser.version()}, 1.6 Mbit/s, ${CONNECTION.latency} ms a request, gzip; medians of ${ROUNDS}\n`,
  )
  printTable(['Site', 'Build', 'First paint', '× Beasties', 'Layout shift'], rows)
} finally {
  await browser.close()
}

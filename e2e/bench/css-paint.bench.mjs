// A first visit to real sites on a slow connection: untouched, after PurgeCSS, after Beasties, and with
// `{ guard: true, inline: true }`. `SITES=uikit,starlight` chooses sites by a part of their names.
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PurgeCSS } from 'purgecss'
import { globSync } from 'tinyglobby'
import { launchBrowser } from '../support/browser.mjs'
import { serveGzipped } from '../support/serve-gzipped.mjs'
import { peer, work } from './css/contenders.mjs'
import { CONNECTION, firstVisit } from './css/first-visit.mjs'
import { median, printTable, ratio } from './css/measure.mjs'
import { SITES } from './css/paint-sites.mjs'

const ROUNDS = Number(process.env.ROUNDS ?? 5)
/** Later rounds end at first paint, which takes a fraction of the time. */
const COMPLETE_ROUNDS = 3
const TOOLS = { untouched: 'Untouched', purgeCss: 'PurgeCSS', beasties: 'Beasties', ours: 'Unladen' }

const wanted = (process.env.SITES ?? '').toLowerCase().split(',')
const sites = SITES.filter(({ name }) => wanted.some((part) => name.toLowerCase().includes(part.trim())))
if (sites.length === 0) throw new Error(`SITES matches none of: ${SITES.map(({ name }) => name).join(', ')}`)

/** With its defaults, given every page of the site, and the scripts and stylesheets that the measured page loads. */
async function purgeCss(site, loaded) {
  const folder = `${site}-purged`
  cpSync(site, folder, { recursive: true })
  const loadedOf = (extension) => loaded.filter((file) => file.endsWith(extension)).map((file) => join(folder, file))
  const content = [...globSync('**/*.html', { cwd: folder, absolute: true }), ...loadedOf('.js')]
  for (const { file, css } of await new PurgeCSS().purge({ content, css: loadedOf('.css') })) writeFileSync(file, css)
  return folder
}

/** For each tool, the median of each figure. */
async function measureSite(browser, { page, build, prune }, untouched) {
  const servers = {}
  const visits = Object.fromEntries(Object.keys(TOOLS).map((tool) => [tool, []]))
  // The first visit has the server compress the files, so it is not measured.
  const host = async (tool, folder) => {
    servers[tool] = await serveGzipped(folder)
    return firstVisit(browser, servers[tool], page, { isThrottled: false })
  }
  try {
    await build(untouched)
    const { files } = await host('untouched', untouched)
    await host('purgeCss', await purgeCss(untouched, files))
    await host('beasties', (await peer('beasties', untouched, [page])).folder)
    await host('ours', await prune(untouched))
    for (let round = 0; round < ROUNDS; round++) {
      const tools = round % 2 ? Object.keys(TOOLS).toReversed() : Object.keys(TOOLS)
      for (const tool of tools)
        visits[tool].push(await firstVisit(browser, servers[tool], page, { isComplete: round < COMPLETE_ROUNDS }))
    }
  } finally {
    for (const server of Object.values(servers)) server.close()
  }
  const figures = ['firstPaint', 'largestPaint', 'layoutShift', 'bytes']
  const mediansOf = (all) =>
    Object.fromEntries(figures.map((key) => [key, median(all.flatMap((one) => one[key] ?? []))]))
  return Object.fromEntries(Object.entries(visits).map(([tool, all]) => [tool, mediansOf(all)]))
}

const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)

const cellsOf = ({ firstPaint, largestPaint, layoutShift, bytes }, untouched) => [
  `${Math.round(firstPaint)} ms`,
  ratio(firstPaint, untouched.firstPaint),
  `${Math.round(largestPaint)} ms`,
  layoutShift.toFixed(3),
  `${(bytes / 1000).toFixed(1)} kB`,
]

function printFigures(results) {
  const rows = results.flatMap((result) =>
    Object.entries(TOOLS).map(([tool, label]) => [
      `${result.name}, ${label}`,
      ...cellsOf(result[tool], result.untouched),
    ]),
  )
  const meanOf = (tool, key) => geometricMean(results.map((result) => result[tool][key]))
  const means = Object.entries(TOOLS).map(([tool, label]) => [
    `Geometric mean, ${label}`,
    `${Math.round(meanOf(tool, 'firstPaint'))} ms`,
    ratio(meanOf(tool, 'firstPaint'), meanOf('untouched', 'firstPaint')),
    `${Math.round(meanOf(tool, 'largestPaint'))} ms`,
    '',
    `${(meanOf(tool, 'bytes') / 1000).toFixed(1)} kB`,
  ])
  printTable(['Site', 'First paint', '× untouched', 'Largest paint', 'Layout shift', 'Bytes'], [...rows, ...means])
}

function printTargets(results) {
  const row = (target, limit, value, where) => [
    target,
    limit,
    value.toFixed(3),
    where,
    value <= limit ? 'pass' : 'miss',
  ]
  const onEverySite = (target, limit, valueOf) => {
    const [worst] = results.toSorted((a, b) => valueOf(b) - valueOf(a))
    const missed = results.filter((result) => valueOf(result) > limit)
    return row(target, limit, valueOf(worst), (missed.length > 0 ? missed : [worst]).map(({ name }) => name).join(', '))
  }
  const paintRatio = ({ ours, untouched }) => ours.firstPaint / untouched.firstPaint
  const toBeasties = geometricMean(results.map(({ ours, beasties }) => ours.firstPaint / beasties.firstPaint))
  printTable(
    ['Target', 'At most', 'Worst', 'Where', 'Result'],
    [
      onEverySite('First paint ÷ untouched', 1, paintRatio),
      onEverySite('Layout shift − untouched', 0.05, ({ ours, untouched }) => ours.layoutShift - untouched.layoutShift),
      onEverySite('kB − untouched', 14, ({ ours, untouched }) => (ours.bytes - untouched.bytes) / 1000),
      row('First paint ÷ Beasties', 1, toBeasties, `geometric mean of ${results.length}`),
      ...results
        .filter(({ mustGain }) => mustGain)
        .map((result) => row('First paint ÷ untouched', 0.6, paintRatio(result), result.name)),
    ],
  )
}

const browser = await launchBrowser()
try {
  const results = []
  for (const [index, site] of sites.entries())
    results.push({ ...site, ...(await measureSite(browser, site, join(work, `site-${index}`))) })
  const rounds = `medians of ${ROUNDS} for first paint, and of ${Math.min(ROUNDS, COMPLETE_ROUNDS)} for the rest`
  console.log(`Chromium ${browser.version()}, 1.6 Mbit/s, ${CONNECTION.latency} ms a request, gzip; ${rounds}\n`)
  printFigures(results)
  printTargets(results)
} finally {
  await browser.close()
}

// A cold run of the command beside a browser that only loads the pages, and two quicker runs beside PurgeCSS.
import { equal } from 'node:assert/strict'
import { join } from 'node:path'
import { copySbAdmin } from '../support/sites.mjs'
import { emptyCache, ours, peer, purgeCss, work } from './support/contenders.mjs'
import { costCells, median, printTable, ratio } from './support/figures.mjs'

const ROUNDS = Number(process.env.ROUNDS ?? 5)
const site = copySbAdmin(join(work, 'site'))
const runs = { 'Bare browser': [], 'css, cold': [], PurgeCSS: [], 'css, unchanged': [], 'css, no browser': [] }

// The contenders take turns, so that a busy moment of the machine falls on all of them. Round 0 warms the disk's cache.
for (let round = 0; round <= ROUNDS; round++) {
  emptyCache()
  runs['Bare browser'].push(await peer('bare-browser', site))
  runs['css, cold'].push(await ours(site))
  runs.PurgeCSS.push(await purgeCss(site))
  runs['css, unchanged'].push(await ours(site))
  equal(runs['css, unchanged'].at(-1).opened, 0, 'The rerun opened pages')
  emptyCache()
  runs['css, no browser'].push(await ours(site, '--no-browser'))
}

function typical(name) {
  const [seconds, memory] = ['seconds', 'memory'].map((key) => median(runs[name].slice(1).map((run) => run[key])))
  return { seconds, memory }
}

const peers = { 'css, cold': 'Bare browser', 'css, unchanged': 'PurgeCSS', 'css, no browser': 'PurgeCSS' }
console.log(`SB Admin 2, 14 pages; whole Node processes; medians of ${ROUNDS}\n`)
printTable(
  ['Run', 'Time', 'Peak memory', 'Time ÷ its peer'],
  Object.keys(runs).map((name) => [
    name,
    ...costCells(typical(name)),
    name in peers ? `${ratio(typical(name).seconds, typical(peers[name]).seconds)} × ${peers[name]}` : '',
  ]),
)

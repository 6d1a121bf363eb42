// How time and memory grow with ten times the pages, and with ten times the CSS.
import { ok } from 'node:assert/strict'
import { join } from 'node:path'
import { readSheets } from '../support/sites.mjs'
import { emptyCache, ours, purgeCss, work } from './support/contenders.mjs'
import { generateSite } from './css/generated-site.mjs'
import { costCells, printTable, ratio } from './support/figures.mjs'

const SIZES = [
  { pages: 50, bytes: 0.2e6 },
  { pages: 500, bytes: 0.2e6 },
  { pages: 50, bytes: 2e6 },
]

const rows = []
for (const { pages, bytes } of SIZES) {
  const site = generateSite(join(work, `site-${pages}-${bytes}`), { pages, bytes })
  emptyCache()
  const [css, peer] = [await ours(site), await purgeCss(site)]
  ok(readSheets(css.folder)[0].length < bytes / 2, 'The sheet was not pruned')
  rows.push({ name: `${pages} pages, ${bytes / 1e6} MB of CSS`, css, peer })
}

const cells = (row, key) => [...costCells(row[key]), ratio(row[key].seconds, rows[0][key].seconds)]
console.log('Generated pages, all different and each with its own script; one cold run of each\n')
printTable(
  [
    'Site',
    'Opened',
    'css',
    'Peak memory',
    'Growth in time',
    'PurgeCSS',
    'Peak memory',
    'Growth in time',
    'css ÷ PurgeCSS',
  ],
  rows.map((row) => [
    row.name,
    row.css.opened,
    ...cells(row, 'css'),
    ...cells(row, 'peer'),
    ratio(row.css.seconds, row.peer.seconds),
  ]),
)

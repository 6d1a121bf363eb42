// What each pruner leaves of SB Admin 2's linked sheets, and what that costs.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { copySbAdmin, minifiedBytes, readSheets } from '../support/sites.mjs'
import { ours, peer, purgeCss, work } from './support/contenders.mjs'
import { costCells, printTable, ratio } from './support/figures.mjs'

const site = copySbAdmin(join(work, 'site'))
const uncss = await peer('uncss', site)
const runs = {
  PurgeCSS: await purgeCss(site),
  UnCSS: { ...uncss, sheets: [readFileSync(join(uncss.folder, 'uncss.css'), 'utf8')] },
  'css, default': await ours(site, '--no-cache'),
  'css, no guard': await ours(site, '--no-cache', '--no-guard', '--no-inline'),
  'css, observed': await ours(site, '--no-cache', '--evidence', 'observed'),
}

function byteCells({ folder, sheets = readSheets(folder) }) {
  const bytes = minifiedBytes(sheets)
  return [bytes.toLocaleString('en'), ratio(bytes, minifiedBytes(readSheets(runs.PurgeCSS.folder)))]
}

console.log('SB Admin 2, 14 pages; bytes after Lightning CSS; one cold run of each\n')
printTable(
  ['Pruner', 'Bytes', '× PurgeCSS', 'Time', 'Peak memory'],
  [
    ['None', ...byteCells({ folder: site }), '', ''],
    ...Object.entries(runs).map(([name, run]) => [name, ...byteCells(run), ...costCells(run)]),
  ],
)
console.log('UnCSS only loads the pages, so it also removes the rules of menus and dialogs that open later.')

// The command on the 530 pages of Python's manual, beside PurgeCSS.
import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { laterCommand } from '../../testing/command.mjs'
import { copyManual, MANUAL } from '../support/sites.mjs'
import { purgeCssCommand, work } from './support/contenders.mjs'
import { costCells, printTable, ratio, typical } from './support/figures.mjs'
import { measure } from './support/measure.mjs'

if (!existsSync(MANUAL.folder)) {
  console.log(MANUAL.absence)
  process.exit()
}

const ROUNDS = Number(process.env.ROUNDS ?? 3)
const site = join(work, 'manual')
const purgeCss = [purgeCssCommand, '--css', '_static/*.css', '--content', '**/*.html', '_static/*.js', '--output', work]

const runs = { PurgeCSS: [], 'unladen-later': [] }
for (let round = 0; round < ROUNDS; round++) {
  copyManual(site)
  runs.PurgeCSS.push(await measure(purgeCss, site))
  const run = await measure([laterCommand, site, '--json'], work)
  // A run that left the pages alone would be quick for the wrong reason.
  const { changed, pages } = JSON.parse(run.output)
  if (changed < pages * 0.95) throw new Error(`Only ${changed} of ${pages} pages were changed.`)
  runs['unladen-later'].push(run)
  rmSync(site, { recursive: true })
}

console.log(`Python 3.11's manual, 51 MB of HTML, edited in place; whole Node processes; medians of ${ROUNDS}\n`)
printTable(
  ['Run', 'Time', 'Peak memory', '× PurgeCSS'],
  Object.entries(runs).map(([name, all]) => [
    name,
    ...costCells(typical(all)),
    ratio(typical(all).seconds, typical(runs.PurgeCSS).seconds),
  ]),
)

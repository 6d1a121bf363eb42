// Python's manual, cold and after one edit, beside PurgeCSS; and ten copies of it.
import { appendFileSync, cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { cssCommand } from '../support/command.mjs'
import { MANUAL } from '../support/sites.mjs'
import { emptyCache, purgeCssCommand, work } from './css/contenders.mjs'
import { costCells, measure, median, printTable, ratio } from './css/measure.mjs'

if (!existsSync(MANUAL.folder)) {
  console.log(MANUAL.absence)
  process.exit()
}

const ROUNDS = Number(process.env.ROUNDS ?? 3)
const COPIES = Number(process.env.COPIES ?? 10)
const site = join(work, 'manual')
cpSync(MANUAL.folder, site, { recursive: true, dereference: true })

/** In place, as PurgeCSS copies no page either. The sheets are then put back, as the next build would. */
async function ours() {
  const sheets = globSync('**/*.css', { cwd: site, absolute: true }).map((file) => [file, readFileSync(file)])
  const cost = await measure([cssCommand, 'prune', site, '--json'], work)
  for (const [file, bytes] of sheets) writeFileSync(file, bytes)
  const { warnings, opened, pages } = JSON.parse(cost.output)
  if (warnings.length > 0) throw new Error(warnings.join('\n'))
  return { ...cost, opened: `${opened} of ${pages}` }
}

const purgeCss = () =>
  measure([purgeCssCommand, '--css', '_static/*.css', '--content', '**/*.html', '_static/*.js', '--output', work], site)

const runs = { PurgeCSS: [], 'css, cold': [], 'css, one page edited': [], 'css, one sheet edited': [] }
for (let round = 0; round < ROUNDS; round++) {
  runs.PurgeCSS.push(await purgeCss())
  emptyCache()
  runs['css, cold'].push(await ours())
  appendFileSync(join(site, 'library/json.html'), `<p class="edit-${round}">Edited</p>`)
  runs['css, one page edited'].push(await ours())
  appendFileSync(join(site, '_static/classic.css'), `.edit-${round} { color: teal }`)
  runs['css, one sheet edited'].push(await ours())
}

const typical = (all) => all.find(({ seconds }) => seconds === median(all.map((run) => run.seconds)))
const row = (name, run, peer) => [name, run.opened ?? '', ...costCells(run), ratio(run.seconds, peer.seconds)]
const rows = Object.entries(runs).map(([name, all]) => row(name, typical(all), typical(runs.PurgeCSS)))

if (COPIES > 1) {
  // Each copy has its own scripts and sheets, as the versions of a manual do, so that none saves another any work.
  for (let copy = 1; copy < COPIES; copy++)
    cpSync(MANUAL.folder, join(site, `v${copy}`), { recursive: true, dereference: true })
  const peer = await purgeCss()
  emptyCache()
  rows.push(row(`PurgeCSS, ${COPIES} copies`, peer, peer), row(`css, cold, ${COPIES} copies`, await ours(), peer))
  rmSync(site, { recursive: true })
}

console.log(
  `Python 3.11's manual, 51 MB of HTML; whole Node processes; medians of ${ROUNDS}, and one run of the copies\n`,
)
printTable(['Run', 'Pages opened', 'Time', 'Peak memory', '× PurgeCSS'], rows)

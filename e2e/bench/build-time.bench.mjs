// `unladen DIR` on the 530 pages of Python's manual, beside Beasties.
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { copyManual, MANUAL } from '../support/sites.mjs'
import { peer, unladen, work } from './support/contenders.mjs'
import { checkTargets, costCells, printTable, ratio, typical } from './support/figures.mjs'

if (!existsSync(MANUAL.folder)) throw new Error(MANUAL.absence)

const ROUNDS = Number(process.env.ROUNDS ?? 3)
const site = copyManual(join(work, 'manual'))
const pages = globSync('**/*.html', { cwd: site })
const CONTENDERS = { Beasties: () => peer('beasties', site, pages), Unladen: () => unladen(site) }

const inlineCss = (file) => (readFileSync(file, 'utf8').match(/<style[^]*?<\/style>/g) ?? []).join('')

/** A run that left the pages alone would be quick for the wrong reason. */
function expectCriticalCss(name, folder) {
  const inlined = pages.filter((page) => inlineCss(join(folder, page)).length > inlineCss(join(site, page)).length)
  if (inlined.length < pages.length * 0.85)
    throw new Error(`${name} gave critical CSS to only ${inlined.length} of ${pages.length} pages.`)
}

const runs = { Beasties: [], Unladen: [] }
// The contenders take turns, as the machine's speed drifts.
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, contender] of Object.entries(CONTENDERS)) {
    const run = await contender()
    expectCriticalCss(name, run.folder)
    rmSync(run.folder, { recursive: true })
    runs[name].push(run)
  }
}

const [beasties, ours] = [typical(runs.Beasties), typical(runs.Unladen)]
const row = (name, run) => [name, ...costCells(run), ratio(run.seconds, beasties.seconds)]
console.log(`Python 3.11's manual, ${pages.length} pages; whole Node processes, cold; medians of ${ROUNDS}\n`)
printTable(['Run', 'Time', 'Peak memory', '× Beasties'], [row('Beasties', beasties), row('Unladen', ours)])

const mostMemory = Math.max(...runs.Unladen.map(({ memory }) => memory))
checkTargets([
  { name: 'Time ÷ Beasties', limit: 0.75, value: ours.seconds / beasties.seconds, where: 'the medians' },
  { name: 'Peak memory in MB', limit: 1000, value: Math.round(mostMemory / 1e6), where: 'the highest round' },
])

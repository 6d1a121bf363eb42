// Cold runs of the command beside those of another checkout of this project, which `BASELINE` names.
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { cssCommand } from '../support/command.mjs'
import { copyManual, copySbAdmin, MANUAL } from '../support/sites.mjs'
import { emptyCache, pruneInPlace, work } from './css/contenders.mjs'
import { median, printTable } from './css/measure.mjs'

if (!process.env.BASELINE) {
  console.log('Skipped. To run it, set BASELINE to the absolute path of another checkout of this project, built.')
  process.exit()
}

const ROUNDS = Number(process.env.ROUNDS ?? 9)
const baselineCommand = resolve(process.env.BASELINE, 'packages/css/dist/cli.js')

const sites = { 'SB Admin 2': copySbAdmin(join(work, 'site')) }
if (existsSync(MANUAL.folder)) sites["Python's manual"] = copyManual(join(work, 'manual'))
else console.log(MANUAL.absence)

async function coldSeconds(command, site) {
  emptyCache()
  const { seconds } = await pruneInPlace(command, site)
  return seconds
}

/** The machine's speed drifts by more than the two differ, so they run back to back, and take turns to go first. */
async function timePair(site, round) {
  const commands = Object.entries({ ours: cssCommand, baseline: baselineCommand })
  if (round % 2 === 1) commands.reverse()
  const pair = {}
  for (const [name, command] of commands) pair[name] = await coldSeconds(command, site)
  return pair
}

const rows = []
for (const [name, site] of Object.entries(sites)) {
  const pairs = []
  for (let round = 0; round < ROUNDS; round++) pairs.push(await timePair(site, round))
  const times = ['ours', 'baseline'].map((key) => `${median(pairs.map((pair) => pair[key])).toFixed(2)} s`)
  const ratios = pairs.map(({ ours, baseline }) => ours / baseline)
  const spread = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map((value) => value.toFixed(2))
  rows.push([name, ...times, ...spread])
}

console.log(`Cold runs, pruned in place; whole Node processes; medians of ${ROUNDS} pairs\n`)
printTable(['Site', 'css', 'The baseline', 'css ÷ the baseline', 'Lowest pair', 'Highest pair'], rows)

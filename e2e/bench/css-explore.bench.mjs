// What working the controls costs, with the guard and without, beside a browser that only loads the same pages.
import { join } from 'node:path'
import { cssCommand } from '../../testing/command.mjs'
import { buildElementPlus, copySbAdmin, copyUikit } from '../support/sites.mjs'
import { peer, work } from './support/contenders.mjs'
import { costCells, printTable, ratio, typical } from './support/figures.mjs'
import { measure } from './support/measure.mjs'

const ROUNDS = Number(process.env.ROUNDS ?? 3)
const SITES = { 'SB Admin 2': copySbAdmin, UIkit: copyUikit, 'Element Plus': buildElementPlus }

/** A page that falls back or spends its budget is part of the result, so the warnings are counted. */
async function observe(site, ...flags) {
  const args = ['prune', site, '--out', join(work, 'out'), '--evidence', 'observed', '--no-cache', '--json', ...flags]
  const cost = await measure([cssCommand, ...args], work)
  return { ...cost, warnings: JSON.parse(cost.output).warnings.length }
}

const rows = []
for (const [name, make] of Object.entries(SITES)) {
  const site = await make(join(work, name))
  const [bare, guarded] = [[], []]
  // The contenders take turns, so that a busy moment of the machine falls on both.
  for (let round = 0; round < ROUNDS; round++) {
    bare.push(await peer('bare-browser', site))
    guarded.push(await observe(site))
  }
  const runs = {
    'bare browser': typical(bare),
    observed: typical(guarded),
    'observed, no guard': await observe(site, '--no-guard'),
  }
  for (const [label, run] of Object.entries(runs))
    rows.push([`${name}, ${label}`, ...costCells(run), ratio(run.seconds, typical(bare).seconds), run.warnings ?? ''])
}

console.log(`Whole Node processes, cold; medians of ${ROUNDS}, and one run without the guard\n`)
printTable(['Run', 'Time', 'Peak memory', '× the bare browser', 'Warnings'], rows)

// What `observed` costs beside the default, on a site with a client-side router.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { root, run } from '../../scripts/run.mjs'
import { cssCommand } from '../../testing/command.mjs'
import { pages, themeConfig } from '../support/vitepress-docs.mjs'
import { work } from './support/contenders.mjs'
import { costCells, printTable, ratio, typical } from './support/figures.mjs'
import { measure } from './support/measure.mjs'

const ROUNDS = Number(process.env.ROUNDS ?? 3)
const site = join(work, 'site')

/** Builds within the example, where VitePress can be found. */
async function buildSite() {
  run(process.execPath, ['scripts/setup.mjs', 'playground/frameworks'], root)
  const example = join(root, 'playground/frameworks/vitepress')
  mkdirSync(join(example, '.scratch'), { recursive: true })
  const source = mkdtempSync(join(example, '.scratch/bench-'))
  const config = `export default ${JSON.stringify({ themeConfig, outDir: site })}`
  try {
    for (const [path, text] of Object.entries({ ...pages, '.vitepress/config.mjs': config })) {
      mkdirSync(dirname(join(source, path)), { recursive: true })
      writeFileSync(join(source, path), text)
    }
    await measure([join(example, 'node_modules/vitepress/bin/vitepress.js'), 'build'], source)
  } finally {
    rmSync(source, { recursive: true })
  }
}

await buildSite()
const FLAGS = { Default: [], Observed: ['--evidence', 'observed'] }
const runs = { Default: [], Observed: [] }
// The contenders take turns, so that a busy moment of the machine falls on both.
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, flags] of Object.entries(FLAGS)) {
    const args = ['prune', site, '--out', join(work, `${name} ${round}`), '--no-cache', '--json', ...flags]
    runs[name].push(await measure([cssCommand, ...args], work))
  }
}

console.log(`VitePress, 25 varied pages, pruned by the command; whole Node processes, cold; medians of ${ROUNDS}\n`)
printTable(
  ['Run', 'Pages opened', 'CSS bytes', 'Time', 'Peak memory', '× the default'],
  Object.entries(runs).map(([name, all]) => {
    const cost = typical(all)
    const { opened, sheets } = JSON.parse(cost.output)
    const bytes = sheets.reduce((sum, { bytesAfter }) => sum + bytesAfter, 0)
    return [name, opened, bytes, ...costCells(cost), ratio(cost.seconds, typical(runs.Default).seconds)]
  }),
)

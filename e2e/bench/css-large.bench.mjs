// Python's manual, cold and after one edit, beside PurgeCSS; and ten copies of it.
import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { copyManual, MANUAL } from '../support/sites.mjs'
import { emptyCache, pruneInPlace, purgeCssCommand, work } from './support/contenders.mjs'
import { costCells, printTable, ratio, typical } from './support/figures.mjs'
import { measure } from './support/measure.mjs'

if (!existsSync(MANUAL.folder)) {
  console.log(MANUAL.absence)
  process.exit()
}

const ROUNDS = Number(process.env.ROUNDS ?? 3)
const COPIES = Number(process.env.COPIES ?? 10)
const site = copyManual(join(work, 'manual'))

// In place, as PurgeCSS copies no page either.
const ours = (...flags) => pruneInPlace(site, flags)

const purgeCss = () =>
  measure([purgeCssCommand, '--css', '_static/*.css', '--content', '**/*.html', '_static/*.js', '--output', work], site)

const edit = (file, text) => () => appendFileSync(join(site, file), text)
const steps = (round) => ({
  'css, cold': emptyCache,
  'css, one page edited': edit('library/json.html', `<p class="edit-${round}">Edited</p>`),
  'css, one stylesheet edited': edit('_static/classic.css', `body { margin-top: ${round + 1}px }`),
})

// PurgeCSS runs beside each, as the machine's speed drifts.
const runs = { PurgeCSS: [], 'css, no browser': [] }
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, prepare] of Object.entries(steps(round))) {
    prepare()
    runs.PurgeCSS.push(await purgeCss())
    ;(runs[name] ??= []).push(await ours())
  }
  emptyCache()
  runs['css, no browser'].push(await ours('--no-browser'))
}

const row = (name, run, peer) => [name, run.opened ?? '', ...costCells(run), ratio(run.seconds, peer.seconds)]
const rows = Object.entries(runs).map(([name, all]) => row(name, typical(all), typical(runs.PurgeCSS)))

/** Shifts the letters of the longer words in a page's text. */
const reworded = (html, shift) =>
  html.replaceAll(/<(script|style)[^]*?<\/\1>|<[^>]*>|&\w+;|([a-z]{5,})/g, (whole, _tag, word) =>
    word ? String.fromCharCode(...[...word].map((letter) => 97 + ((letter.charCodeAt(0) - 97 + shift) % 26))) : whole,
  )

if (COPIES > 1) {
  // Each copy has its own scripts, sheets and words, so that none saves another any work.
  for (let copy = 1; copy < COPIES; copy++) {
    copyManual(join(site, `v${copy}`))
    for (const page of globSync('**/*.html', { cwd: join(site, `v${copy}`), absolute: true }))
      writeFileSync(page, reworded(readFileSync(page, 'utf8'), copy))
  }
  const peer = await purgeCss()
  emptyCache()
  rows.push(row(`PurgeCSS, ${COPIES} copies`, peer, peer), row(`css, cold, ${COPIES} copies`, await ours(), peer))
  rmSync(site, { recursive: true })
}

console.log(
  `Python 3.11's manual, 51 MB of HTML; whole Node processes; medians of ${ROUNDS}, and one run of the copies\n`,
)
printTable(['Run', 'Pages opened', 'Time', 'Peak memory', '× PurgeCSS'], rows)

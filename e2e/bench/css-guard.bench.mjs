// What a first visit loads with the guard, beside PurgeCSS and pruning alone; and what watching costs a page.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import sirv from 'sirv'
import { launchBrowser } from '../../testing/browser.mjs'
import { serve } from '../../testing/serve.mjs'
import {
  buildElementPlus,
  copyAdminLte,
  copySbAdmin,
  copySwaggerUi,
  copyUikit,
  gzippedCss,
  readSheets,
} from '../support/sites.mjs'
import { ours, purgeCss, work } from './support/contenders.mjs'
import { median, printTable, ratio } from './support/figures.mjs'

const SITES = {
  'SB Admin 2': copySbAdmin,
  UIkit: copyUikit,
  'Element Plus': buildElementPlus,
  'Swagger UI': copySwaggerUi,
  'AdminLTE 3': copyAdminLte,
  'AdminLTE 3, with its skin picker': (folder) => copyAdminLte(folder, { skinPicker: true }),
}
const ROUNDS = Number(process.env.ROUNDS ?? 15)

const rows = []
for (const [name, make] of Object.entries(SITES)) {
  const site = await make(join(work, name))
  const runs = [
    await purgeCss(site),
    await ours(site, '--no-guard', '--no-inline'),
    await ours(site),
    await ours(site, '--evidence', 'observed'),
  ]
  const original = gzippedCss(site)
  const cells = runs
    .map(({ folder }) => gzippedCss(folder))
    .map((bytes) => `${bytes.toLocaleString('en')} (${ratio(bytes, original)})`)
  rows.push([name, original.toLocaleString('en'), ...cells])
}
console.log("Gzipped bytes of the linked sheets, the guard's counted, and their share of the original\n")
printTable(['Site', 'Original', 'PurgeCSS', 'No guard', 'Default', 'Observed'], rows)

/** Runs in the page: the milliseconds until 10,000 rows are built, seen by any observer, and laid out. */
async function renderRows() {
  const start = performance.now()
  const row = (_, n) =>
    `<tr data-row="${n}"><td class="text-right">${n}</td><td><a href="#book-${n}">Book ${n}</a></td><td><span class="badge badge-info">On the shelf</span></td></tr>`
  document.querySelector('tbody').innerHTML = Array.from({ length: 10_000 }, row).join('')
  await Promise.resolve()
  document.body.getBoundingClientRect()
  return performance.now() - start
}

const table = join(work, 'table')
mkdirSync(table)
writeFileSync(join(table, 'site.css'), readSheets(copySbAdmin(join(work, 'theme'))).join(''))
writeFileSync(
  join(table, 'index.html'),
  `<!doctype html><link rel="stylesheet" href="site.css"><table class="table"><tbody><tr data-row><td class="text-right"><a href="#"></a><span class="badge badge-info">`,
)
// Both have the same pruned sheet, so that only the watching differs.
const { origin, close } = await serve(sirv((await ours(table, '--no-inline')).folder))
const browser = await launchBrowser()
const times = { Without: [], With: [] }
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, all] of Object.entries(times)) {
    const page = await browser.newPage()
    // A guard that fails to load brings the full stylesheet, so it is replaced by an empty script.
    if (name === 'Without')
      await page.route('**/unladen-guard-*', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }))
    await page.goto(origin)
    all.push(await page.evaluate(renderRows))
    if (await page.locator('link[href$="site.css"]').count())
      throw new Error('The rows caused a miss, which ends the watching')
    await page.close()
  }
}
await browser.close()
close()

console.log(`10,000 table rows under SB Admin 2's sheets, built and laid out; medians of ${ROUNDS}, taking turns\n`)
printTable(
  ['The guard', 'Time', '× without'],
  Object.entries(times).map(([name, all]) => [
    name,
    `${Math.round(median(all))} ms`,
    ratio(median(all), median(times.Without)),
  ]),
)

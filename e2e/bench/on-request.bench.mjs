// Critical CSS for pages that are rendered on request: first paint, the CPU for a request beside Beasties' runtime,
// memory, and the cost in walker. `node e2e/bench/on-request.bench.mjs cpu` runs one part.
import { ok } from 'node:assert'
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { RENDERED_SITES, unseenPagesOf } from '../support/rendered-sites.mjs'
import { copyAdminLte } from '../support/sites.mjs'
import { startContenders } from './on-request/contenders.mjs'
import { playgroundCosts } from './on-request/playground.mjs'
import { startVisitor } from './paint/first-visit.mjs'
import { installSources } from './paint/sources.mjs'
import { checkTargets, geometricMean, median, printTable, ratio } from './support/figures.mjs'

const ROUNDS = Number(process.env.ROUNDS ?? 3)
const REQUESTS = 100_000

const servers = new Map()
async function contendersFor(site) {
  if (!servers.has(site)) servers.set(site, await startContenders(site))
  return servers.get(site)
}

/** The stand-in serves files, so it gets what the server answers as one. That leaves out a millisecond of rendering. */
function hostedFolder(site, page, name, { project, rendered, edit }) {
  const folder = project.path(`hosted/${name}`)
  if (site.name.startsWith('AdminLTE')) copyAdminLte(folder)
  else cpSync(site.folder, folder, { recursive: true, filter: (file) => !/\.(?:png|jpe?g)$/.test(file) })
  cpSync(project.path('dist/client'), folder, { recursive: true })
  writeFileSync(join(folder, page), edit(rendered(page)))
  return folder
}

async function paint() {
  installSources()
  const visitor = await startVisitor()
  const rows = []
  for (const site of RENDERED_SITES) {
    const [page] = unseenPagesOf(site)
    const times = []
    for (const [name, contender] of Object.entries(await contendersFor(site))) {
      visitor.host(hostedFolder(site, page, name, contender))
      const paints = []
      for (let round = 0; round < ROUNDS; round++) paints.push(await visitor.firstPaint(page))
      times.push(median(paints))
    }
    rows.push([site.name, times])
  }
  await visitor.close()
  const means = [0, 1, 2].map((column) => geometricMean(rows.map(([, times]) => times[column])))
  printTable(
    ['First paint', 'Untouched', "Beasties' runtime", 'Unladen', '× untouched'],
    [...rows, ['Geometric mean', means]].map(([name, times]) => [
      name,
      ...times.map((ms) => `${Math.round(ms).toLocaleString('en')} ms`),
      ratio(times[2], times[0]),
    ]),
  )
  return { name: 'First paint, × untouched', limit: 0.5, value: means[2] / means[0], where: 'Geometric mean' }
}

/** In microseconds a page. Measuring the bytes makes a string of any pieces. */
function costOf(edit, pages) {
  const start = process.cpuUsage()
  let count = 0
  for (const end = performance.now() + 100; performance.now() < end; count += pages.length)
    for (const html of pages) Buffer.byteLength(edit(html))
  const { user, system } = process.cpuUsage(start)
  return (user + system) / count
}

async function cpu() {
  const rows = []
  for (const site of RENDERED_SITES) {
    const { Beasties, Unladen } = await contendersFor(site)
    const pagesOf = ({ rendered }) => unseenPagesOf(site).map(rendered)
    const pages = [pagesOf(Beasties), pagesOf(Unladen)]
    ok(pages[0].every((html) => Beasties.edit(html).length > html.length))
    ok(pages[1].every((html) => Unladen.edit(html).includes('data-unladen-critical=')))
    const round = () => [costOf(Beasties.edit, pages[0]), costOf(Unladen.edit, pages[1])]
    // The first rounds also pay for the compiler's threads.
    const rounds = Array.from({ length: 31 }, round).slice(10)
    const [theirs, ours] = [0, 1].map((side) => median(rounds.map((costs) => costs[side])))
    rows.push({ name: site.name, pages: pages[1].length, theirs, ours })
  }
  const meanOf = (side) => geometricMean(rows.map((row) => row[side]))
  const mean = { name: 'Geometric mean', pages: '', theirs: meanOf('theirs'), ours: meanOf('ours') }
  printTable(
    ['CPU for a page', 'Pages', "Beasties' runtime", 'Unladen', '× Beasties'],
    [...rows, mean].map(({ name, pages, theirs, ours }) => [
      name,
      pages,
      ...[theirs, ours].map((cost) => `${Math.round(cost).toLocaleString('en')} µs`),
      ratio(ours, theirs),
    ]),
  )
  return { name: "CPU, × Beasties' runtime", limit: 0.35, value: mean.ours / mean.theirs, where: mean.name }
}

/** Each page has a class that no page had before, and another set of those that the stylesheet knows. */
async function memory() {
  setFlagsFromString('--expose-gc')
  const collect = runInNewContext('gc')
  const { Unladen } = await contendersFor(RENDERED_SITES[1])
  const html = Unladen.rendered('login.html')
  const known = ['m', 'p'].flatMap((kind) =>
    ['t', 'b', 'l', 'r', 'x', 'y'].flatMap((side) => [`${kind}${side}-0`, `${kind}${side}-2`]),
  )
  const heaps = []
  for (let request = 1; request <= REQUESTS; request++) {
    const classes = known.filter((_, bit) => (request >> bit) % 2 === 1)
    const added = `<script>track(${request})</script><p id="row-${request}" class="new-${request} ${classes.join(' ')}">`
    const headers = { 'content-type': 'text/html', 'content-security-policy': `default-src 'nonce-${request}'` }
    const response = await Unladen.optimizeResponse(new Response(html.replace('<hr>', added), { headers }))
    ok((await response.text()).includes('data-unladen-critical='))
    if (request % (REQUESTS / 5) !== 0) continue
    collect()
    heaps.push(process.memoryUsage().heapUsed / 2 ** 20)
  }
  printTable(
    ['After requests', ...heaps.map((_, index) => (((index + 1) * REQUESTS) / 5).toLocaleString('en'))],
    [['Heap after collection', ...heaps.map((heap) => `${heap.toFixed(1)} MiB`)]],
  )
  return {
    name: 'Growth of the heap, MiB',
    limit: 2,
    value: heaps.at(-1) - heaps[0],
    where: 'From the first figure to the last',
  }
}

async function walker() {
  const rows = await playgroundCosts(21)
  const cellsOf = ({ costs, ratio: share }) => [...costs.map((cost) => `${Math.round(cost)} µs`), share.toFixed(2)]
  printTable(
    [
      'Page of the playground',
      'Without `css`',
      'Default',
      'Ratio',
      'With a counter: without `css`',
      'Default',
      'Ratio',
    ],
    rows.map(({ path, same, changing }) => [`\`${path}\``, ...cellsOf(same), ...cellsOf(changing)]),
  )
  const [worst] = rows.toSorted((a, b) => b.same.ratio - a.same.ratio)
  return { name: 'A compressed page in walker, × without css', limit: 1.5, value: worst.same.ratio, where: worst.path }
}

const parts = { paint, cpu, memory, walker }
const targets = []
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts))
    targets.push(await parts[name]())
} finally {
  for (const { Untouched, Unladen } of servers.values())
    await Promise.all([Untouched.project.close(), Unladen.project.close()])
}
checkTargets(targets)

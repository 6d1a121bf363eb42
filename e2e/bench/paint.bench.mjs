// A first visit to real sites, with their fonts and CDNs, on a slow connection: untouched, after Beasties and after
// `unladen DIR`. docs/benchmarks.md has the method, and the meaning of the environment variables.
import { join, resolve } from 'node:path'
import { drawFilmstrip, wantsFilmstrip } from './paint/filmstrip.mjs'
import { startVisitor } from './paint/first-visit.mjs'
import { copyHtmlAlone } from './paint/html-alone.mjs'
import { checkPaintTargets, printCosts, printHtmlAlone, printPaints } from './paint/report.mjs'
import { chooseSites } from './paint/sites.mjs'
import { installSources } from './paint/sources.mjs'
import { startMirror } from './paint/stand-in.mjs'
import { installUnladen, peer, unladen, work } from './support/contenders.mjs'
import { median } from './support/figures.mjs'

const ROUNDS = Number(process.env.ROUNDS ?? 3)
const { SCREENSHOTS, INIT_CWD = '' } = process.env
const sites = chooseSites(process.env.SITES)

installSources()
const command = await installUnladen(process.env.INSTALL)
const mirror = await startMirror()
const visitors = { Untouched: await startVisitor(), Beasties: await startVisitor(), Unladen: await startVisitor() }
const contenders = Object.keys(visitors)
visitors.HtmlAlone = await startVisitor()

async function hostSite({ name, page, build, timesHtmlAlone }, folder) {
  await build(folder)
  const [beasties, ours] = await Promise.all([
    peer('beasties', folder, [page]),
    unladen(folder, { UNLADEN_MIRROR: mirror.origin, UNLADEN_OFFLINE: '' }, command),
  ])
  visitors.Untouched.host(folder)
  visitors.Beasties.host(beasties.folder)
  visitors.Unladen.host(ours.folder)
  if (timesHtmlAlone) visitors.HtmlAlone.host(copyHtmlAlone(folder, page))
  if (wantsFilmstrip(name)) await drawFilmstrip(page, { 'As published': folder, 'With Unladen': ours.folder })
}

async function measureSite({ name, page, timesHtmlAlone }) {
  const timed = timesHtmlAlone ? [...contenders, 'HtmlAlone'] : contenders
  const result = { name }
  // These visits are not timed, so they run side by side. They also have the stand-ins compress the files.
  await Promise.all(
    timed.map(async (contender) => {
      const screenshot = SCREENSHOTS && resolve(INIT_CWD, SCREENSHOTS, `${name}, ${contender}.png`)
      result[contender] = await visitors[contender].loadFully(page, screenshot)
    }),
  )
  const paints = Object.fromEntries(timed.map((contender) => [contender, []]))
  for (let round = 0; round < ROUNDS; round++) {
    for (const contender of timed) paints[contender].push(await visitors[contender].firstPaint(page))
  }
  for (const contender of timed) result[contender].firstPaint = median(paints[contender])
  return result
}

try {
  const results = []
  for (const [index, site] of sites.entries()) {
    console.error(`${index + 1} of ${sites.length}: ${site.name}`)
    await hostSite(site, join(work, `site-${index}`))
    results.push(await measureSite(site))
  }
  console.log(`\nFirst contentful paint in Chromium ${visitors.Untouched.version}; medians of ${ROUNDS}\n`)
  printPaints(results)
  printHtmlAlone(results)
  printCosts(results)
  checkPaintTargets(results)
} finally {
  for (const visitor of Object.values(visitors)) await visitor.close()
  mirror.close()
}

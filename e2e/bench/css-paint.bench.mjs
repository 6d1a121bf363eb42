// First paint of SB Admin 2 on a slow line, after each tool.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { lookup } from 'mrmime'
import { globSync } from 'tinyglobby'
import { launchBrowser } from '../support/browser.mjs'
import { serve } from '../support/serve.mjs'
import { copySbAdmin } from '../support/sites.mjs'
import { ours, peer, purgeCss, work } from './css/contenders.mjs'
import { costCells, median, printTable, ratio } from './css/measure.mjs'

const ROUNDS = Number(process.env.ROUNDS ?? 5)
const PAGES = ['index.html', 'login.html']
const LINE = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 }

const site = copySbAdmin(join(work, 'site'))
const purged = await purgeCss(site)
const builds = {
  Unpruned: { folder: site },
  PurgeCSS: purged,
  Beasties: await peer('beasties', site),
  css: await ours(site, '--no-cache'),
  'css, inline': await ours(site, '--no-cache', '--inline'),
}

function serveGzipped(cwd) {
  const files = new Map(globSync('**', { cwd }).map((file) => [`/${file}`, gzipSync(readFileSync(join(cwd, file)))]))
  return serve((request, response) => {
    const [path] = request.url.split('?')
    if (!files.has(path)) return response.writeHead(404).end()
    response.writeHead(200, { 'Content-Type': lookup(path) ?? 'application/octet-stream', 'Content-Encoding': 'gzip' })
    response.end(files.get(path))
  })
}

/** A first visit: a context of its own has nothing in its cache. */
async function firstPaint(browser, url) {
  const tab = await browser.newPage()
  const devtools = await tab.context().newCDPSession(tab)
  await devtools.send('Network.enable')
  await devtools.send('Network.emulateNetworkConditions', LINE)
  await tab.goto(url, { waitUntil: 'commit' })
  const time = await tab.evaluate(
    () =>
      new Promise((resolve, reject) => {
        setTimeout(reject, 30_000, new Error(`${location} did not paint`))
        new PerformanceObserver((list) => {
          for (const { startTime } of list.getEntriesByName('first-contentful-paint')) resolve(startTime)
        }).observe({ type: 'paint', buffered: true })
      }),
  )
  await tab.close()
  return time
}

const contenders = []
for (const [name, build] of Object.entries(builds)) {
  contenders.push({ name, build, server: await serveGzipped(build.folder), times: PAGES.map(() => []) })
}

const browser = await launchBrowser()
try {
  await firstPaint(browser, `${contenders[0].server.origin}/${PAGES[0]}`)
  for (let round = 0; round < ROUNDS; round++) {
    for (const { server, times } of round % 2 ? contenders.toReversed() : contenders) {
      for (const [index, page] of PAGES.entries())
        times[index].push(await firstPaint(browser, `${server.origin}/${page}`))
    }
  }
  const reference = contenders.find(({ build }) => build === purged).times.map(median)
  console.log(`Chromium ${browser.version()}, 1.6 Mbit/s, ${LINE.latency} ms a request, gzip; medians of ${ROUNDS}\n`)
  printTable(
    ['First paint', ...PAGES.flatMap((page) => [page, '× PurgeCSS']), "The tool's time", 'Peak memory'],
    contenders.map(({ name, build, times }) => [
      name,
      ...times.map(median).flatMap((time, index) => [`${Math.round(time)} ms`, ratio(time, reference[index])]),
      ...(build.seconds ? costCells(build) : ['', '']),
    ]),
  )
} finally {
  await browser.close()
  for (const { server } of contenders) server.close()
}

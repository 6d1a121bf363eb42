// First paint, and the time at which each widget works, for five ways to load the same scripts.
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { lookup } from 'mrmime'
import later from 'unladen/later/vite'
import { build } from 'vite'
import { launchBrowser } from '../../testing/browser.mjs'
import { loadjs, peers, scenarios, SLOW_MS, sourceFiles, TAIL } from './later/pages.mjs'
import { median } from './support/figures.mjs'

const LINE = { offline: false, latency: 50, downloadThroughput: 10e6 / 8, uploadThroughput: 10e6 / 8 }

const root = realpathSync(mkdtempSync(join(tmpdir(), 'unladen-later-')))
const dist = join(root, 'dist')

/** Builds ours from the page as written, and the peers' from the same page with its scripts left alone. */
async function buildSite() {
  const theme = realpathSync(new URL('../node_modules/startbootstrap-sb-admin-2', import.meta.url))
  for (const part of ['css', 'img', 'js', 'vendor', 'index.html'])
    cpSync(join(theme, part), join(root, part), { recursive: true })
  const files = sourceFiles((path) => readFileSync(join(root, path), 'utf8'))
  for (const [path, text] of Object.entries(files)) writeFileSync(join(root, path), text)
  const input = Object.keys(files)
    .filter((path) => path.endsWith('.html'))
    .map((path) => join(root, path))
  await build({ root, configFile: false, logLevel: 'error', plugins: [later()], build: { rollupOptions: { input } } })
  for (const { id, chains } of scenarios) {
    const blocking = readFileSync(join(dist, `${id}-blocking.html`), 'utf8')
    for (const [name, rewrite] of Object.entries(peers))
      writeFileSync(join(dist, `${id}-${name}.html`), rewrite(blocking, chains))
  }
}

const responses = new Map()
async function respond(request, response) {
  const path = new URL(request.url, 'http://localhost').pathname
  if (path === '/favicon.ico') return response.writeHead(404).end()
  if (!responses.has(path)) {
    const content = readFileSync(join(dist, path))
    responses.set(path, content.includes(TAIL) ? content.toString().split(TAIL) : gzipSync(content))
  }
  const body = responses.get(path)
  response.setHeader('Content-Type', lookup(extname(path)))
  if (path.includes('slow')) await delay(SLOW_MS)
  if (!Array.isArray(body)) return response.setHeader('Content-Encoding', 'gzip').end(body)
  response.write(body[0])
  await delay(SLOW_MS)
  response.end(body[1])
}

async function visit(tab, url, widgets) {
  await tab.goto('about:blank')
  await tab.goto(url)
  const names = ['first-contentful-paint', ...widgets]
  const times = await tab.waitForFunction((names) => {
    const entries = names.map((name) => performance.getEntriesByName(name)[0])
    return entries.every(Boolean) && entries.map(({ startTime }) => startTime)
  }, names)
  return times.jsonValue()
}

async function measure(tab, origin, { id, title, widgets, limit, rounds }) {
  const contenders = ['blocking', ...Object.keys(peers), 'later', ...(limit ? ['limit'] : [])]
  const runs = Object.fromEntries(contenders.map((name) => [name, []]))
  // The first round warms the browser and the server up.
  for (let round = 0; round <= rounds; round++) {
    for (const name of round % 2 ? contenders : contenders.toReversed()) {
      const times = await visit(tab, `${origin}/${id}-${name}.html`, name === 'limit' ? widgets.slice(0, 1) : widgets)
      if (round > 0) runs[name].push(times)
    }
  }
  const medians = (name) => runs[name][0].map((_, column) => median(runs[name].map((times) => times[column])))
  const reference = limit ? 'limit' : 'defer'
  const compared = limit ? 1 : widgets.length
  console.log(
    `\n${title}, medians of ${rounds}\n\n| | First paint | ${widgets.join(' | ')} | ${widgets[compared - 1]} ÷ ${reference} |`,
  )
  console.log(`|---|${'---:|'.repeat(widgets.length + 2)}`)
  for (const name of contenders) {
    const times = medians(name)
    const cells = [0, ...widgets].map((_, column) => (column in times ? `${Math.round(times[column])} ms` : ''))
    console.log(`| ${name} | ${cells.join(' | ')} | ${(times[compared] / medians(reference)[compared]).toFixed(2)} |`)
  }
}

function printSizes() {
  const inlined = (page) =>
    [...readFileSync(join(dist, page), 'utf8').matchAll(/<script[^>]*>([^]*?)<\/script>/g)]
      .map(([, code]) => code)
      .join('')
  const sizes = {
    'later, names and needs': inlined('chart-later.html'),
    'later, with triggers and inline code between files': inlined('all-parts.html'),
    'later, with every part': inlined('every-part.html'),
    loadjs,
  }
  console.log('\n| Inlined | Gzipped |\n|---|---:|')
  for (const [name, code] of Object.entries(sizes)) console.log(`| ${name} | ${gzipSync(code).length} B |`)
}

const server = createServer(respond).listen(0, '127.0.0.1')
const browser = await launchBrowser()
try {
  await buildSite()
  const tab = await browser.newPage()
  tab.on('pageerror', (error) => {
    throw error
  })
  const devtools = await tab.context().newCDPSession(tab)
  await devtools.send('Network.enable')
  await devtools.send('Network.setCacheDisabled', { cacheDisabled: true })
  await devtools.send('Network.emulateNetworkConditions', LINE)
  console.log(
    `Chromium ${browser.version()}, 10 Mbit/s, ${LINE.latency} ms a request, the slow part ${SLOW_MS} ms more`,
  )
  for (const scenario of scenarios) await measure(tab, `http://127.0.0.1:${server.address().port}`, scenario)
  printSizes()
} finally {
  await browser.close()
  server.close()
  rmSync(root, { recursive: true })
}

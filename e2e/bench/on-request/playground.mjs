// The CPU that a compressed page of the playground costs walker, without css and with it.
import { strictEqual } from 'node:assert'
import { copyOfPlayground } from '../../walker/playground.mjs'
import { median } from '../support/figures.mjs'
import { load } from '../walker/load.mjs'

const PAGES = ['/', '/shelves', '/wiki']
/** With a counter in its footer, a page is never the same twice, and the runtime has to scan it each time. */
const SETUPS = ['', '${counter.next++}'].flatMap((footer) => ['', 'pruneCss(),'].map((plugin) => ({ footer, plugin })))
const USAGE_VIEW = `import { site } from './library.ts'
  site.view({ name: 'usage', prerender: false }, () => process.cpuUsage())`

function isWhole(buffer, length) {
  const text = buffer.latin1Slice(0, Math.min(length, 1024))
  return text.indexOf('\r\n\r\n') + 4 + Number(/content-length: (\d+)/.exec(text)[1]) === length
}

async function start(project, { footer, plugin }) {
  const layout = project
    .read('src/views/layout.ts')
    .replace('Built with Unladen.', () => `Built with Unladen.${footer}`)
  project.write('src/views/layout.ts', `${layout}\nconst counter = { next: 0 }`)
  project.edit('vite.config.ts', 'pruneCss(),', plugin)
  project.write('src/site.ts', project.read('src/site.ts') + USAGE_VIEW)
  await project.build()
  const { url } = await project.serve('built')
  for (const path of PAGES) {
    const response = await fetch(new URL(path, url))
    strictEqual(response.headers.get('content-encoding'), 'gzip')
    const html = await response.text()
    strictEqual(html.includes('data-unladen-critical='), plugin !== '')
    strictEqual(/Built with Unladen\.\d/.test(html), footer !== '')
  }
  return url
}

async function costOf(url, path, seconds) {
  const usage = async () => {
    const { user, system } = await (await fetch(`${url}usage`)).json()
    return user + system
  }
  const before = await usage()
  const { answered } = await load(new URL(url).port, path, { seconds, headers: 'Accept-Encoding: gzip\r\n', isWhole })
  return ((await usage()) - before) / answered
}

/** For each page, as it is and with a counter: the medians of its microseconds, and of their ratio in each round. */
export async function playgroundCosts(rounds) {
  const projects = SETUPS.map(() => copyOfPlayground())
  try {
    const urls = await Promise.all(projects.map((project, index) => start(project, SETUPS[index])))
    const results = []
    for (const path of PAGES) {
      for (const url of urls) await costOf(url, path, 3)
      const costs = urls.map(() => [])
      for (let round = 0; round < rounds; round++)
        for (const [index, url] of urls.entries()) costs[index].push(await costOf(url, path, 0.2))
      const compare = (without, ours) => ({
        costs: [median(without), median(ours)],
        ratio: median(ours.map((cost, round) => cost / without[round])),
      })
      results.push({ path, same: compare(costs[0], costs[1]), changing: compare(costs[2], costs[3]) })
    }
    return results
  } finally {
    await Promise.all(projects.map((project) => project.close()))
  }
}

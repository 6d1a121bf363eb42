// The playground without css, with its guard alone, and with critical CSS too: the CPU that a compressed page costs walker.
import { strictEqual } from 'node:assert'
import { copyOfPlayground } from '../../walker/playground.mjs'
import { median } from '../support/figures.mjs'
import { load } from '../walker/load.mjs'

const PAGES = ['/', '/shelves', '/wiki']
const PLUGINS = ['', 'pruneCss({ inline: false }),', 'pruneCss(),']
const USAGE_VIEW = `import { site } from './library.ts'
  site.view({ name: 'usage', prerender: false }, () => process.cpuUsage())`

function isWhole(buffer, length) {
  const text = buffer.latin1Slice(0, Math.min(length, 1024))
  return text.indexOf('\r\n\r\n') + 4 + Number(/content-length: (\d+)/.exec(text)[1]) === length
}

async function start(project, plugin) {
  project.edit('vite.config.ts', 'pruneCss(),', plugin)
  project.write('src/site.ts', project.read('src/site.ts') + USAGE_VIEW)
  await project.build()
  const { url } = await project.serve('built')
  for (const path of PAGES) {
    const response = await fetch(new URL(path, url))
    strictEqual(response.headers.get('content-encoding'), 'gzip')
    strictEqual((await response.text()).includes('data-unladen-critical='), plugin === PLUGINS.at(-1))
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

/** For each page, the median of each set-up's microseconds, and of the ratios of the last to the others in each round. */
export async function playgroundCosts(rounds) {
  const projects = PLUGINS.map(() => copyOfPlayground())
  try {
    const urls = await Promise.all(projects.map((project, index) => start(project, PLUGINS[index])))
    const results = []
    for (const path of PAGES) {
      for (const url of urls) await costOf(url, path, 3)
      const costs = urls.map(() => [])
      for (let round = 0; round < rounds; round++)
        for (const [index, url] of urls.entries()) costs[index].push(await costOf(url, path, 0.2))
      const ratioTo = (others) => median(costs.at(-1).map((cost, round) => cost / others[round]))
      results.push({ path, costs: costs.map(median), ratios: costs.slice(0, -1).map(ratioTo) })
    }
    return results
  } finally {
    await Promise.all(projects.map((project) => project.close()))
  }
}

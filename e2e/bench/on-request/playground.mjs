// The playground with and without css: the CPU that a compressed page costs walker.
import { strictEqual } from 'node:assert'
import { copyOfPlayground } from '../../walker/playground.mjs'
import { median } from '../support/figures.mjs'
import { load } from '../walker/load.mjs'

const PAGES = ['/', '/shelves', '/wiki']
const USAGE_VIEW = `import { site } from './library.ts'
  site.view({ name: 'usage', prerender: false }, () => process.cpuUsage())`

function isWhole(buffer, length) {
  const text = buffer.latin1Slice(0, Math.min(length, 1024))
  return text.indexOf('\r\n\r\n') + 4 + Number(/content-length: (\d+)/.exec(text)[1]) === length
}

async function start(project, hasCss) {
  if (!hasCss) project.edit('vite.config.ts', 'pruneCss(),', '')
  project.write('src/site.ts', project.read('src/site.ts') + USAGE_VIEW)
  await project.build()
  const { url } = await project.serve('built')
  for (const path of PAGES) {
    const response = await fetch(new URL(path, url))
    strictEqual(response.headers.get('content-encoding'), 'gzip')
    strictEqual((await response.text()).includes('data-unladen-critical='), hasCss)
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

/** For each page, the medians of the microseconds `without` and `with` css, and of their `ratio` in each round. */
export async function playgroundCosts(rounds) {
  const projects = [copyOfPlayground(), copyOfPlayground()]
  try {
    const urls = await Promise.all([start(projects[0], false), start(projects[1], true)])
    const results = []
    for (const path of PAGES) {
      for (const url of urls) await costOf(url, path, 4)
      const costs = []
      for (let round = 0; round < rounds; round++)
        costs.push([await costOf(urls[0], path, 0.2), await costOf(urls[1], path, 0.2)])
      results.push({
        path,
        without: median(costs.map(([without]) => without)),
        with: median(costs.map(([, withCss]) => withCss)),
        ratio: median(costs.map(([without, withCss]) => withCss / without)),
      })
    }
    return results
  } finally {
    await Promise.all(projects.map((project) => project.close()))
  }
}

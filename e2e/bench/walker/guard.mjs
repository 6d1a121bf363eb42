// The same built site with and without css's guard: the CPU that an HTML page costs.
import { strictEqual } from 'node:assert'
import { Project, viteConfig } from '../../walker/project.mjs'
import { load } from './load.mjs'

const site = `
  import 'bootstrap/dist/css/bootstrap.css'
  import { createSite, html } from 'unladen/walker'
  const page = (body) => html\`<!doctype html><meta charset="utf-8"><title>Emma</title><main class="container">\${body}</main>\`
  const rows = () => Array.from({ length: 100 }, (_, index) => html\`<li class="mb-3" id=\${index}>Row \${index}</li>\`)
  export default createSite({ root: {} })
    .use(async ({ path }, next) => {
      const response = await next()
      if (path !== '/strict') return response
      response.headers.set('content-security-policy', \`script-src 'nonce-\${crypto.randomUUID()}' 'strict-dynamic'\`)
    })
    .view({ name: 'small' }, () => page('Emma'))
    .view({ name: 'strict' }, () => page('Emma'))
    .view({ name: 'long' }, () => page(rows()))
    .view({ name: 'usage', prerender: false }, () => process.cpuUsage())`

const gzip = 'Accept-Encoding: gzip\r\n'
const pages = [
  ['A page of one line', '/small', ''],
  ['The same, for a client that takes gzip', '/small', gzip],
  ['The same, under a CSP with a nonce', '/strict', gzip],
  ['A page of 100 rows, gzipped', '/long', gzip],
]

function isWhole(buffer, length) {
  const text = buffer.latin1Slice(0, Math.min(length, 512))
  return text.indexOf('\r\n\r\n') + 4 + Number(/content-length: (\d+)/.exec(text)[1]) === length
}

async function start(project, guard) {
  const plugins = `pruneCss({ guard: ${guard} }), walker({ entry: 'site.js' })`
  project.write('vite.config.js', viteConfig(plugins, {}, "import pruneCss from 'unladen/css/vite'"))
  await project.build()
  const { url } = await project.serve('built')
  strictEqual((await (await fetch(`${url}small`)).text()).includes('unladen-guard-'), guard)
  return url
}

async function costOf(url, path, options) {
  const usage = async () => {
    const { user, system } = await (await fetch(`${url}usage`)).json()
    return user + system
  }
  const before = await usage()
  const { answered } = await load(new URL(url).port, path, { ...options, isWhole })
  return ((await usage()) - before) / answered
}

/** For each page its name, and for each round the microseconds without and with the guard. */
export async function guardCosts(rounds) {
  const projects = [false, true].map(() => new Project({ files: { 'site.js': site } }))
  try {
    const urls = [await start(projects[0], false), await start(projects[1], true)]
    const results = []
    for (const [name, path, headers] of pages) {
      for (const url of urls) await costOf(url, path, { seconds: 2, headers })
      const costs = []
      for (let round = 0; round < rounds; round++) {
        const options = { seconds: 0.2, headers }
        costs.push([await costOf(urls[0], path, options), await costOf(urls[1], path, options)])
      }
      results.push({ name, costs })
    }
    return results
  } finally {
    await Promise.all(projects.map((project) => project.close()))
  }
}

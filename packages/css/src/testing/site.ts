import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { expect, onTestFinished } from 'vitest'
import { resolveOptions } from '../support/options.ts'
import { applied } from '../pipeline/written-site.ts'
import { run } from '../pipeline/run.ts'

export const page = (body, head = '<link rel="stylesheet" href="style.css">') =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Test</title>${head}</head><body>${body}</body></html>`

/** For tests of which rules stay: each stylesheet is pruned where it is, however little that saves. */
export const PLAIN = { guard: false, inline: false }

/** index.html, linking style.css, and app.js if there is one. */
export const filesOf = ({ body = '', css, js = undefined, files = {} }) => ({
  'index.html': page(js === undefined ? body : `${body}<script src="app.js"></script>`),
  'style.css': css,
  ...(js !== undefined && { 'app.js': js }),
  ...files,
})

/** Runs on a site in memory, with a real browser. Unless the options say otherwise, it only prunes, in place. */
export async function pruneFiles(files, options = {}, root = tmpdir(), more = {}) {
  const bytes = new Map(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]))
  const site = { base: '/', files: [...bytes.keys()].sort(), read: (path) => bytes.get(path), ...more }
  const { changes, summary } = await run(site, resolveOptions({ cache: false, ...PLAIN, ...options }), { root })
  const written = applied(site, changes)
  const paths = [...new Set([...bytes.keys(), ...written.files])].filter((path) => !changes.removed?.has(path))
  const after = Object.fromEntries(paths.filter(written.read).map((path) => [path, written.read(path)]))
  const text = (path) => after[path].toString()
  const sheets = Object.keys(after).filter((path) => /\.css$/i.test(path))
  /** The pruned copy of a stylesheet, or else the stylesheet itself. */
  const pruned = (path) => text(summary.sheets.find(({ whole }) => whole === path)?.file ?? path)
  return { ...summary, after, text, pruned, css: sheets.map(text).join('').replaceAll(/\s/g, '') }
}

/** A page without the queries that its links to pruned stylesheets have got. */
export const withoutQueries = (html) => html.replaceAll(/(?:\?|&amp;)unladen=[\da-f]{8}/g, '')

/** Rules are told apart by their `order`. */
export const ordersIn = (css) =>
  [...new Set([...css.matchAll(/order:\s*(\d+)/g)].map((match) => Number(match[1])))].sort((a, b) => a - b)

/** Numbers the selectors, and checks that the first list stays and the second goes. */
export async function expectVerdicts({ stays = [], goes = [], options = {}, warns = false, ...site }) {
  const all = [...stays, ...goes]
  const css = all.map((selector, index) => `${selector}{order:${index}}`).join('\n')
  const result = await pruneFiles(filesOf({ ...site, css }), options)
  expect(ordersIn(result.text('style.css')).map((index) => all[index])).toEqual(stays)
  if (!warns) expect(result.warnings).toEqual([])
  return result
}

export { readFolder, tempFolder, writeFiles } from '#shared/testing/folders'

const TYPES = { css: 'text/css', js: 'text/javascript', json: 'application/json', svg: 'image/svg+xml' }

/** Another host, on loopback. A file may be a function that answers by itself. */
export async function startHost(files, headers = {}) {
  const requests = []
  const server = createServer((request, response) => {
    requests.push(`${request.method} ${request.url}`)
    const path = decodeURIComponent(new URL(request.url, 'http://host').pathname.slice(1)) || 'index.html'
    if (typeof files[path] === 'function') return files[path](request, response)
    const type = TYPES[path.split('.').at(-1)] ?? 'text/html'
    response
      .writeHead(path in files ? 200 : 404, { 'content-type': type, 'access-control-allow-origin': '*', ...headers })
      .end(files[path])
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void server.close().closeAllConnections())
  const host = `127.0.0.1:${server.address().port}`
  return { host, origin: `http://${host}`, requests }
}

// Serves a project from Vite's dev server or from its build, with a hand on each response, and opens its pages.
import { cpSync, existsSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import sirv from 'sirv'
import { afterAll, beforeAll, describe, onTestFinished } from 'vitest'
import { FULL } from '../../../../testing/extent.mjs'
import { launchBrowser } from '../../../../testing/browser.mjs'
import { logChecks } from './logs.ts'
import { buildProject, createProject, outputOf, runLater, viteConfig, vites } from './project.ts'
import { onConsole } from '../../../../testing/page-faults.mjs'

export { slow } from './logs.ts'

/** Where a held page is cut in two. */
export const TAIL = '<!--tail-->'

let browser
let shared
afterAll(() => browser?.close())

/** A response that is held until the test lets it go. */
export function hold() {
  let release
  const promise = new Promise((resolve) => (release = resolve))
  return Object.assign(() => promise, { release })
}

/** Whether a URL is for this script or stylesheet, with or without a hash in its name. */
export const isFor = (url, name) =>
  new RegExp(`/${name.replace(/\.\w+$/, '(-[\\w-]{8})?\\$&')}(\\?|$)`).test(decodeURI(url))

/** @param handle Connect middleware, or a function of the HTTP server that returns it. */
export async function serve(createHandler) {
  let visit = { rules: {}, requests: [] }
  const server = createServer(async (request, response) => {
    const { rules, requests, headers, tail } = visit
    requests.push(decodeURI(request.url))
    response.setHeader('Access-Control-Allow-Origin', '*')
    // Every request must reach the rules.
    const { writeHead } = response
    response.writeHead = (status, ...rest) => {
      for (const [name, value] of Object.entries(rest.find((part) => typeof part === 'object') ?? {}))
        response.setHeader(name, value)
      return writeHead.call(response.setHeader('Cache-Control', 'no-store'), status)
    }
    for (const [name, value] of Object.entries(headers ?? {})) response.setHeader(name, value)
    if (tail && request.url.endsWith('.html')) holdTail(response, tail)
    const rule = Object.keys(rules).find((name) => isFor(request.url, name))
    if (rule) await rules[rule](response)
    if (!response.writableEnded) handle(request, response, () => response.writeHead(404).end())
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const origin = `http://127.0.0.1:${server.address().port}`
  const handle = await createHandler(server, origin)

  /** `rules` maps a file's name to a function of the response, which may delay it or end it. */
  async function open(path, { rules = {}, headers, tail, before } = {}) {
    browser ??= await launchBrowser()
    // A new tab takes longer than most tests, so only those that set it up get their own.
    const tab = before ? await browser.newPage() : (shared ??= await browser.newPage())
    if (before) onTestFinished(() => tab.close())
    await tab.removeAllListeners('pageerror').removeAllListeners('console').goto('about:blank')
    const requests = []
    const errors = []
    const printed = []
    visit = { rules, requests, headers, tail }
    tab.on('pageerror', (error) => errors.push(error.message))
    onConsole(tab, (entry) => printed.push(entry.text()))
    await before?.(tab)
    await tab.goto(origin + path, { waitUntil: 'commit' })
    return {
      tab,
      errors,
      printed,
      ...logChecks(() => tab.evaluate('window.logged')),
      requested: (name) => requests.filter((url) => isFor(url, name)).length,
    }
  }
  /** Sets the rules for a visit by a browser that the test drives itself, and returns its requests. */
  const expectVisit = ({ rules = {}, headers, tail } = {}) => (visit = { rules, requests: [], headers, tail }).requests

  const close = () => (server.closeAllConnections(), server.close())
  return { origin, open, expectVisit, close }
}

function holdTail(response, tail) {
  const { write, end, writeHead } = response
  const chunks = []
  response.writeHead = () => response
  response.write = (chunk) => chunks.push(chunk)
  response.end = async (chunk = '') => {
    const [head, rest] = [...chunks, chunk].join('').split(TAIL)
    Object.assign(response, { writeHead }).removeHeader('Content-Length')
    response.setHeader('Content-Type', 'text/html')
    write.call(response, head)
    await tail()
    end.call(response, rest)
  }
}

export function serveFolder(folder, base = '/') {
  const files = sirv(folder, {
    dev: true,
    setHeaders: (response, path) => path.endsWith('.js') && response.setHeader('Content-Type', 'text/javascript'),
  })
  return (request, response, next) => {
    if (!request.url.startsWith(base)) return next()
    request.url = request.url.slice(base.length - 1)
    files(request, response, next)
  }
}

export async function startBuilt(vite, root, settings) {
  const output = await buildProject(vite, root, settings)
  const base = settings?.base?.startsWith('/') ? settings.base : '/'
  return { ...output, ...(await serve(() => serveFolder(output.dist, base))), root }
}

/** Serves what the command makes of a project's files, with those of `public` among them. */
export async function startEdited(root) {
  const folder = join(root, '../edited')
  cpSync(root, folder, { recursive: true, filter: (path) => path !== join(root, 'dist') })
  if (existsSync(join(root, 'public'))) cpSync(join(root, 'public'), folder, { recursive: true })
  const { warnings } = await runLater(folder)
  return { ...(await serve(() => serveFolder(folder))), messages: { warn: warnings }, ...outputOf(folder) }
}

export async function startDev(vite, root, settings) {
  const { config, messages } = viteConfig(root, settings)
  let dev
  const served = await serve(async (server) => {
    const optimizeDeps = { noDiscovery: true }
    dev = await vite.createServer({
      appType: 'mpa',
      optimizeDeps,
      ...config,
      server: { middlewareMode: true, hmr: { server }, ...(settings?.watch === false && { watch: null }) },
    })
    return (request, response, next) =>
      settings?.respond?.(dev, request, response) ? undefined : dev.middlewares(request, response, next)
  })
  return { ...served, messages, root, dev, close: () => dev.close().then(served.close) }
}

/** Runs the same tests on Vite 7 and 8, in dev (7 only in a full run) and on the build. `site` is filled in before they start. */
export function inEveryMode(files, settings, tests) {
  for (const [version, vite] of Object.entries(vites)) {
    for (const [mode, start] of Object.entries({ dev: startDev, build: startBuilt })) {
      if (!FULL && version === 'Vite 7' && mode === 'dev') continue
      describe(`${version}, ${mode}`, () => {
        const site = { isBuild: mode === 'build' }
        beforeAll(async () => {
          Object.assign(site, await start(vite, createProject(typeof files === 'function' ? files() : files), settings))
        })
        afterAll(() => site.close?.())
        tests(site)
      })
    }
  }
}

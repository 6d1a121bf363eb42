import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { project, VITES } from '../testing/builds.ts'
import { readFolder, tempFolder, writeFiles } from '../testing/site.ts'
import pruneCss from '../vite.ts'

const BOOTSTRAP = readFileSync(new URL('../../node_modules/bootstrap/dist/css/bootstrap.css', import.meta.url), 'utf8')
const IMPORT = "import { optimizeResponse } from 'virtual:unladen/css'"
const HEAD = '<!doctype html><html><head><meta charset="utf-8"><title>Shop</title>'

const FILES = {
  'main.js': "import './main.css'",
  'main.css': BOOTSTRAP,
  'server.js': `${IMPORT}
    export const send = (html) =>
      optimizeResponse(new Response(html, { headers: { 'content-type': 'text/html' } }), { url: 'http://shop.test/' })`,
}
const TEMPLATE = {
  'index.html': `${HEAD}<script type="module" src="/main.js"></script></head><body><h1>Shop</h1><!--app--></body></html>`,
}

const cssIn = (files) => Object.keys(files).filter((path) => path.endsWith('.css'))

describe.each(VITES)('Vite %s', (version, vite) => {
  function app(files = {}, options = {}) {
    const root = project({ ...FILES, ...files })
    const lines = []
    const note = (line) => void lines.push(line)
    const config = (more) => ({
      root,
      cacheDir: join(root, '.vite'),
      configFile: false,
      logLevel: 'warn',
      customLogger: { ...vite.createLogger('silent'), info: note, warn: note },
      ...more,
      plugins: [pruneCss({ cache: false, browser: false, ...options }), ...(more.plugins ?? [])],
    })
    const input = join(root, files['index.html'] ? 'index.html' : 'main.js')
    const client = { outDir: 'dist/client', rollupOptions: { input } }
    const server = {
      outDir: 'dist/server',
      ssr: 'server.js',
      rollupOptions: { output: { entryFileNames: 'server.mjs' } },
    }
    // As Vite's command does.
    const buildApp = async (more) => (await vite.createBuilder(config(more), null)).buildApp()
    const served = () => readFolder(join(root, 'dist/client'))
    return {
      root,
      config,
      served,
      log: () => lines.join('\n'),
      client: (mode) => buildApp({ mode, build: client }),
      server: () => buildApp({ build: server }),
      both: (plugins) =>
        buildApp({ plugins, builder: {}, environments: { client: { build: client }, ssr: { build: server } } }),

      /** A page with a class that the build has not seen, as the server sends it once it is deployed elsewhere. */
      async page() {
        const deployed = tempFolder({})
        cpSync(join(root, 'dist/server'), deployed, { recursive: true })
        const { send } = await import(pathToFileURL(join(deployed, 'server.mjs')).href)
        const [smallest] = cssIn(served()).sort((a, b) => served()[a].length - served()[b].length)
        const template =
          served()['index.html'] ??
          `${HEAD}<link rel="stylesheet" href="/${smallest}"></head><body><!--app--></body></html>`
        return (await send(template.replace('<!--app-->', '<p class="toast-header">Sale</p>'))).text()
      },
    }
  }

  function expectCriticalCss(html) {
    const critical = [...html.matchAll(/<style[^>]* data-unladen-critical[^]*?<\/style>/g)].join('')
    expect(critical).toContain('.toast-header')
    expect(critical).not.toContain('.carousel')
  }

  function expectGuard(html, files) {
    const guards = html.match(/(?<=src="\/)[^"]*unladen-guard-[^"]*/g)
    expect(guards).toHaveLength(1)
    expect(Object.keys(files)).toContain(guards[0])
    expect(cssIn(files)).toHaveLength(2)
  }

  test.runIf(version === '8')(
    'a client build of another mode reaches only a server that has no client of its own',
    async () => {
      const site = app()
      async function buildClient(mode, order) {
        writeFiles(site.root, { 'main.css': `.toast-header{order:${order}}` })
        await site.client(mode)
        return readFileSync(join(site.root, 'dist/server/unladen-css.mjs'), 'utf8').match(/order:\d+/g)
      }
      await site.server()
      expect(await buildClient('client', 1)).toEqual(['order:1'])
      expect(await buildClient('production', 2)).toEqual(['order:2'])
      expect(await buildClient('staging', 3)).toEqual(['order:2'])
    },
  )

  // The orders differ in our own code alone, so one version builds in both.
  const orders = [['both'], ['client', 'server'], ...(version === '8' ? [['server', 'client']] : [])]

  describe.each(orders.map((steps) => [steps]))('built as %j', (steps) => {
    async function build(site) {
      for (const step of steps) await site[step]()
      return site
    }

    test('pages get critical CSS, and nothing is pruned while some could lack the guard', async () => {
      const site = await build(app())
      expectCriticalCss(await site.page())
      expect(cssIn(site.served())).toHaveLength(1)
      expect(site.log()).toContain('If it does, set `guard: true`')
    })

    test('with `guard: true` the CSS is pruned, and a second build follows a change', async () => {
      const site = await build(app({}, { guard: true }))
      writeFiles(site.root, { 'main.css': `${BOOTSTRAP}\n.toast-header{order:77}` })
      await build(site)
      const html = await site.page()
      expectCriticalCss(html)
      expect(html).toContain('order:77')
      expectGuard(html, site.served())
      expect(site.log()).not.toContain('unladen-guard.html')
    })

    test('a template carries the guard, and gets its critical CSS on request', async () => {
      const site = await build(app(TEMPLATE))
      expect(site.served()['index.html']).not.toContain('data-unladen-critical')
      const html = await site.page()
      expectCriticalCss(html)
      expectGuard(html, site.served())
    })

    test('without the import nothing changes, and the build gives the lines to add', async () => {
      const site = await build(app({ 'server.js': 'export const send = (html) => new Response(html)' }))
      expect(await site.page()).not.toContain('unladen')
      expect(cssIn(site.served())).toHaveLength(1)
      expect(site.log()).toContain(IMPORT)
    })
  })

  test('without the guard, a server that is built apart must be listed before anything is pruned', async () => {
    const site = app(TEMPLATE, { guard: false })
    await site.client()
    await site.server()
    expect(cssIn(site.served()).map((path) => site.served()[path].includes('.carousel'))).toEqual([true])
    expect(site.log()).toContain("List the server's sources in `content`")
    expectCriticalCss(await site.page())
  })

  test('a stylesheet whose URL both builds work out keeps its name', async () => {
    const link =
      "import href from './main.css?url'\ndocument.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }))"
    const site = app({ 'main.js': link }, { guard: true })
    await site.client()
    await site.server()
    expect(cssIn(site.served())).toHaveLength(1)
    expectCriticalCss(await site.page())
  })

  test('where a plugin runs the builds and packs the output, the files stay as it saw them', async () => {
    const site = app(TEMPLATE, { guard: true })
    let packed
    async function handler(builder) {
      for (const environment of Object.values(builder.environments)) await builder.build(environment)
      packed = site.served()
    }
    await site.both([{ name: 'packer', enforce: 'post', buildApp: { order: 'post', handler } }])
    expect(site.served()).toEqual(packed)
    expect(site.log()).toContain('the plugin `packer`')
    expectCriticalCss(await site.page())
  })

  test('the dev server returns a response as it is', async () => {
    const { config } = app({ 'server.js': `${IMPORT}\nexport { optimizeResponse }` })
    const dev = await vite.createServer(config({ server: { middlewareMode: true, ws: false, watch: null } }))
    const { optimizeResponse } = await dev.ssrLoadModule('/server.js').finally(() => dev.close())
    const response = new Response(HEAD, { headers: { 'content-type': 'text/html' } })
    expect(await optimizeResponse(response)).toBe(response)
  })

  test('a CommonJS server is refused', async () => {
    const { config } = app()
    const build = { ssr: 'server.js', rollupOptions: { output: { format: 'cjs' } } }
    await expect(vite.build(config({ build }))).rejects.toThrow('needs a server of ES modules')
  })
})

// `bundles`, later.json and virtual:unladen/later: pages that a server renders.
import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { buildProject, createProject, outputOf, page, viteConfig, vites, writeFiles } from '../testing/project.ts'
import { hold, serve, serveFolder, slow, startBuilt, startDev } from '../testing/site.ts'

const files = {
  'server.js': `export { scripts } from 'virtual:unladen/later'`,
  'src/old lib.js': `var Lib = 'lib'; log(Lib)`,
  'src/menu.ts': `import './menu.css'; import { note } from './note.js'; note([Lib as string, document.querySelector('p').offsetWidth])`,
  'src/menu.css': 'p { width: 77px }',
  'src/note.js': `export const note = (entry) => log(entry)`,
  'src/search.js': `import { note } from './note.js'; note('search')`,
  'src/chart.js': `import './chart.css'; log(document.querySelector('p').offsetHeight)`,
  'src/chart.css': 'p { height: 33px }',
  'node_modules/tiny/package.json': '{ "name": "tiny", "type": "module", "main": "index.js" }',
  'node_modules/tiny/index.js': `log('package')`,
}
const bundles = {
  lib: { src: 'src/old lib.js', type: 'classic' },
  menu: { src: 'src/menu.ts', needs: ['lib', 'dom'] },
  search: './src/search.js',
  chart: { src: '/src/chart.js', needs: ['menu'], when: 'manual' },
  ['__proto__']: 'tiny',
}
const settings = { options: { bundles }, base: '/app/' }
const MENU = ['lib', ['lib', 77]]

describe.for(Object.keys(vites))('%s', (version) => {
  const vite = vites[version]

  describe.for(['dev', 'build'])('%s', (mode) => {
    let site
    let scripts
    let body
    const respond = (_dev, request, response) =>
      request.url === '/app/view' && response.setHeader('Content-Type', 'text/html').end(page(body))
    const open = (tags, options) => ((body = `<p></p>${tags}`), site.open('/app/view', options))

    beforeAll(async () => {
      const root = createProject(files)
      if (mode === 'dev') {
        site = await startDev(vite, root, { ...settings, respond })
        ;({ scripts } = await site.dev.ssrLoadModule('/server.js'))
        return
      }
      // Two builds with plugins of their own, as `vite build` and `vite build --ssr` are.
      const client = await buildProject(vite, root, { ...settings, build: { outDir: 'out/client' } })
      const server = await buildProject(vite, root, { ...settings, build: { ssr: 'server.js', outDir: 'out/server' } })
      expect(server.files).toEqual(['server.js'])
      expect(server.read('server.js')).not.toMatch(/^import /m)
      ;({ scripts } = await import(pathToFileURL(join(server.dist, 'server.js'))))
      const statics = serveFolder(client.dist, '/app/')
      site = await serve(
        () => (request, response, next) => respond(null, request, response) || statics(request, response, next),
      )
    })
    afterAll(() => site.close())

    test('scripts() brings what a bundle needs, and nothing else', async () => {
      const lib = hold()
      const { tab, logs, requested } = await open(scripts('menu', 'search'), {
        rules: { 'old lib.js': lib, 'menu.css': slow },
      })
      await logs(['search'])
      await tab.evaluate(`later('dom')`)
      lib.release()
      await logs(['search', ...MENU])
      expect([requested('old lib.js'), requested('chart.js')]).toEqual([1, 0])
    })

    test('two calls in one page run each bundle once, and a nonce goes on every tag', async () => {
      const nonce = 'cGVyIHJlcXVlc3Q='
      const tags = `${scripts({ nonce }, 'menu')}${scripts({ nonce }, 'chart', '__proto__')}`
      const headers = { 'Content-Security-Policy': `script-src 'nonce-${nonce}'` }
      const before = (tab) => tab.addInitScript('window.logged = []; window.log = (entry) => logged.push(entry)')
      const { tab, logsAll, requested, printed } = await open(tags, { headers, before })
      await logsAll([...MENU, 'package'])
      expect(requested('chart.css')).toBe(0)
      await tab.evaluate(`later.load('chart')`)
      await logsAll([...MENU, 'package', 33])
      // The one violation is the test page's own script, which has no nonce.
      expect(printed.filter((text) => text.includes('Content Security'))).toHaveLength(1)
    })

    test.skipIf(mode === 'dev')('the bundles run under a policy that allows no inline code', async () => {
      const headers = { 'Content-Security-Policy': "script-src 'self'" }
      const before = (tab) => tab.addInitScript('window.logged = []; window.log = (entry) => logged.push(entry)')
      await (await open(scripts('menu'), { headers, before })).logs(MENU)
    })

    test('a nonce stays text, and an unknown name is an error', () => {
      expect(scripts({ nonce: '"><b>$&' }, 'search')).toMatch(/^<script nonce="&#34;&#62;&#60;b&#62;\$&#38;" /)
      expect(scripts({ nonce: '"><b>' }, 'search')).not.toContain('<b>')
      expect(scripts({ nonce: undefined }, 'search')).toBe(scripts('search'))
      expect(() => scripts('constructor')).toThrow('No bundle is named `constructor`. The bundles are `lib`, `menu`,')
    })
  })

  test('later.json describes each bundle, and one builder makes client and server', async () => {
    const root = createProject(files)
    const environments = {
      client: { build: { outDir: 'dist/client' } },
      ssr: { build: { outDir: 'dist/server', rollupOptions: { input: join(root, 'server.js') } } },
    }
    await (await vite.createBuilder({ ...viteConfig(root, settings).config, environments, builder: {} })).buildApp()
    const { read, files: written } = outputOf(join(root, 'dist/client'))
    const manifest = JSON.parse(read('later.json'))
    const { menu, chart, lib } = manifest.bundles
    expect(manifest).toMatchObject({ version: 1, loader: expect.stringContaining('IntersectionObserver') })
    expect(manifest.loaderHashes).toContain(`'sha256-${createHash('sha256').update(manifest.loader).digest('base64')}'`)
    expect(menu).toMatchObject({
      type: 'module',
      needs: ['lib', 'dom'],
      css: [expect.stringMatching(/^assets\/menu-.*\.css$/)],
      imports: [expect.stringMatching(/note/)],
    })
    expect(menu.integrity).toBe(`sha384-${createHash('sha384').update(read(menu.file)).digest('base64')}`)
    expect([chart.when, read(lib.file)]).toEqual(['manual', files['src/old lib.js']])
    const fallback = /assets\/[^"]+/.exec(manifest.fallback)[0]
    const named = Object.values(manifest.bundles).flatMap(({ file, css, imports }) => [file, ...css, ...imports])
    expect(written).toEqual([...new Set(named), fallback, 'later.json'].sort())
    expect(outputOf(join(root, 'dist/server')).read('server.js')).toContain(menu.file)
  })

  test('a page can need a bundle', async () => {
    const root = createProject({
      ...files,
      'deep/index.html': page(`<p></p><script data-needs="menu">log('page')</script>`),
    })
    for (const start of [startDev, startBuilt]) {
      const site = await start(vite, root, { options: { bundles }, base: './' })
      onTestFinished(site.close)
      await (await site.open('/deep/index.html')).logs([...MENU, 'page'])
    }
  })

  test('a server build without its client says what to do, and writes nothing', async () => {
    const root = createProject(files)
    await expect(buildProject(vite, root, { ...settings, build: { ssr: 'server.js' } })).rejects.toThrow(
      /later\.json: It cannot be read.*Build the client first/,
    )
    expect(existsSync(join(root, 'dist/server.js'))).toBe(false)
  })
})

test('with `build.chunkImportMap`, scripts() carries the map', async () => {
  const vite = vites['Vite 8']
  const root = createProject({
    ...files,
    'src/search.js': `import { note } from './note.js'; note('search'); import('./lazy.js')`,
    'src/lazy.js': `import { note } from './note.js'; note('lazy')`,
  })
  const client = await buildProject(vite, root, { ...settings, build: { chunkImportMap: true } })
  await buildProject(vite, root, { ...settings, build: { ssr: 'server.js', outDir: 'server' } })
  const { scripts } = await import(pathToFileURL(join(root, 'server/server.js')))
  const { importMap, loaderHashes, bundles } = JSON.parse(client.read('later.json'))
  expect(loaderHashes).toContain(`'sha256-${createHash('sha256').update(importMap).digest('base64')}'`)
  expect(bundles.search.imports).toEqual(expect.arrayContaining([expect.stringMatching(/note/)]))
  expect(client.files).toEqual(expect.arrayContaining(bundles.search.imports))
  expect(scripts('lib')).not.toContain('importmap')

  writeFiles(client.dist, { 'view.html': page(scripts('search') + scripts('__proto__')) })
  const site = await serve(() => serveFolder(client.dist, '/app/'))
  onTestFinished(site.close)
  await (await site.open('/app/view.html')).logsAll(['search', 'lazy', 'package'])
})

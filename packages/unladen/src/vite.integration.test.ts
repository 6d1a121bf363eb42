// `unladen/vite` in real builds and dev servers. Vite 5 and 6 and the frameworks themselves are in e2e/frameworks.
import { join } from 'node:path'
import * as vite8 from 'vite'
import * as vite7 from 'vite7'
import { expect, onTestFinished, test, vi } from 'vitest'
import { readFolder, tempFolder } from '#shared/testing/folders'
import astro from './astro.ts'
import { FILES, page } from './testing/site.ts'
import unladen from './vite.ts'

const QUICK = { browser: false, cache: false }

function configFor(files, plugins, more) {
  const printed = { info: [], warn: [] }
  const record = (level) => (text) => void (text.includes('[unladen') && printed[level].push(text.trim()))
  const customLogger = { info: record('info'), warn: record('warn'), error() {}, warnOnce() {}, clearScreen() {} }
  const spy = vi.spyOn(console, 'warn').mockImplementation(record('warn'))
  onTestFinished(() => spy.mockRestore())
  const config = { root: tempFolder(files), configFile: false, logLevel: 'warn', customLogger, plugins, ...more }
  return { config, printed }
}

/** As Vite's own command does it. */
async function build(vite, ...settings) {
  const { config, printed } = configFor(...settings)
  await (await vite.createBuilder(config, null)).buildApp()
  return { ...printed, files: readFolder(join(config.root, 'dist')) }
}

test.for([7, 8])('Vite %i: both tools run, with one summary of the site as it came', async (version) => {
  const { info, warn, files } = await build({ 7: vite7, 8: vite8 }[version], FILES, [
    unladen({ css: { cache: false } }),
  ])
  expect(files['index.html']).toContain('data-later-deferred')
  expect(files['index.html']).toContain('<style data-unladen')
  expect(warn).toEqual([])
  expect(info).toEqual([
    expect.stringMatching(/^\[unladen\] Pruned 1 stylesheet[^]* 2 → 0\n[^]*Unblocked 1 of 1.*\n {2}menu\.js/),
  ])
})

test.for([7, 8])('Vite %i: a note about a script names its package', async (version) => {
  const files = {
    ...FILES,
    'index.html': page('<p class="shelf">Emma</p><script type="module" src="app.js"></script>'),
    'app.js': `import '@kit/icons'; import 'clock'`,
    'node_modules/@kit/icons/index.js': 'for (const sheet of document.styleSheets) window.rules = [...sheet.cssRules]',
    'node_modules/@kit/icons/package.json': '{}',
    'node_modules/clock/package.json': '{}',
    'node_modules/clock/index.js': 'window.now = Date.now()',
  }
  const { info } = await build({ 7: vite7, 8: vite8 }[version], files, [unladen({ css: QUICK })])
  expect(info).toContainEqual(expect.stringMatching(/not pruned, as @kit\/icons in assets\/index-\S+ reads or edits/))
})

test('a page that is worse with its script deferred gets that script back', async () => {
  const files = {
    ...FILES,
    'site.css': '.shelf { height: 300px; background: red } nav { height: 300px } .shut { height: 0 }',
    'index.html': page('<nav></nav><p class="shelf">Emma</p>'),
    // Reading this does not show what it does, and it arrives after the stylesheet.
    'menu.js': `addEventListener(atob('RE9NQ29udGVudExvYWRlZA=='), () => Object.assign(document.body.firstChild, { className: 'shut' }))`,
  }
  const { info, files: built } = await build(vite8, files, [unladen({ css: { cache: false } })])
  const [, src] = /<script src="\/(assets\/menu[^"]*)"><\/script>/.exec(built['index.html'])
  expect(built[src]).toContain('atob')
  expect(info.join()).toMatch(/its scripts go on blocking after all.* its layout shifted/)
  expect(info.join()).toContain('Unblocked 0 of 1 blocking script tag.')
})

test('the summary is still one when css waits for a server', async () => {
  const environments = { client: {}, ssr: { build: { ssr: 'server.js', outDir: 'server' } } }
  const files = { ...FILES, 'server.js': 'export default 1' }
  const { info } = await build(vite8, files, [unladen({ css: QUICK })], { builder: {}, environments })
  expect(info.filter((text) => /Unblocked|Each script|Pruned/.test(text))).toEqual([
    expect.stringMatching(/Pruned[^]*Unblocked/),
  ])
})

test('`false` leaves one out', async () => {
  const scripts = await build(vite8, FILES, [unladen({ css: false })])
  expect(scripts.files['index.html']).toContain('data-later-deferred')
  expect(scripts.info).toEqual([expect.stringContaining('[unladen:later] Each script')])
  const styles = await build(vite8, { ...FILES, 'public/menu.js': '' }, [unladen({ later: false, css: QUICK })])
  expect(styles.files['index.html']).not.toContain('data-later-deferred')
  expect(styles.info[0]).toContain('Pruned 1 stylesheet')
})

test('in dev, later works as it does alone', async () => {
  const { config } = configFor(FILES, [unladen()], { server: { middlewareMode: true, ws: false, watch: null } })
  const server = await vite8.createServer({ ...config, optimizeDeps: { noDiscovery: true } })
  onTestFinished(() => server.close())
  expect(await server.transformIndexHtml('/index.html', FILES['index.html'])).toContain('data-later-deferred')
  expect((await server.ssrLoadModule('virtual:unladen/later')).scripts()).toContain('<script data-later-own>')
})

test('a framework that writes its own pages gets a warning or an error only for a tag that counts on later', async () => {
  const warningsFor = async (code) => {
    const { config, printed } = configFor({ 'main.js': code }, [unladen({ css: false }), { name: 'react-router' }])
    await vite8.build({ ...config, build: { rollupOptions: { input: join(config.root, 'main.js') } } })
    return printed.warn
  }
  expect(await warningsFor('console.log(1)')).toEqual([])
  const tracker = (type) => `console.log('${page(`<script ${type} src="t.js" data-needs="consent"></script>`)}')`
  expect(await warningsFor(tracker('type="later"'))).toEqual([
    expect.stringMatching(/main\.js: .* or never .*, since React Router writes its pages itself/),
  ])
  await expect(warningsFor(tracker(''))).rejects.toThrow(/main\.js:1: .* would run at once, since React Router/)
})

test('a wrong option or a wrong place gets a remedy', () => {
  expect(() => unladen({ keep: ['a'] })).toThrow('Write `{ css: { keep: … } }`')
  expect(() => unladen({ released: ['a'] })).toThrow('Write `{ later: { released: … } }`')
  expect(() => unladen({ cs: {} })).toThrow('Did you mean `css`?')
  expect(() => unladen({ css: { kep: 'a' } })).toThrow('Did you mean `keep`?')
  expect(() => astro({ later: { bundles: {} } })).toThrow('`bundles` belongs to the plugin for Vite')
  expect(() => unladen()[0].hooks['astro:config:setup']()).toThrow("from 'unladen/astro'")
  expect(() => astro().configResolved()).toThrow("from 'unladen/vite'")
})

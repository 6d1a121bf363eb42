import { readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { rollup, watch } from 'rollup'
import { describe, expect, onTestFinished, test } from 'vitest'
import later from '../rollup.ts'
import { createProject, outputOf, page, writeFiles } from '../testing/project.ts'
import { hold, serve, serveFolder, slow } from '../testing/site.ts'

const files = {
  'old.js': `var Old = { name: 'old' }; log('old')`,
  'shared.js': `log('shared'); export let count = 0; export const next = () => ++count`,
  'lib.js': `import { next } from './shared.js'; next(); export const title = 'Emma'; log('lib')`,
  'menu.js': `import { count, next } from './shared.js'; import { title } from './lib.js'\nnext(); log([title, count])\nimport('./extra.js').then(({ extra }) => log(extra))`,
  'extra.js': `export const extra = 'extra'`,
  'search.js': `log('search')`,
  'main.js': `log(Old.name + ' seen')`,
}

async function build(root, options, output, { plugins = [], ...input } = {}) {
  const logs = []
  const built = await rollup({
    ...input,
    plugins: [later({ root, ...options }), ...plugins],
    onLog: (_level, log) => logs.push(log.message),
  })
  const dist = join(root, 'dist')
  await built.write({ ...(!output.file && { dir: dist }), ...output })
  await built.close()
  const site = await serve(() => serveFolder(dist))
  onTestFinished(site.close)
  return { ...outputOf(dist), ...site, logs }
}

describe.for(['es', 'iife'])('%s', (format) => {
  test('a given page gets its scripts built, and a shared module is evaluated once', async () => {
    const root = createProject({
      ...files,
      'deep/index.html': page(`<script type="module" src="../menu.js" data-later="menu" data-needs="lib"></script>
        <script type="module" src="/lib.js" data-later="lib" data-needs=""></script><script type="module" src="/main.js"></script>
        <script src="../old.js"></script><script type="module" data-needs="search">log('inline')</script>`),
      'plain.html': page('<script type="module" src="search.js"></script>'),
    })
    const options = { pages: ['deep/index.html', 'plain.html'], bundles: { search: 'search.js' }, integrity: true }
    const site = await build(root, options, { format, name: 'Site' })
    const lib = hold()
    const { logsAll, printed } = await site.open('/deep/index.html', { rules: { 'lib.js': lib, 'old.js': slow } })
    await logsAll(['old', 'old seen', 'search', 'inline'])
    lib.release()
    await logsAll(['old', 'old seen', 'search', 'inline', 'shared', 'lib', ['Emma', 2], 'extra'])
    expect(printed).toEqual([])
    await (await site.open('/plain.html')).logs(['search'])
    expect(site.read('plain.html')).not.toContain('later')
    expect(site.read('plain.html').includes('type="module"')).toBe(format === 'es')
    expect(site.logs).toEqual([expect.stringMatching(/menu +[\d.]+ kB .* after lib/)])
  })

  test("another plugin's page is rewritten, and its tags take their needs from `bundles`", async () => {
    const html = {
      name: 'html',
      generateBundle(_options, bundle) {
        const entries = Object.values(bundle).filter(({ isEntry }) => isEntry)
        const tags = entries.map(
          ({ fileName }) => `<script src="${fileName}"${format === 'es' ? ' type="module"' : ''}></script>`,
        )
        this.emitFile({ type: 'asset', fileName: 'index.html', source: page(tags.join('')) })
      },
    }
    const bundles = {
      main: { src: 'main.js', needs: ['old'] },
      old: { src: 'old.js', type: 'classic' },
      search: 'search.js',
    }
    const site = await build(createProject(files), { bundles }, { format }, { plugins: [html] })
    const old = hold()
    const { logs } = await site.open('/index.html', { rules: { 'old.js': old } })
    await logs(['search'])
    old.release()
    await logs(['search', 'old', 'old seen'])
  })

  test('a server build takes its tags from later.json', async () => {
    const root = createProject({ ...files, 'server.js': `export { scripts } from 'virtual:unladen/later'` })
    const site = await build(
      root,
      { bundles: { lib: 'lib.js', search: { src: 'search.js', needs: ['lib'] } } },
      { format, name: 'Site' },
    )
    const server = await rollup({ input: join(root, 'server.js'), plugins: [later({ root })] })
    await server.write({ file: join(root, 'server.mjs') })
    const { scripts } = await import(pathToFileURL(join(root, 'server.mjs')))
    writeFiles(site.dist, { 'deep/view.html': page(scripts('search')) })
    await (await site.open('/deep/view.html', { rules: { 'lib.js': slow } })).logs(['shared', 'lib', 'search'])
  })
})

test.for([1, 2])("a dependent finds an IIFE's global, with %i entries", async (count) => {
  const root = createProject({
    ...files,
    'lib.js': `import { name } from 'old'; export const title = name`,
    'index.html': page(
      `<script src="old.js" data-later="old"></script><script data-needs="lib">log(My.Lib.title)</script>`,
    ),
  })
  const bundles = { lib: { src: 'lib.js', needs: ['old'] }, ...(count > 1 && { search: 'search.js' }) }
  const output = { format: 'iife', name: 'My.Lib', globals: { old: 'Old' }, banner: '/*! Licence */', sourcemap: true }
  const site = await build(root, { pages: ['index.html'], bundles, released: ['old'] }, output, { external: ['old'] })
  const { tab, logs } = await site.open('/index.html')
  await logs(['old'])
  await tab.evaluate(`later.go('old')`)
  await logs(['old', 'old'])

  const { file } = JSON.parse(site.read('later.json')).bundles.lib
  const lines = site.read(file).split('\n')
  const line = lines.findIndex((text) => text.includes('const title'))
  const map = new SourceMap(JSON.parse(site.read(`${file}.map`)))
  expect(lines[0]).toBe('/*! Licence */')
  expect(map.findEntry(line, lines[line].indexOf('title'))).toMatchObject({
    originalSource: '../lib.js',
    originalColumn: 41,
  })
})

test('a site of classic scripts needs no input, and its pages keep their encoding', async () => {
  const html = page('<p>Brontë</p><script src="é.js"></script>').replace('utf-8', 'windows-1252')
  const root = createProject({
    'old.html': Buffer.from(html, 'latin1'),
    'wide.html': Buffer.from(`\uFEFF${html}`, 'utf16le'),
    'é.js': `log(document.querySelector('p').textContent)`,
  })
  const site = await build(root, { pages: ['old.html', 'wide.html'] }, { format: 'iife' })
  expect(site.files).toEqual([expect.stringMatching(/^assets\/é-.*\.js$/), 'old.html', 'wide.html'])
  expect(readFileSync(join(site.dist, 'old.html'), 'latin1')).toContain('<p>Brontë</p>')
  await (await site.open('/wide.html')).logs(['Brontë'])
})

test('--watch follows a page and its classic scripts', async () => {
  const root = createProject({ 'index.html': '<script src="a.js"></script>', 'a.js': 'one', 'b.js': 'three' })
  const watcher = watch({
    plugins: [later({ root, pages: ['index.html'] })],
    output: { dir: join(root, 'dist') },
    onLog() {},
  })
  onTestFinished(() => watcher.close())
  const { read } = outputOf(join(root, 'dist'))
  const shipped = () => read(/ src="(.*?)"/.exec(read('index.html'))[1])
  for (const [change, expected] of [
    [{}, 'one'],
    [{ 'a.js': 'two' }, 'two'],
    [{ 'index.html': '<script src="b.js"></script>' }, 'three'],
  ]) {
    await expect.poll(() => (writeFiles(root, change), shipped()), { timeout: 30_000, interval: 200 }).toBe(expected)
  }
})

test("a page's modules and the bundles follow `entryFileNames`, and have a hash without it", async () => {
  const options = { pages: ['index.html'], bundles: { search: 'search.js' } }
  const project = () => createProject({ ...files, 'index.html': page('<script type="module" src="menu.js"></script>') })
  const named = await build(project(), options, {
    entryFileNames: 'js/[name].js',
    chunkFileNames: ({ name }) => `part/${name}.js`,
  })
  expect(named.files).toEqual([
    expect.stringMatching(/^assets\/unladen-later-/),
    'index.html',
    'js/menu.js',
    'js/search.js',
    'later.json',
    'part/extra.js',
  ])
  await (await named.open('/index.html')).logs(['shared', 'lib', ['Emma', 2], 'extra'])
  expect((await build(project(), options, {})).read('index.html')).toMatch(/menu-[\w-]{8}\.js/)
})

test('output that no browser runs, and a page that is not there, are errors', async () => {
  const root = createProject(files)
  await expect(build(root, { bundles: { lib: 'lib.js' } }, { format: 'cjs' })).rejects.toThrow('Use `es` or `iife`.')
  await expect(build(root, { pages: ['gone.html'] }, {})).rejects.toThrow('gone.html: This page does not exist.')
  expect(() => later({ page: [] })).toThrow('Did you mean `pages`?')
})

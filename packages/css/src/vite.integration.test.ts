import { existsSync } from 'node:fs'
import { basename, join } from 'node:path'
import { SourceMap } from 'node:module'
import { describe, expect, test } from 'vitest'
import { buildWith, integrityOf, project, VITES } from './testing/builds.ts'
import { ordersIn, page, PLAIN, readFolder, writeFiles } from './testing/site.ts'
import pruneCss from './vite.ts'

const entry = (body = '', head = '') => page(`${body}<script type="module" src="/main.js"></script>`, head)

// Unused classes need long names: a chunk's hash varies with the temporary folder, and can spell a short one.
const APP = {
  'index.html': entry(
    '<p class="home"></p>',
    '<link rel="stylesheet" href="/plain.css"><style>p{order:20}.unmatched{order:21}</style>',
  ),
  'main.js': `import './main.css'\nimport styles from './card.module.css'\ndocument.body.className = styles.card\nwindow.open = () => import('./lazy.js')\nwindow.more = () => import('./other.js')`,
  'main.css': '.home{order:1}.gone{order:2}',
  'card.module.css': '.card{order:3}.card blockquote{order:4}',
  'lazy.js': `import './lazy.css'\ndocument.body.classList.add('lazy')`,
  'lazy.css': '.lazy{order:5}.extra{order:6}.never{order:7}',
  'other.js': 'console.log(1)',
  'public/plain.css': 'p{order:8}blockquote{order:9}',
}

/** Lists each chunk's and sheet's hash in a file, as an integrity plugin does. */
const integrity = {
  name: 'integrity',
  generateBundle: {
    order: 'post',
    handler(_options, bundle) {
      const files = Object.values(bundle).filter(({ fileName }) => /\.(?:js|css)$/.test(fileName))
      const sriHashes = files.map((file) => [file.fileName, integrityOf(file.code ?? file.source)])
      this.emitFile({ type: 'asset', fileName: 'sriHashes.json', source: JSON.stringify(sriHashes) })
    },
  },
}

describe.each(VITES)('Vite %s', (_version, vite) => {
  const build = (root, options = {}, config = {}) =>
    buildWith(vite, root, [pruneCss({ cache: false, ...PLAIN, ...options }), integrity], config)

  test('an app with split CSS, modules and public files: names and all that holds them follow content', async () => {
    const root = project(APP)
    const config = { base: '/app/', build: { manifest: true, sourcemap: true } }
    const first = await build(root, {}, config)
    expect(ordersIn(first.css + first.files['index.html'])).toEqual([1, 3, 5, 8, 20])
    expect(first.log).toMatch(/assets\/lazy-\w{8}\.css +\d+ B → +\d+ B +gzip +\d+ B → +\d+ B/)
    expect((await build(root, {}, config)).files).toEqual(first.files)

    writeFiles(root, { 'index.html': APP['index.html'].replace('"home"', '"home extra"') })
    const { files, css, result } = await build(root, {}, config)
    expect(ordersIn(css)).toContain(6)
    const assets = Object.keys(files).filter((path) => path.startsWith('assets/'))
    const renamed = assets
      .filter((path) => !(path in first.files))
      .map((path) => basename(path).replace(/-[\w-]{8}\./, '.'))
    expect(renamed.sort()).toEqual(['index.js', 'index.js.map', 'lazy.css'])
    for (const path of assets.filter((name) => name in first.files)) expect(files[path]).toBe(first.files[path])

    const named = Object.values(files).flatMap(
      (text) => text.match(/\b(?:index|lazy|other)-[\w-]{8}\.(?:js|css)(?:\.map)?/g) ?? [],
    )
    for (const name of named) expect(assets).toContain(`assets/${name}`)
    for (const [path, sriHash] of JSON.parse(files['sriHashes.json'])) expect(sriHash).toBe(integrityOf(files[path]))
    for (const { fileName, dynamicImports = [], viteMetadata } of result.output) {
      expect(Object.keys(files)).toEqual(
        expect.arrayContaining([fileName, ...dynamicImports, ...(viteMetadata?.importedCss ?? [])]),
      )
    }

    const chunk = assets.find((path) => /index-.*\.js$/.test(path))
    const lines = files[chunk].slice(0, files[chunk].indexOf('window.more')).split('\n')
    const origin = new SourceMap(JSON.parse(files[`${chunk}.map`])).findEntry(lines.length - 1, lines.at(-1).length)
    expect(origin).toMatchObject({ originalSource: expect.stringContaining('main.js'), originalLine: 4 })
  })

  test.each(['./', 'https://cdn.example/v1/'])(
    'nested pages with a base of %s, and names without hashes',
    async (base) => {
      const root = project({ ...APP, 'docs/page.html': entry('<p class="gone"></p>') })
      const rollupOptions = {
        input: [join(root, 'index.html'), join(root, 'docs/page.html')],
        output: { assetFileNames: 'longname.[name][extname]' },
      }
      const { css, files, log } = await build(root, {}, { base, build: { rollupOptions } })
      expect(log).not.toContain('whole')
      expect(ordersIn(css)).toEqual([1, 2, 3, 5, 8])
      expect(files).toHaveProperty(['longname.lazy.css'])
    },
  )

  test('keep comments and `exclude` outlast bundling and minifying', async () => {
    const root = project({
      'index.html': entry(),
      'main.js': `import s from './kept.module.css'; console.log(s[name]); import './main.css'; import 'widget/style.css'; import './vendor/old.css'`,
      'main.css': `@import '@scope/theme/theme.css'; @import './part.css'; .gone{order:1}
        /* unladen: keep */ .a, .b { & > .c::before { order: 2; animation: spin 1s } } @keyframes spin{to{order:3}}`,
      'part.css': '/* purgecss start ignore */ [data-x="y"]{order:4} /* purgecss end ignore */ .lost{order:5}',
      'kept.module.css': '/* uncss:ignore */ .local{order:6} :global(.also-lost){order:7}',
      'vendor/old.css': '.old{order:8}',
      'node_modules/widget/package.json': '{"name":"widget"}',
      'node_modules/widget/style.css': '.widget{order:9} @keyframes own{to{order:10}}',
      'node_modules/@scope/theme/package.json': '{"name":"@scope/theme"}',
      'node_modules/@scope/theme/theme.css': '.theme{order:11}',
    })
    const { css } = await build(root, { exclude: ['widget', '@scope/theme', 'vendor/*.css'], report: 'report.html' })
    expect(ordersIn(css)).toEqual([2, 3, 4, 6, 8, 9, 10, 11])
    expect(readFolder(root)['report.html']).toContain('part.css')
  })

  test('an import may name the folder of a package', async () => {
    const root = project({
      'index.html': entry('<p></p>'),
      'main.js': `import './main.css'`,
      'main.css': '@import "./vendor/reset.css";',
      'vendor/reset.css/package.json': '{"style":"all.css","main":"all.css"}',
      'vendor/reset.css/all.css': 'p{order:1} .gone{order:2} /* unladen: keep */ .kept{order:3}',
    })
    expect(ordersIn((await build(root)).css)).toEqual([1, 3])
  })

  test('a sheet imported with ?url keeps the name that a separate server build gives it', async () => {
    const root = project({
      'index.html': entry('<p></p>'),
      'main.js': `import href from './t.css?url'\ndocument.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }))`,
      'server.js': `export { default } from './t.css?url'`,
      't.css': 'p{order:1}.gone{order:2}',
    })
    await build(root)
    const { files } = await build(root, {}, { build: { ssr: 'server.js', outDir: 'dist/server' } })
    const sheetNamedIn = (pattern) =>
      files[/assets\/t-[\w-]+\.css/.exec(files[Object.keys(files).find((path) => pattern.test(path))])[0]]
    expect(ordersIn(sheetNamedIn(/^server\/server/))).toEqual([1, 2])
    expect(ordersIn(sheetNamedIn(/^assets\/index.*js$/))).toEqual([1])
  })

  test("without a page it says what to give, and with `content` it prunes by a back end's templates", async () => {
    const root = project({
      'main.js': `import './main.css'\nwindow.more = () => import('./lazy.js')`,
      'main.css': '.home{order:1}.open{order:2}.gone{order:3}',
      'lazy.js': `import './lazy.css'\ndocument.body.classList.add('open')`,
      'lazy.css': '.home{order:4}.never{order:5}',
      'views/home.blade.php': '<p class="home">{{ $name }}</p>',
    })
    const config = { build: { manifest: true, rollupOptions: { input: join(root, 'main.js') } } }
    expect((await build(root, {}, config)).log).toContain('list its templates in `content`')
    const { css, files } = await build(root, { content: 'views/**' }, config)
    expect(ordersIn(css)).toEqual([1, 2, 4])
    for (const { file, css = [] } of Object.values(JSON.parse(files['.vite/manifest.json'])))
      expect(Object.keys(files)).toEqual(expect.arrayContaining([file, ...css]))
  })

  test('library and server builds are left alone, with a line saying so', async () => {
    const root = project({ 'main.js': `import './main.css'`, 'main.css': '.gone{order:1}' })
    const library = await build(
      root,
      {},
      { build: { lib: { entry: 'main.js', formats: ['es'], fileName: 'lib', cssFileName: 'lib' } } },
    )
    expect([ordersIn(library.css), library.log]).toEqual([[1], expect.stringContaining('library build')])
    expect((await build(root, {}, { build: { ssr: 'main.js' } })).log).toContain('server build')
  })

  test('a build that fails `verify` writes no sheet', async () => {
    const root = project(APP)
    await expect(build(root, { verify: true, remove: 'used' })).rejects.toThrow(
      /index\.html at \d+ px: `order` of body\.\S+ would change from `3` to `0`/,
    )
    expect(existsSync(join(root, 'dist/assets'))).toBe(false)
  })
})

test("a Vite that is too old, and a place among Nuxt's modules, get a remedy", () => {
  expect(() =>
    pruneCss()
      .find(({ name }) => name === 'unladen:css')
      .buildStart.call({ meta: { rollupVersion: '3.29.5' } }),
  ).toThrow('Update Vite')
  expect(() => pruneCss({}, { hook() {} })).toThrow("Write `modules: ['unladen/css/nuxt']`")
})

test('a mistyped option names the near miss', () => {
  expect(() => pruneCss({ kep: [] })).toThrow('[unladen:css] Unknown option `kep`. Did you mean `keep`?')
  expect(() => pruneCss({ evidence: 'observe' })).toThrow('Did you mean `observed`?')
  expect(() => pruneCss({ remove: 'admn', labels: { admin: 'admin/**' } })).toThrow('Did you mean `admin`?')
  expect(() => pruneCss({ viewports: [375] })).toThrow('Option `viewports` cannot be')
})

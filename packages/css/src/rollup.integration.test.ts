import { join } from 'node:path'
import postcss from 'postcss'
import { rollup } from 'rollup'
import { expect, test } from 'vitest'
import postcssPlugin from './postcss.ts'
import pruneCss from './rollup.ts'
import { UNUSED } from './testing/guarded-site.ts'
import { project } from './testing/builds.ts'
import { ordersIn, page, PLAIN, readFolder } from './testing/site.ts'

const SOURCES = {
  'main.js': `import './main.css'\nwindow.open = () => document.body.classList.add('open')`,
  'main.css': '.home{order:1}.open{order:2}.gone{order:3}/* unladen: keep */.mine{order:4}',
}

/** Emits the CSS without its comments, and perhaps a page, as late as a plugin can. */
function extract(makePage = undefined) {
  let css = ''
  return {
    name: 'extract',
    transform: (code, id) => (id.endsWith('.css') ? ((css += code.replaceAll(/\/\*.*?\*\//g, '')), '') : null),
    generateBundle: {
      order: 'post',
      handler() {
        const sheet = this.getFileName(this.emitFile({ type: 'asset', name: 'style.css', source: css }))
        if (makePage) this.emitFile({ type: 'asset', fileName: 'index.html', source: makePage(sheet) })
      },
    },
  }
}

async function build(root, plugins, output = {}) {
  const bundle = await rollup({ input: join(root, 'main.js'), plugins, logLevel: 'silent' })
  const result = await bundle.write({ dir: join(root, 'dist'), ...output })
  return { names: result.output.map(({ fileName }) => fileName), files: readFolder(join(root, 'dist')) }
}

test('Rollup: pages that a later plugin emits', async () => {
  const makePage = (sheet) =>
    page('<p class="home"></p><script type="module" src="main.js"></script>', `<link rel="stylesheet" href="${sheet}">`)
  const plain = await build(project(SOURCES), [extract(makePage)])
  const { files, names } = await build(project(SOURCES), [pruneCss({ cache: false, ...PLAIN }), extract(makePage)])
  const sheet = names.find((name) => name.endsWith('.css'))
  expect(plain.names).not.toContain(sheet)
  expect(files['index.html']).toBe(makePage(sheet))
  expect(ordersIn(files[sheet])).toEqual([1, 2, 4])
})

test('Rollup: a page outside the output, whose own sheet is source and stays as it is', async () => {
  const head = '<link rel="stylesheet" href="dist/style.css"><link rel="stylesheet" href="own.css">'
  const root = project({
    ...SOURCES,
    'index.html': page('<script src="/dist/main.js"></script>', head),
    'own.css': '.gone{order:9}',
  })
  const { files } = await build(root, [extract(), pruneCss({ cache: false, ...PLAIN, pages: join(root, '*.html') })], {
    format: 'iife',
    assetFileNames: '[name][extname]',
  })
  expect(Object.keys(files)).toEqual(['main.js', 'style.css'])
  expect(ordersIn(files['style.css'])).toEqual([2, 4])
  expect(readFolder(root)['own.css']).toBe('.gone{order:9}')
})

test('PostCSS: given pages, it judges the sheet whatever they call it', async () => {
  const root = project({
    'site/index.html': page(
      '<p class="home"></p><script src="/app.js"></script>',
      '<link rel="stylesheet" href="/built.css">',
    ),
    'site/app.js': `window.f = () => g('open')`,
  })
  const process = (options, from) =>
    postcss([postcssPlugin({ pages: join(root, 'site/*.html'), cache: false, ...options })]).process(
      SOURCES['main.css'],
      { from },
    )
  const result = await process({}, join(root, 'src/main.css'))
  expect([ordersIn(result.css), result.warnings()]).toEqual([[1, 2, 4], []])
  expect((await process({ mode: 'annotate' }, undefined)).css).toMatch(/unladen: unused \*\/\.gone/)
  expect(() => postcssPlugin({ mode: 'annotate' })).toThrow('Give `pages`')
})

test.each(['site-[hash].css', 'site.css'])(
  'a second build into one folder prunes %s as the first did',
  async (assetFileNames) => {
    const root = project({ 'main.js': 'console.log(1)' })
    const emit = {
      name: 'emit',
      generateBundle() {
        const sheet = this.getFileName(this.emitFile({ type: 'asset', name: 'site.css', source: `p{top:0}${UNUSED}` }))
        const source = page('<p>x</p>', `<link rel="stylesheet" href="${sheet}">`)
        this.emitFile({ type: 'asset', fileName: 'index.html', source })
      },
    }
    const logs = []
    async function buildOnce() {
      const plugins = [emit, pruneCss({ cache: false, browser: false })]
      const bundle = await rollup({
        input: join(root, 'main.js'),
        plugins,
        onLog: (_level, { message }) => logs.push(message),
      })
      await bundle.write({ dir: join(root, 'dist'), assetFileNames })
      return readFolder(join(root, 'dist'))
    }
    const first = await buildOnce()
    expect(await buildOnce()).toEqual(first)
    expect(logs.filter((message) => message.includes('Pruned 1 stylesheet'))).toHaveLength(2)
  },
)

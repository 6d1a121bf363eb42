// What a Vite build writes, and where it can be served.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { buildProject, createProject, outputOf, page, viteConfig, vites, writeFiles } from '../testing/project.ts'
import { serve, serveFolder, slow, startBuilt, startDev } from '../testing/site.ts'
import { loaderHashes } from '../vite.ts'

const everything = `<p></p><script src="/shared.js"></script><script src="../a.js"></script><script>log('inline')</script>
  <script type="module" src="/entry.js"></script><script type="module" src="/menu.js" data-later="menu"></script>
  <script type="module" src="/chart.js" data-needs="menu" data-when="idle"></script>`
const files = {
  'deep/index.html': page(everything, '<link rel="stylesheet" href="/site.css">'),
  'site.css': 'p { height: 5px }',
  'public/shared.js': `log('public')`,
  'a.js': `log('a'); addEventListener('load', () => log('load'))`,
  'entry.js': `import { note } from './note.js'; note('entry'); if (window.never) import('./extra.js')`,
  'extra.js': `import './extra.css'; log('extra')`,
  'extra.css': 'b { color: red }',
  'note.js': `export const note = (entry) => log(entry)`,
  'menu.js': `import { note } from './note.js'; note('menu'); if (window.never) import('./extra.js')`,
  'chart.js': `import './chart.css'; log(document.querySelector('p').offsetWidth)`,
  'chart.css': 'p { width: 77px }',
}
const ALL = ['public', 'a', 'inline', 'entry', 'menu', 77, 'load']
const digest = (algorithm, content) => `${algorithm}-${createHash(algorithm).update(content).digest('base64')}`

async function started(start, ...args) {
  const site = await start(...args)
  onTestFinished(site.close)
  return site
}

describe.for(Object.keys(vites))('%s', (version) => {
  const vite = vites[version]
  const modes = { dev: startDev, build: startBuilt }

  test('the loader stands after the charset and before the stylesheets, and only where it is needed', async () => {
    const script = '<script src="a.js" data-later="a"></script>'
    const plain = page(
      '<script type="module" src="entry.js"></script><script async src="/shared.js"></script><script defer src="/shared.js" id=a></script>',
    )
    const root = createProject({
      ...files,
      'usual.html': `<!doctype html><title>Emma</title><meta charset="utf-8"><link rel="stylesheet" href="site.css">${script}`,
      'late.html': `<head><link rel="stylesheet" href="//localhost/a.css">${script}<meta charset="utf-8"></head>`,
      'bare.html': `<!doctype html>${script}`,
      'plain.html': plain.replace(/<script defer.*?<\/script>/, ''),
    })
    const { read } = await buildProject(vite, root)
    expect(read('usual.html')).toMatch(/<meta charset="utf-8"><script [^]*MutationObserver[^]*stylesheet/)
    expect(read('late.html')).toMatch(/^<head><meta charset="utf-8"><script /)
    expect(read('late.html').match(/<meta/g)).toHaveLength(1)
    expect(read('bare.html')).toMatch(/^<!doctype html><script [^]*MutationObserver/)
    expect(read('plain.html')).not.toContain('later')
  })

  test.for(Object.keys(modes))('%s: a nonce lets everything run, and stands once on each tag', async (mode) => {
    const site = await started(modes[mode], vite, createProject(files), { html: { cspNonce: 'abc' } })
    const headers = { 'Content-Security-Policy': "script-src 'nonce-abc'; style-src 'nonce-abc'" }
    const { logsAll, printed } = await site.open('/deep/index.html', { headers })
    await logsAll(ALL)
    expect(printed.filter((text) => text.includes('Content Security'))).toEqual([])
    const html = await (await fetch(`${site.origin}/deep/index.html`)).text()
    const tags = html.match(/<(?:script|link)[^>]*>/g)
    expect(tags.map((tag) => tag.match(/ nonce=/g)?.length)).toEqual(tags.map(() => 1))
    expect(tags.filter((tag) => / on\w+=/.test(tag))).toEqual([])
  })

  test('the exported hashes let everything run, and integrity holds for the final bytes', async () => {
    const site = await started(startBuilt, vite, createProject(files), {
      options: { integrity: true },
      build: { sourcemap: true },
    })
    const own = [`log('inline')`, /<script>(var logged.*?)</.exec(page(''))[1]].map(
      (code) => `'${digest('sha256', code)}'`,
    )
    const headers = { 'Content-Security-Policy': `script-src 'self' ${[...loaderHashes, ...own].join(' ')}` }
    const { logsAll, printed, requested } = await site.open('/deep/index.html', { headers })
    await logsAll(ALL)
    expect(printed).toEqual([])
    expect(['a.js', 'menu.js', 'chart.js'].map(requested)).toEqual([1, 1, 1])
    const tags = site.read('deep/index.html').match(/<(?:script|link)[^>]* (?:src|href)=[^>]*>/g)
    expect(tags.length).toBeGreaterThan(10)
    for (const tag of tags) {
      expect(tag).toContain(
        `integrity="${digest('sha384', readFileSync(join(site.dist, / (?:src|href)="(.*?)"/.exec(tag)[1])))}"`,
      )
    }

    const changed = (response) => response.setHeader('Content-Type', 'text/javascript').end(`log('changed')`)
    const { tab, logged } = await site.open('/deep/index.html', { rules: { 'menu.js': changed } })
    await tab.waitForLoadState()
    await expect(tab.evaluate(`later('menu')`)).rejects.toThrow('menu failed')
    expect(await logged()).not.toContain('changed')
  })

  test.for([
    ['dev', '/app/'],
    ['dev', './'],
    ['build', '/app/'],
  ])('%s: a base of %s', async ([mode, base]) => {
    const site = await started(modes[mode], vite, createProject(files), { base })
    await (await site.open(`${base.replace('.', '')}deep/index.html`, { rules: { 'a.js': slow } })).logsAll(ALL)
  })

  test('a build with a relative base works in any folder', async () => {
    const { dist } = await buildProject(vite, createProject(files), { base: './' })
    const site = await started(serve, () => serveFolder(dist, '/any/where/'))
    await (await site.open('/any/where/deep/index.html')).logsAll(ALL)
  })

  test.for(['base', 'renderBuiltUrl'])('a CDN, by %s', async (way) => {
    const root = createProject(files)
    const cdn = await started(serve, () => serveFolder(join(root, 'dist'), '/cdn/'))
    const base = `${cdn.origin}/cdn/`
    const settings = way === 'base' ? { base } : { experimental: { renderBuiltUrl: (file) => base + file } }
    const site = await started(startBuilt, vite, root, { ...settings, options: { integrity: 'sha256' } })
    const { logsAll, requested, printed } = await site.open('/deep/index.html')
    await logsAll(ALL)
    expect(['shared.js', 'a.js', 'menu.js', 'chart.js', 'chart.css'].filter(requested)).toEqual([])
    expect(printed).toEqual([])
  })

  test('HMR updates a bundle in place, and a change to a classic script reloads the page', async () => {
    const widget = (text) => `log('${text}'); import.meta.hot.accept()`
    const root = createProject({
      'index.html': page(
        '<script src="a.js"></script><script type="module" src="widget.js" data-later="widget" data-needs="dom"></script>',
      ),
      'a.js': `log('a')`,
      'widget.js': widget('one'),
    })
    const { logsAll, printed } = await (await started(startDev, vite, root)).open('/index.html')
    await logsAll(['a', 'one'])
    await expect.poll(() => printed, { timeout: 15_000 }).toContain('[vite] connected.')
    writeFiles(root, { 'widget.js': widget('two') })
    await logsAll(['a', 'one', 'two'])
    writeFiles(root, { 'a.js': `log('b')` })
    await logsAll(['b', 'two'])
  })

  test("in dev, a module waits for a plugin's preamble, and the console says who still waits for what", async () => {
    const root = createProject({
      'index.html':
        page(`<script src="a.js" data-later="menu" data-needs="config"></script><script>later('mneu', () => {})</script>
        <script type="module" data-needs="">log(window.preamble)</script><script src="a.js" data-when="manual"></script>`),
      'a.js': '',
    })
    const preamble = {
      name: 'preamble',
      transformIndexHtml: () => [{ tag: 'script', attrs: { type: 'module' }, children: 'window.preamble = 1' }],
    }
    const site = await started(startDev, vite, root, { options: { released: ['config'] }, plugins: [preamble] })
    const { tab, logs, printed } = await site.open('/index.html', { before: (tab) => tab.clock.install() })
    await logs([1])
    await tab.waitForLoadState()
    await tab.clock.runFor(3000)
    await expect
      .poll(() => printed.filter((text) => text.startsWith('[unladen:later]')))
      .toEqual([
        expect.stringContaining('`config` is still awaited by `menu`.'),
        expect.stringMatching(/`mneu` is still awaited by the call at http.*index\.html:\d+/),
      ])
  })

  test('--watch follows pages, classic scripts and modules', async () => {
    const html = (text) =>
      page(
        `<script src="a.js"></script><script type="module" src="b.js" data-later="b"></script><script type="module" data-later="c">log('${text}')</script>`,
      )
    const root = createProject({
      'index.html': html('c1'),
      'a.js': `log('a1')`,
      'b.js': `log('b1')`,
      'd.js': `log('d1')`,
    })
    const watcher = await vite.build(
      viteConfig(root, { options: { bundles: { d: { src: 'd.js', type: 'classic' } } }, build: { watch: {} } }).config,
    )
    onTestFinished(() => watcher.close())
    const shipped = () => {
      const { read } = outputOf(join(root, 'dist'))
      const urls = [...read('index.html').matchAll(/ src="(?!\/assets\/unladen)(.*?)"/g)].map(([, url]) => url)
      return [...urls, JSON.parse(read('later.json')).bundles.d.file].map(
        (url) => /[a-d]\d(?=['"`]\))/.exec(read(url))[0],
      )
    }
    const ships = (change, expected) =>
      // A watcher may not be listening yet when its first build has been written, so the change is repeated.
      expect
        .poll(
          () => {
            try {
              if (String(shipped()) === String(expected)) return expected
            } catch {}
            writeFiles(root, change)
            return shipped()
          },
          { timeout: 30_000, interval: 300 },
        )
        .toEqual(expected)
    await ships({}, ['a1', 'b1', 'c1', 'd1'])
    await ships({ 'a.js': `log('a2')` }, ['a2', 'b1', 'c1', 'd1'])
    await ships({ 'b.js': `log('b2')` }, ['a2', 'b2', 'c1', 'd1'])
    await ships({ 'index.html': html('c2') }, ['a2', 'b2', 'c2', 'd1'])
    await ships({ 'd.js': `log('d2')` }, ['a2', 'b2', 'c2', 'd2'])
  })

  test('a page that another plugin has moved is still finished', async () => {
    const move = {
      name: 'move',
      enforce: 'post',
      generateBundle(_options, bundle) {
        this.emitFile({ type: 'asset', fileName: 'moved.html', source: bundle['deep/index.html'].source })
        delete bundle['deep/index.html']
      },
    }
    const site = await started(startBuilt, vite, createProject(files), { plugins: [move] })
    await (await site.open('/moved.html')).logsAll(ALL)
  })

  test('`%NAME%` in a `src` is filled in from `define`', async () => {
    const root = createProject({ 'index.html': '<script src="%DIR%/%NAME%-%N%.js"></script>', 'js/a-2.js': 'var a' })
    const define = { 'import.meta.env.DIR': '"js"', 'import.meta.env.NAME': 'a', 'import.meta.env.N': 2 }
    const { read, messages } = await buildProject(vite, root, { define })
    expect([read(/ src="(.*?)"/.exec(read('index.html'))[1]), messages.warn]).toEqual(['var a', []])
  })

  test('the graph is printed', async () => {
    const { messages } = await buildProject(vite, createProject(files))
    const lines = messages.info
      .find((text) => text.includes('[unladen:later]'))
      .trim()
      .split('\n')
      .slice(1)
    expect(
      lines.map((line) =>
        line
          .trim()
          .replace(/-[\w-]{8}\.js/, '.js')
          .replace(/ +(?:\d+\.\d\d kB +gzip \d+\.\d\d kB)? +/, ' | '),
      ),
    ).toEqual([
      'shared.js | on arrival',
      'a.js | after shared.js',
      'inline at deep/index.html:3 | after a.js',
      'menu | after inline at deep/index.html:3, dom',
      'chart.js | on idle, after menu',
    ])
  })

  test('two scripts whose maps have one name each get their own', async () => {
    const root = createProject({
      'index.html':
        '<script src="one/lib.js"></script><script src="two/lib.js"></script><script src="three.js"></script>',
      ...Object.fromEntries(
        ['one', 'two'].flatMap((name) => [
          [`${name}/lib.js`, `'${name}'\r\n//# sourceMappingURL=lib.js.map\r\n`],
          [`${name}/lib.js.map`, `'${name}'`],
        ]),
      ),
      'three.js': `'three'\n/*# sourceMappingURL=../maps/three.map */`,
      '../maps/three.map': `'three'`,
    })
    const { read } = await buildProject(vite, root)
    const scripts = [...read('index.html').matchAll(/ src="(.*?)"/g)].map(([, url]) => read(url))
    expect(scripts.map((code) => read(`assets/${/sourceMappingURL=(\S+)/.exec(code)[1]}`))).toEqual([
      `'one'`,
      `'two'`,
      `'three'`,
    ])
  })
})

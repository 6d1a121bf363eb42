// A page of classic scripts, with no attributes added, behaves as it did.
import { afterAll, beforeAll, expect, test } from 'vitest'
import { JQUERY } from '../../../../testing/installed.mjs'
import { page } from '../testing/project.ts'
import { hold, inEveryMode, serve, slow } from '../testing/site.ts'

const tags = (...names) => names.map((name) => `<script src="${name}.js"></script>`).join('\n')
const loggers = (...names) => Object.fromEntries(names.map((name) => [`${name}.js`, `log('${name}')`]))

let other
beforeAll(async () => {
  const scripts = {
    '/far.js': "log('far')",
    '/embed.js': "document.write('<p id=embed>Emma</p><script>log(1)</script>'); log('embed')",
  }
  other = await serve(
    () => (request, response) => response.setHeader('Content-Type', 'text/javascript').end(scripts[request.url]),
  )
})
afterAll(() => other.close())

const files = () => ({
  ...loggers('a', 'b', 'c', 'd', 'e'),
  'scope.html': page(
    `${tags('declare', 'sloppy', 'umd')}<p></p><script src="read.js" id="me" data-key="a&amp;b" class=x></script>`,
  ),
  'declare.js': `'use strict'; var v = 1; let l = 2; const c = 3; class K {} function f() { return this }
    log([this === window, f() === undefined]) // no newline`,
  'sloppy.js': `implicit = 1; log([this === window, (function () { return this })() === window])`,
  'umd.js': `(function (root, make) { if (typeof module === 'object') module.exports = make(); else if (typeof define === 'function') define(make); else root.Umd = make() })(this, () => 'umd')`,
  'read.js': `log([v, l, c, K.name, f.name, Umd]); log(['v', 'l', 'c', 'K', 'f'].filter((name) => name in window))
    var tag = document.currentScript; log([tag.id, tag.dataset.key, tag.className, tag.previousElementSibling.tagName])`,

  'ready.html': page(
    `<script>document.addEventListener('DOMContentLoaded', () => log('early'))</script>${tags('listen', 'a')}<p></p>`,
  ),
  'listen.js': `log(document.readyState)
    document.addEventListener('readystatechange', () => log(document.readyState))
    document.addEventListener('DOMContentLoaded', () => log('ready'))
    addEventListener('load', () => log('load')); window.onload = () => log('onload')`,
  'closing.html': page(
    `<p></p>${tags('listen', 'missing')}<script>log('inline')</script>${tags('wipe', 'a')}<script>log('last')</script>`,
  ),
  'body.html': page(tags('init')).replace('<body>', '<body onload="init()">'),
  'init.js': `function init() { log('init') }`,
  'jquery.html': page(tags('jquery', 'use', 'plugin')),
  'jquery.js': JQUERY,
  'use.js': `$(function () { log($.fn.plugin()) })`,
  'plugin.js': `$.fn.plugin = () => 'plugin'`,

  'inline.html': page(
    `<script>log(document.getElementById('after'))</script><p id=after></p>${tags('a')}<script>log('between')</script>${tags('b')}<script>log('last')</script>`,
  ),
  'faults.html': page(
    `${tags('throws', 'missing', 'a')}<script>throw Error('inline')</script><script>log('on')</script>${tags('b')}`,
  ),
  'throws.js': `throw Error('file')`,
  'write.html': page(
    `${tags('a', 'writes')}<script>(function (d) { d.write('<i></i>') })(document)</script><hr>${tags('mentions', 'b')}`,
  ),
  'writes.js': `document.write('<b></b>'); log('writes')`,
  'mentions.js': `/* document.write() */ var popup = { document: { write() {} } }; popup.document.write('document.write()'); log('mentions')`,
  'embed.html': page(`<div><script src="${other.origin}/embed.js"></script></div>${tags('a')}`),
  'theme.html': page(tags('a'), '<script src="theme.js" data-later="off"></script>'),
  'theme.js': `log(document.body === null)`,
  'off.html': page(
    `${tags('init')}<script data-later="off">init()</script>${tags('a')}<script data-later="off">log('probe')</script>`,
  ),
  'handler.html': page(`${tags('init')}<img src="data:," onerror="init()">`),
  'widget.html': page(`<div id="here">${tags('widget')}</div>${tags('a')}`),
  'widget.js': `var all = document.getElementsByTagName('script'); log(all[all.length - 1].parentNode.id)`,
  'sheet.html': page(
    `<p></p>${tags('measure')}`,
    `<link rel="stylesheet" href="wide.css"><script src="variable.js"></script>`,
  ),
  'wide.css': ':root { --tone: red } p { width: 123px }',
  'variable.js': `log(getComputedStyle(document.documentElement).getPropertyValue('--tone').trim())`,
  'measure.js': `log(document.querySelector('p').offsetWidth)`,
  'wiped.html': page(tags('wipe', 'a')),
  'wipe.js': `document.body.innerHTML = ''`,

  'kinds.html': page(
    `${tags('a')}<script async src="async.js"></script><script defer src="d.js"></script>
    <script type="module" src="module.js"></script><script nomodule src="e.js"></script>
    <script type="application/json" id="json">{"a":1}</script><script type="text/template"><p></script>
    <template><script src="e.js"></script></template><noscript><script src="e.js"></script></noscript>
    <script src="/ignored.js" vite-ignore></script><script>var late = 'late'</script>`,
    `<script type="importmap">{"imports":{"mapped":"/mapped.js"}}</script><script defer src="c.js"></script>`,
  ),
  'async.js': `window.asyncSaw = logged[0]`,
  'module.js': `log([late, document.readyState, JSON.parse(json.text).a]); document.addEventListener('DOMContentLoaded', () => log('ready'))`,
  'public/ignored.js': `log('ignored'); import('mapped').then((module) => (window.mapped = module.default))`,
  'public/mapped.js': `export default 'mapped'`,
  'deferred.html': page(`<script defer src="init.js"></script><script type="module">init()</script>`),

  'deep/places.html': page(
    [
      '/shared.js',
      '../a.js',
      '/b.js?v=2',
      '../node_modules/lib/lib.js',
      '../../outside.js',
      `${other.origin}/far.js`,
      'near.js',
    ]
      .map((src) => `<script src="${src}"></script>`)
      .join(''),
  ),
  'public/shared.js': `log('public')`,
  'node_modules/lib/lib.js': `log('lib')\n//# sourceMappingURL=lib.js.map`,
  'node_modules/lib/lib.js.map': '{"version":3,"sources":["lib.ts"],"mappings":""}',
  '../outside.js': `log('outside')`,
  'deep/near.js': `log('near')`,

  'saved.html': `\uFEFF${page(`<SCRIPT SRC='mes scripts/café.js' TYPE="Text/JavaScript"></SCRIPT>\n<Script Language=JavaScript Src=mes%20scripts/old.js Charset=windows-1252></Script>\n<script src=" mes scripts\\wide.js "></script>`).replaceAll('\n', '\r\n')}`,
  'mes scripts/café.js': `\uFEFFlog('é')\r\n`,
  'mes scripts/old.js': Buffer.from(`log('Bront\xeb')`, 'latin1'),
  'mes scripts/wide.js': Buffer.from(`\uFEFFlog('16')`, 'utf16le'),
})

inEveryMode(files, {}, (site) => {
  /** Opens a page once for each file, with that file as the slow one. */
  async function withEachSlow(path, names, check) {
    for (const name of names) await check(await site.open(path, { rules: { [`${name}.js`]: slow } }))
  }
  const warnings = () => site.messages.warn.join('\n')

  test('each file keeps its globals, its mode and its own tag', () =>
    withEachSlow('/scope.html', ['declare', 'sloppy', 'umd', 'read'], ({ logs }) =>
      logs([
        [true, true],
        [true, true],
        [1, 2, 3, 'K', 'f', 'umd'],
        ['v', 'f'],
        ['me', 'a&b', 'x', 'P'],
      ]),
    ))

  test('ready handlers run once, after every in-order script', async () => {
    await withEachSlow('/ready.html', ['listen', 'a'], async ({ tab, logs }) => {
      await logs(['loading', 'a', 'interactive', 'early', 'ready', 'complete', 'load', 'onload'])
      expect(await tab.evaluate('[document.readyState, logged.length]')).toEqual(['complete', 8])
    })
    await withEachSlow('/body.html', ['init'], ({ logs }) => logs(['init']))
  })

  test('a chain that ends the page behaves the same', async () => {
    await withEachSlow('/closing.html', ['listen', 'a'], ({ logs }) =>
      logs(['loading', 'inline', 'a', 'last', 'interactive', 'ready', 'complete', 'load', 'onload']),
    )
    expect(
      (await (await fetch(`${site.origin}/closing.html`)).text()).match(/<script defer data-later-deferred /g),
    ).toHaveLength(4)
  })

  test("jQuery's ready callback finds a plugin that comes after it", () =>
    withEachSlow('/jquery.html', ['jquery', 'use', 'plugin'], ({ logs }) => logs(['plugin'])))

  test('inline code runs between its files, or in place before the first', () =>
    withEachSlow('/inline.html', ['a', 'b'], ({ logs }) => logs([null, 'a', 'between', 'b', 'last'])))

  test('a slow file does not hold the parser, and each file is fetched once', async () => {
    const a = hold()
    const { tab, logs, requested } = await site.open('/inline.html', { rules: { 'a.js': a } })
    await tab.locator('#after').waitFor({ state: 'attached' })
    await expect.poll(() => requested('b.js')).toBe(1)
    await logs([null])
    a.release()
    await logs([null, 'a', 'between', 'b', 'last'])
    expect([requested('a.js'), requested('b.js')]).toEqual([1, 1])
  })

  test('the scripts after one that throws, or is missing, still run', async () => {
    await withEachSlow('/faults.html', ['throws', 'missing', 'a'], async ({ logs, errors }) => {
      await logs(['a', 'on', 'b'])
      expect(errors).toEqual(['file', 'inline'])
    })
    expect(warnings()).toContain('[unladen:later] faults.html:4: The script `missing.js` does not exist.')
  })

  test('document.write stays blocking, with all that it follows', async () => {
    await withEachSlow('/write.html', ['a', 'writes', 'mentions'], async ({ tab, logs }) => {
      await logs(['a', 'writes', 'mentions', 'b'])
      expect(await tab.locator('body > :not(script, link)').evaluateAll((all) => all.map((e) => e.tagName))).toEqual([
        'B',
        'I',
        'HR',
      ])
      expect(await tab.locator('script[async], script[defer]').count()).toBe(2)
    })
    expect(warnings()).toMatch(/write\.html:4: .*`document\.write`.* stay blocking: a\.js, writes\.js\./)
  })

  test('what a script on another origin writes goes where its tag is', async () => {
    const { tab, logs } = await site.open('/embed.html')
    await logs([1, 'embed', 'a'])
    expect(await tab.textContent('div > #embed')).toBe('Emma')
  })

  test('`off` keeps a script blocking, and with it only those that it uses', async () => {
    await withEachSlow('/theme.html', ['theme'], ({ logs }) => logs([true, 'a']))
    const a = hold()
    const { logs } = await site.open('/off.html', { rules: { 'init.js': slow, 'a.js': a } })
    await logs(['init', 'probe'])
    a.release()
    await logs(['init', 'probe', 'a'])
  })

  test("an image's handler finds the function that a script above defined", () =>
    withEachSlow('/handler.html', ['init'], ({ logs }) => logs(['init'])))

  test('a script that takes the last tag for its own still finds it', () =>
    withEachSlow('/widget.html', ['widget'], ({ logs }) => logs(['here', 'a'])))

  test('a script waits for the stylesheets above it', async () => {
    const { logs } = await site.open('/sheet.html', { rules: { 'wide.css': slow, 'sheet.css': slow } })
    await logs(['red', 123])
  })

  test('a script that empties the body does not take the next with it', async () => {
    await (await site.open('/wiped.html')).logs(['a'])
  })

  test('defer, async, modules, data and import maps keep their meaning and order', async () => {
    await withEachSlow('/kinds.html', ['a', 'c', 'd', 'ignored'], async ({ tab, logs, errors }) => {
      await logs(['a', 'ignored', 'c', 'd', ['late', 'interactive', 1], 'ready'])
      await tab.waitForFunction(`window.asyncSaw === 'a' && window.mapped === 'mapped'`)
      expect(errors).toEqual([])
    })
    await withEachSlow('/deferred.html', ['init'], ({ logs }) => logs(['init']))
  })

  test('files load from wherever they are', async () => {
    const { tab, logs } = await site.open('/deep/places.html', { rules: { 'shared.js': slow } })
    await logs(['public', 'a', 'b', 'lib', 'outside', 'far', 'near'])
    const urls = await tab.evaluate(() => [...document.scripts].map((script) => script.src))
    expect(urls.filter((url) => url.endsWith('.js?v=2'))).toHaveLength(1)
    const lib = urls.find((url) => url.includes('/lib'))
    expect(await (await fetch(lib)).text()).toBe(files()['node_modules/lib/lib.js'])
    expect((await (await fetch(new URL('lib.js.map', lib))).json()).sources).toEqual(['lib.ts'])
    if (site.isBuild) expect(lib).toMatch(/\/assets\/lib-[\w-]{8}\.js$/)
  })

  test('files work as people save them', async () => {
    const { tab, logs } = await site.open('/saved.html', { rules: { 'café.js': slow } })
    await logs(['é', 'Brontë', '16'])
    expect(await tab.evaluate(() => [document.compatMode, document.querySelectorAll('script[defer]').length])).toEqual([
      'CSS1Compat',
      3,
    ])
  })
})

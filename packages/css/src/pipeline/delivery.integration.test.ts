// What a visitor gets by default, where that depends on more than the page.
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { readInstalled } from '../../../../testing/installed.mjs'
import { launchBrowser } from '../../../../testing/browser.mjs'
import { isFullSheet, serveFiles, UNUSED } from '../testing/guarded-site.ts'
import { filesOf, page, pruneFiles } from '../testing/site.ts'

const options = { guard: true, inline: true }
const CSS = `p{z-index:7} .late{order:1} ${UNUSED}`
const NO_CACHE = { 'cache-control': 'no-cache' }
const FONT = 'startbootstrap-sb-admin-2/vendor/fontawesome-free/webfonts/fa-solid-900.woff2'

let browser
beforeAll(async () => void (browser = await launchBrowser()))
afterAll(() => browser.close())

async function visit(files, serving) {
  const server = await serveFiles(files, serving)
  const tab = await browser.newPage()
  onTestFinished(() => (server.close(), tab.close()))
  const errors = []
  tab.on('pageerror', (error) => errors.push(error.message))
  await tab.goto(server.origin)
  async function expectRepair() {
    await tab.evaluate(`t.className = 'late'`)
    await tab.waitForFunction(`getComputedStyle(t).order === '1'`)
    expect(errors).toEqual([])
  }
  return { ...server, tab, expectRepair }
}

test('after a miss, the next page is first painted with the full stylesheet, even if that is revalidated', async () => {
  const files = filesOf({ body: '<p id="t">x</p>', css: CSS })
  const { after, text } = await pruneFiles(files, options)
  expect(text('index.html')).toContain('<style data-unladen')
  const next = text('index.html').replace('id="t"', 'id="t" class="late"')
  const answer = (path) => isFullSheet(path) && new Promise((resolve) => setTimeout(resolve, 300))
  const { tab, origin, expectRepair } = await visit({ ...after, 'next.html': next }, { headers: NO_CACHE, answer })
  await expectRepair()
  await tab.addInitScript(`firstPainted = new Promise(function look(done) {
    requestAnimationFrame(() => (window.t ? done(getComputedStyle(t).order) : look(done))) })`)
  await tab.goto(`${origin}/next.html`)
  expect(await tab.evaluate('firstPainted')).toBe('1')
})

test.for([
  ['the stylesheet', ''],
  ['an import', '@import "fonts.css";'],
])('a font of %s is requested once, through inlining and a miss', async ([, imports]) => {
  const face = '@font-face{font-family:Icons;src:url(icons.woff2)}'
  const css = `${imports || face} p{font-family:Icons} ${CSS}`
  const more = { 'fonts.css': face, 'icons.woff2': readInstalled(FONT) }
  const { after, text } = await pruneFiles(filesOf({ body: '<p id="t">&#xf007;</p>', css, files: more }), options)
  expect(text('index.html')).toContain('@font-face')
  const { tab, requests, expectRepair } = await visit(after, { headers: NO_CACHE })
  await tab.evaluate('document.fonts.ready')
  await expectRepair()
  await tab.evaluate('t.offsetWidth, document.fonts.ready')
  expect(requests.filter((path) => path.endsWith('.woff2'))).toHaveLength(1)
  expect(await tab.evaluate('[...document.fonts].map(({ status }) => status)')).toEqual(['loaded'])
})

test("offline, a page from a service worker's own list is styled in every state", async () => {
  const worker = `const FILES = ['./', 'style.css', 'app.js']
    addEventListener('install', (event) => event.waitUntil(caches.open('site').then((cache) => cache.addAll(FILES))))
    addEventListener('fetch', (event) => event.respondWith(caches.match(event.request).then((hit) => hit ?? fetch(event.request))))`
  const js = `navigator.serviceWorker?.register('sw.js').catch(() => {})`
  const files = filesOf({ body: '<p id="t">x</p>', css: CSS, js, files: { 'sw.js': worker } })
  const { after, text, notes } = await pruneFiles(files, options)
  expect(text('index.html')).toContain('<style data-unladen')
  expect(notes).toEqual([expect.stringMatching(/^style\.css: not pruned, as sw\.js suggests a service worker/)])

  const { tab, close, expectRepair } = await visit(after, { headers: { 'cache-control': 'no-store' } })
  await tab.evaluate('navigator.serviceWorker.ready.then(() => {})')
  close()
  await tab.reload()
  await expectRepair()
})

test('an AMP page gains no script, and another page of its site does', async () => {
  const amp = page('<p>x</p>', `<style amp-custom>${CSS}</style>`).replace('<html', '<html amp')
  const { text } = await pruneFiles({ ...filesOf({ body: '<p>x</p>', css: CSS }), 'amp.html': amp }, options)
  expect(['amp.html', 'index.html'].map((path) => /<script|<noscript/.test(text(path)))).toEqual([false, true])
})

test('a UTF-16 page runs our scripts, and reads the full copy of its <style>', async () => {
  const head = `<link rel="stylesheet" href="style.css"><style>${CSS}</style>`
  const files = {
    'index.html': Buffer.from(`\ufeff${page('<p id="t">é</p>', head)}`, 'utf16le'),
    'style.css': '\ufeffp{opacity:.5} p:hover{opacity:1}',
  }
  const { after } = await pruneFiles(files, options)
  expect(after['index.html'].toString('utf16le')).toMatch(/<style data-unladen .*unladen-guard-/s)
  // As most hosts do, it names no encoding.
  const types = { html: 'text/html', css: 'text/css', js: 'text/javascript' }
  const answer = (path, response) =>
    path in after && response.writeHead(200, { 'content-type': types[path.split('.').at(-1)] }).end(after[path])
  const { tab, expectRepair } = await visit(after, { answer })
  expect(await tab.evaluate(`[document.querySelector('link').media, getComputedStyle(t).opacity]`)).toEqual(['', '0.5'])
  await expectRepair()
})

test('without a browser in the build, the guard recovers from each case that only a browser finds', async () => {
  const other = await serveFiles({ tags: `t.className = 'tagged'` })
  onTestFinished(other.close)
  const load = (url) => `document.head.append(Object.assign(document.createElement('script'), { src: ${url} }))`
  const cases = {
    computed: `t.className = atob('${btoa('computed')}')`,
    'en-US': 't.classList.add(navigator.language)',
    fetched: load(`atob('${btoa('/w.js')}')`),
    answered: `fetch('/api/banner').then(async (response) => (t.className = await response.text()))`,
    tagged: load(`'${other.origin}/tags?id=' + 7`),
  }
  const names = Object.keys(cases)
  const files = { 'style.css': `${names.map((name, index) => `.${name}{order:${index + 1}}`).join('')}${UNUSED}` }
  for (const [index, name] of names.entries())
    files[`${index}.html`] = page(`<p id="t">x</p><script>${cases[name]}</script>`)
  const { after, pruned } = await pruneFiles(files, { ...options, browser: false })
  expect(pruned('style.css')).toBe('')

  const { origin, close } = await serveFiles({ ...after, 'w.js': `t.className = 'fetched'`, 'api/banner': 'answered' })
  onTestFinished(close)
  for (const index of names.keys()) {
    // A tab of its own, so that it does not start with another page's miss.
    const tab = await browser.newPage({ locale: 'en-US' })
    onTestFinished(() => tab.close())
    await tab.goto(`${origin}/${index}.html`)
    await tab.waitForFunction(`getComputedStyle(t).order === '${index + 1}'`)
  }
})

import { expect, test } from 'vitest'
import { sriHashOf } from '#shared/support/hash'
import { updateUrlsAndHashes } from './update-references.ts'
import { rewriteHrefs } from './sheet-urls.ts'

const LINK = '<link rel=stylesheet href="css/style.css">'

/** The files once css/style.css has been pruned to `css`. */
function after(given, css = '.a{top:0}', more = {}) {
  const files = { 'index.html': LINK, 'css/style.css': '.a{top:0}.b{top:0}.c{top:0}', ...given }
  const read = (path) => (path in files ? Buffer.from(files[path]) : undefined)
  const site = { base: '/', files: Object.keys(files).sort(), read, ...more }
  const { contents } = updateUrlsAndHashes(site, new Map([['css/style.css', Buffer.from(css)]]))
  return { ...files, ...Object.fromEntries([...contents].map(([path, bytes]) => [path, String(bytes)])) }
}
const marked = (text) => text.replaceAll(/unladen=[\da-f]{8}/g, 'HASH')

test.each([
  '<link rel="stylesheet" href="css/style.css?HASH">',
  "<LINK HREF = '/css/style.css?HASH' rel=preload as=style>",
  '<link rel=stylesheet href=css/style.css?HASH>',
  '<link title="a > href=b" data-href="css/style.css" href="css/style.css?v=3f9a1c7e&amp;HASH#top">',
  '<base href="/css/"><noscript><link rel=stylesheet href="style.css?HASH"></noscript>',
  '<p title=it\'s>It\'s</p><template><link rel=stylesheet href="css/style.css?HASH"></template>',
  '<style>@import url(css/style.css?HASH); @import "css/style.css?a=1&HASH" print;</style>',
  `<!-- ${LINK} --><textarea>${LINK}</textarea><p title='${LINK}'><a href="css/style.css">css/style.css</a>`,
  '<link rel=stylesheet href="https://example.com/css/style.css"><link rel=stylesheet href="css/other.css">',
])('%s', (expected) => {
  const html = expected.replaceAll(/(?:\?|&amp;|&)HASH/g, '')
  expect(marked(after({ 'index.html': html, 'css/other.css': '' })['index.html'])).toBe(expected)
})

test('the query changes with the content and only with that, and a second run replaces it', () => {
  const first = after({})['index.html']
  const second = after({}, '.a{top:0}.b{top:0}')['index.html']
  expect(second).not.toBe(first)
  expect(after({ 'about.html': LINK })['index.html']).toBe(first)
  expect(after({ 'index.html': first }, '.a{top:0}.b{top:0}')['index.html']).toBe(second)
})

test('a stylesheet that imports a pruned one gets a new URL and SRI hash too, also in a circle', () => {
  const files = { 'main.css': '@import "css/all.css";', 'css/all.css': '@import "../main.css"; @import "style.css";' }
  const html = `<link rel=stylesheet href="main.css" integrity="${sriHashOf(files['main.css'])}">`
  const [first, second] = ['.a{top:0}', '.b{top:0}'].map((css) => after({ ...files, 'index.html': html }, css))
  expect(marked(first['css/all.css'])).toBe('@import "../main.css?HASH"; @import "style.css?HASH";')
  expect(marked(first['index.html'])).toContain(`"main.css?HASH" integrity="${sriHashOf(first['main.css'])}"`)
  expect(/main\.css\?[^"]+/.exec(first['index.html'])[0]).not.toBe(/main\.css\?[^"]+/.exec(second['index.html'])[0])
})

test("a preload header and a server's code get the same URL as the page", () => {
  const files = after({ _headers: '/*\n  Link: </css/style.css>; rel=preload; as=style' })
  expect(files['_headers']).toContain(`</${/css\/[^"]+/.exec(files['index.html'])[0]}>;`)
  const code = String.raw`f('<link href=\"/a.css\">', { href: "/a.css" }, new Set(["/a.css"]))`
  expect(rewriteHrefs(code, (href) => `${href}?q`)).toBe(code.replace('css\\', 'css?q\\').replace('css" ', 'css?q" '))
})

test.each([
  [{ 'app.js': `document.querySelector('link[href="css/style.css"]')` }, false],
  [{ 'sw.js': `cache.addAll(['/css/style.css'])` }, false],
  [{ 'app.js': `$('link[href$=".css"]')` }, false],
  [{ 'app.js': `sheets.filter((sheet) => sheet.href?.endsWith('.css'))` }, false],
  [{ 'about.html': `<button onclick="theme.href = 'css/style.css'">` }, false],
  [{ 'about.html': `<script>load('css/style.css')</script>` }, false],
  [{ 'app.js': `a.style.cssText = 'my-style.css'; path.endsWith('.css')` }, true],
  [{ 'about.html': '<script></script><p>Edit style.css</p>' }, true],
])('beside %o, the link gets a query: %s', (files, hasQuery) => {
  expect(after(files)['index.html'].includes('?unladen=')).toBe(hasQuery)
})

test('a name with a hash that we recompute needs no query', () => {
  const html = after({}, '.a{top:0}', { hashes: new Map([['css/style.css', 'style']]) })['index.html']
  expect(html).toMatch(/href="css\/(?!style)\w{5}\.css">/)
})

test.each([
  ['<title>Voilà – 日本</title><link rel=stylesheet href="css/style.css?HASH">'],
  ['<link rel=stylesheet href=voilà/../css/style.css?HASH>'],
  ['<link rel=stylesheet href="日本/all.css?HASH">'],
  ['<base href="日本/"><link rel=stylesheet href="all.css?HASH">'],
])('text beyond ASCII survives, and may be in a URL: %s', (expected) => {
  const files = { 'index.html': expected.replace('?HASH', ''), '日本/all.css': '@import "../css/style.css";' }
  expect(marked(after(files)['index.html'])).toBe(expected)
})

test('a preload header gets the query where a byte of its URL looks like a space', () => {
  const files = {
    'voilà/all.css': '@import "../css/style.css";',
    _headers: '/*\n  Link: </voilà/all.css>; rel=preload',
  }
  expect(marked(after(files)['_headers'])).toContain('</voilà/all.css?HASH>')
})

test('a script is seen to name a stylesheet whose name is not ASCII', () => {
  const html = '<link rel=stylesheet href="thème.css">'
  const files = { 'index.html': html, 'thème.css': '@import "css/style.css";' }
  expect(after(files)['index.html']).not.toBe(html)
  expect(after({ ...files, 'app.js': `load('thème.css')` })['index.html']).toBe(html)
})

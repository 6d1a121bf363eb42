// What real sites have in their heads: a page paints before its files arrive, and then works as it was written.
import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { build } from 'vite'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { readFolder, tempFolder } from '#shared/testing/folders'
import { launchBrowser } from '../../../testing/browser.mjs'
import { suiteCommand } from '../../../testing/command.mjs'
import { serve } from '../../../testing/serve.mjs'
import { FILES } from './testing/site.ts'
import unladen from './vite.ts'

const SITE = 'https://shop.example'
const FONTS = 'https://fonts.googleapis.com/css2?family=Lato&display=swap'
const ICONS = 'https://fonts.googleapis.com/css?family=Lato:400,700|Material+Icons+Round'
const KIT = 'https://cdn.jsdelivr.net/npm/kit@1.2.3/kit'
/** `.open` matches only once the page's script has run, so it is not critical. */
const CSS = `p{order:1} p.open{order:2}\n${FILES['site.css']}`
const APP = `if (location.hash) t.className = 'open'; window.seen = getComputedStyle(t).order`
const ELSEWHERE = {
  [FONTS]: '@font-face{font-family:Lato;src:local(Arial)}',
  [ICONS]: '.material-icons-round{font:24px/1 "Material Icons Round";display:inline-block;white-space:nowrap}',
  [`${KIT}.css`]: CSS,
  [`${KIT}.js`]: `var kit = { fold: function (menu) { menu.className = 'folding' } }`,
}
const SRI = `integrity="sha384-${createHash('sha384').update(CSS).digest('base64')}" crossorigin="anonymous"`

const link = (href, more = '') => `<link rel="stylesheet" href="${href}" ${more}>`
const script = (src) => `<script src="${src}"></script>`
const page = (head, app = 'app.js') =>
  `<!doctype html><html><head><meta charset="utf-8"><title>Shop</title>${head}</head><body><p id="t">Emma</p>${script(app)}</body></html>`
const siteWith = (head, files) => ({ 'index.html': page(head), 'a.css': CSS, 'app.js': APP, ...files })
const typeOf = (url) => (url.endsWith('.js') ? 'text/javascript' : /css/.test(url) ? 'text/css' : 'text/html')

const ON_OTHER_HOSTS = {
  'a web font service': siteWith(link(FONTS) + link('a.css')),
  'an import of a web font service': siteWith(link('a.css'), { 'a.css': `@import url("${FONTS}");${CSS}` }),
  'such an import in a style element': siteWith(`<style>@import url(${FONTS});p{order:3}</style>${link('a.css')}`),
  'a stylesheet on a CDN': siteWith(link(`${KIT}.css`)),
  'one with an SRI value': siteWith(link(`${KIT}.css`, SRI)),
  'a script on a CDN in the head': siteWith(link('a.css') + script(`${KIT}.js`)),
}
const LIBRARIES = Array.from({ length: 10 }, (_, index) => `lib-${index}.js`)
const OF_THE_SITE = {
  'a link with an id, and an attribute by which a framework tracks it': siteWith(
    link('a.css', 'id="theme-css" data-precedence="next"'),
    { 'app.js': `${APP}; window.tracked = document.querySelectorAll('link[data-precedence]').length` },
  ),
  "the site's own host in each URL": siteWith(`<link rel="canonical" href="${SITE}/">${link(`${SITE}/a.css`)}`),
  'a script that reads the rules': siteWith(link('a.css'), {
    'app.js': `${APP}; for (const sheet of document.styleSheets) window.rules = [...sheet.cssRules]`,
  }),
  'a script that writes to a style of its own': siteWith(link('a.css'), {
    'app.js': `${APP}; document.head.appendChild(document.createElement('style')).sheet.insertRule('i{top:0}')`,
  }),
  'a theme switch that nothing calls': siteWith(link('a.css'), {
    'app.js': `${APP}; function light() { document.querySelector('link[title="light"]').disabled = false }`,
  }),
  'a loop over the script tags': siteWith(link('a.css') + script('lib.js'), {
    'lib.js': `function load(url) { var tags = document.getElementsByTagName('script')
      for (var i = 0; i < tags.length; i++) if (tags[i].getAttribute('src') == url) return tags[i] }`,
  }),
  'a theme script below ten libraries': siteWith(
    `${link('a.css')}${LIBRARIES.map(script).join('')}<script>document.documentElement.className = localStorage.theme || 'light'</script>`,
    Object.fromEntries(LIBRARIES.map((name, index) => [name, `var lib${index} = {}`])),
  ),
  'a block that is not closed': siteWith(link('a.css'), { 'a.css': `${CSS} @media screen { i { top: 0` }),
  'tags for link previews after the stylesheet': siteWith(`${link('a.css')}<meta property="og:title" content="Shop">`),
}

let browser
beforeAll(async () => void (browser = await launchBrowser()))
afterAll(() => browser.close())

async function startMirror() {
  const requests = []
  const mirror = await serve((request, response) => {
    const url = `https:/${request.url}`
    requests.push(url)
    response.writeHead(url in ELSEWHERE ? 200 : 404, { 'content-type': typeOf(url) }).end(ELSEWHERE[url])
  })
  onTestFinished(mirror.close)
  vi.stubEnv('UNLADEN_MIRROR', mirror.origin).stubEnv('UNLADEN_OFFLINE', '')
  onTestFinished(() => void vi.unstubAllEnvs())
  return requests
}

const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]))

async function runCommand(files, ...flags) {
  const cwd = tempFolder({ 'node_modules/.keep': '', ...inFolder('site', files) })
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [suiteCommand, 'site', ...flags], { cwd })
  return { files: readFolder(join(cwd, 'site')), printed: stdout + stderr }
}

async function runVite({ 'index.html': html, ...others }, options) {
  const root = tempFolder({ 'node_modules/.keep': '', 'index.html': html, ...inFolder('public', others) })
  await build({ root, configFile: false, logLevel: 'silent', plugins: [unladen(options)] })
  return { files: readFolder(join(root, 'dist')) }
}

/** @param read An expression, whose values at first paint and after loading are returned. */
async function expectEarlyPaint({ files }, read = '0') {
  const tab = await browser.newPage()
  onTestFinished(() => tab.close())
  let release
  const released = new Promise((resolve) => (release = resolve))
  const errors = []
  tab.on('pageerror', (error) => errors.push(error.message))
  await tab.route('**', async (route) => {
    const url = route.request().url()
    const path = url.replace(`${SITE}/`, '') || 'index.html'
    if (path !== 'index.html') await released
    const headers = { 'content-type': typeOf(path), 'access-control-allow-origin': '*' }
    await route.fulfill({ body: ELSEWHERE[decodeURI(url)] ?? files[path] ?? '', headers })
  })
  await tab.goto(`${SITE}/#open`, { waitUntil: 'commit' })
  const hasPainted = () => tab.evaluate(`performance.getEntriesByName('first-contentful-paint').length > 0`)
  await expect.poll(hasPainted, { timeout: 20_000 }).toBe(true)
  expect(await tab.evaluate('[getComputedStyle(t).order, window.seen]')).toEqual(['1', undefined])
  const early = await tab.evaluate(read)

  release()
  await tab.waitForLoadState('load')
  const leftOver = `document.querySelectorAll('[data-unladen-critical], [data-unladen-media], body [data-unladen]').length`
  expect([await tab.evaluate(`[seen, ${leftOver}]`), errors]).toEqual([['2', 0], []])
  return [early, await tab.evaluate(read)]
}

describe.for([
  ['the command', runCommand, { ...ON_OTHER_HOSTS, ...OF_THE_SITE }],
  ['Vite', runVite, ON_OTHER_HOSTS],
])('after %s', ([, run, sites]) => {
  test.for(Object.entries(sites))('a page with %s paints before its files arrive', async ([, files]) => {
    const requests = await startMirror()
    await expectEarlyPaint(await run(files))
    expect(requests).toEqual(files['index.html'].match(/https:\/\/cdn[^"]+/g) ?? [])
  })
})

test('the icons of a web font service keep their place, and their names are not shown', async () => {
  const site = siteWith(link(ICONS) + link('a.css'), { 'a.css': `${CSS} b{font-family:"Material Icons Round",serif}` })
  site['index.html'] = site['index.html'].replace('</p>', '<i class="material-icons-round">home</i><b>done</b></p>')
  const icons = `[...t.children].map((icon) => [icon.offsetWidth, getComputedStyle(icon).webkitTextFillColor])`
  const [early, late] = await expectEarlyPaint(await runCommand(site), icons)
  expect(late.map(([, color]) => color)).toEqual(['rgb(0, 0, 0)', 'rgb(0, 0, 0)'])
  expect(early).toEqual(late.map(([width]) => [width, 'rgba(0, 0, 0, 0)']))
})

test('text that has been painted does not vanish while its web font loads', async () => {
  const icons = '@font-face{font-family:Pictures;src:url(late.woff2)} i{font-family:Pictures}'
  const site = siteWith(link(FONTS) + link('a.css'), { 'a.css': `${CSS} p{font-family:Shop,serif} ${icons}` })
  site['index.html'] = site['index.html'].replace('</p>', '<i>x</i></p>')
  const { files } = await runCommand(site)
  const tab = await browser.newPage()
  onTestFinished(() => tab.close())
  let release
  const released = new Promise((resolve) => (release = resolve))
  await tab.route('**', async (route) => {
    const url = route.request().url()
    const path = url.replace(`${SITE}/`, '') || 'index.html'
    if (url.endsWith('.woff2')) return
    if (url === FONTS) await released
    const body = url === FONTS ? '@font-face{font-family:Shop;src:url(late.woff2)}' : files[path]
    await route.fulfill({ body, contentType: typeOf(path) })
  })
  // Playwright's own screenshot waits for the fonts.
  const devtools = await tab.context().newCDPSession(tab)
  const clip = { x: 0, y: 0, width: 45, height: 40, scale: 1 }
  const look = async () => (await devtools.send('Page.captureScreenshot', { clip })).data
  await tab.goto(SITE, { waitUntil: 'commit' })
  await tab.waitForFunction(`performance.getEntriesByName('first-contentful-paint').length > 0`)
  const early = await look()

  release()
  await tab.waitForFunction('window.seen')
  const displays = await tab.evaluate(
    '[...document.fonts].map(({ family, display }) => [family, display]).sort().join()',
  )
  expect([await look(), displays]).toEqual([early, 'Pictures,auto,Shop,swap'])
})

test('a class that a script on a CDN may set keeps its rules', async () => {
  await startMirror()
  const { files } = await runCommand(
    siteWith(link('a.css') + script(`${KIT}.js`), { 'a.css': `${CSS} .folding{top:0}` }),
  )
  const [, pruned] = Object.entries(files).find(([path]) => path.startsWith('a.unladen-'))
  expect([pruned.includes('.folding'), pruned.includes('.unused-1 ')]).toEqual([true, false])
})

test('scripts are deferred only where content is then shown sooner', async () => {
  const slow = script('https://widgets.example/slow.js')
  const { files, printed } = await runCommand(
    {
      'lib.js': 'var lib = document.readyState',
      'app.js': 'var app = 1',
      'head.html': page(script('lib.js')),
      'middle.html': page('').replace('<p', `<h1>Shop</h1>${script('lib.js')}<p`),
      'end.html': page('').replace('</p>', `</p>${script('lib.js')}`),
      'asked.html': page('').replace('<script', '<script data-unblock'),
      'slower.html': page(slow + script('lib.js')),
    },
    '--offline',
  )
  const changed = Object.keys(files).filter((path) => path.endsWith('.html') && files[path].includes(' defer'))
  expect(changed.sort()).toEqual(['asked.html', 'head.html', 'middle.html'])
  expect(printed).toContain('Left 4 script tags as written, since deferring would show nothing sooner.')
})

test('`verify` and the report work with files on a CDN, and a second run changes nothing', async () => {
  await startMirror()
  const site = siteWith(link('a.css') + script(`${KIT}.js`), {
    'a.css': `@import "${KIT}.css"; ${CSS.replace('order:1', 'top:0')}`,
  })
  const first = await runCommand(site, '--verify', '--report', 'report.html')
  await expectEarlyPaint(first)
  expect((await runCommand(first.files)).files).toEqual(first.files)
})

test('offline, no CDN is asked, and the summary says what still blocks', async () => {
  const requests = await startMirror()
  const files = siteWith(link(`${KIT}.css`) + script(`${KIT}.js`) + script('https://unpkg.com/kit@latest'))
  const { printed } = await runCommand(files, '--offline')
  await runVite(files, { offline: true })
  await runVite(files, { css: { offline: true } })
  expect(requests).toEqual([])
  expect(printed).toMatch(/still waits for these.*\n.*kit\.css +650 ms +on 1 page\. +Serve it from the site itself/)
  expect(printed).toMatch(/kit@latest .* Put a version in its URL/)
})

test('a file that the CDN does not have stays as it was, with one note', async () => {
  await startMirror()
  const site = siteWith(script(`${KIT}.min.js`))
  const { files, printed } = await runCommand(site)
  expect(files['index.html']).toContain(script(`${KIT}.min.js`))
  expect(printed.match(/could not read https.*/g)).toEqual([expect.stringContaining('the server answered 404')])
})

test('an error page tells the base that the other pages leave out', async () => {
  const { files } = await runCommand(siteWith(link('a.css'), { '404.html': page(link('/docs/a.css'), '/docs/app.js') }))
  expect(files['404.html']).toMatch(/<style data-unladen[^]*href="\/docs\/a\.unladen-\w+\.css"/)
})

test('an empty app shell with little CSS is left as it is, and no browser is started', async () => {
  const head = `${link('a.css')}<script type="module" src="app.js"></script>${script('register.js')}`
  const site = {
    'index.html': `<!doctype html><html><head><meta charset="utf-8">${head}</head><body><div id="app"></div></body></html>`,
    'a.css': 'p{order:1} .gone{order:2}',
    'app.js': `app.innerHTML = '<p>Emma</p>'`,
    'register.js': `addEventListener('load', () => navigator.serviceWorker.register('sw.js'))`,
  }
  const { files, printed } = await runCommand(site)
  expect(files).toEqual(site)
  expect(printed).toContain('(0 opened in the browser)')
})

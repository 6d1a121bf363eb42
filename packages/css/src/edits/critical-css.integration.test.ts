import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchBrowser } from '../../../../testing/browser.mjs'
import { page, pruneFiles, startHost } from '../testing/site.ts'
import { onConsole } from '../../../../testing/page-faults.mjs'

const HEAD = `<script>if (localStorage.dark) document.documentElement.className = 'dark'</script>
  <link rel="stylesheet" href="../css/one.css?v=1"><style>p{z-index:2}</style><link rel="stylesheet" media="(width > 9000px)" href="/css/wide.css">`
const SITE = {
  'docs/index.html': page('<p>x</p><script src="../app.js"></script>', HEAD),
  'other.html': page('<b></b>', '<link rel="stylesheet" href="css/one.css">'),
  'app.js': `window.open = () => document.querySelector('p').classList.add('open')`,
  'css/one.css': `@import "deep/base.css" layer(base) screen;
    p{order:1;z-index:1;background:url(../img/a.png)} p::after{content:"é</style>"} .dark p{order:5} p.open{order:9} b{order:7} .gone{order:8}`,
  'css/deep/base.css': 'p{order:3;flex-grow:4;border-image-source:image-set("b.png" 1x)}',
  'css/wide.css': 'p{flex-shrink:6}',
}

let browser
beforeAll(async () => void (browser = await launchBrowser()))
afterAll(() => browser.close())

const styleOf = (tab) =>
  tab.locator('p').evaluate((p) => {
    const { order, zIndex, flexGrow, flexShrink, backgroundImage, borderImageSource } = getComputedStyle(p)
    const urls = `${backgroundImage} ${borderImageSource}`.match(/\/[a-z/]+\.png/g)
    return { order, zIndex, flexGrow, flexShrink, urls, content: getComputedStyle(p, '::after').content }
  })
const STYLE = {
  order: '1',
  zIndex: '2',
  flexGrow: '4',
  flexShrink: '1',
  urls: ['/img/a.png', '/css/deep/b.png'],
  content: '"é</style>"',
}

test.each([
  ['no policy', '', {}],
  ['a policy in a <meta>', `<meta http-equiv="Content-Security-Policy" content="default-src 'self' 'nonce-n'">`, {}],
  ['a policy in a header', '', { 'content-security-policy': "default-src 'self' 'nonce-n'" }],
])('a page is styled before its sheets arrive, and the same after, with %s', async (_name, meta, headers) => {
  const html = page(
    '<p>x</p><script src="../app.js"></script>',
    meta + HEAD.replaceAll(/<(script|style)>/g, '<$1 nonce="n">'),
  )
  const { after, text, warnings } = await pruneFiles({ ...SITE, 'docs/index.html': html }, { inline: true })
  expect(warnings).toEqual([])
  expect(text('docs/index.html')).toContain('.dark p{order:5}')
  expect(text('docs/index.html')).not.toMatch(/order:[789]/)

  const { origin } = await startHost(after, headers)
  const tab = await browser.newPage()
  const held = []
  const violations = []
  onConsole(tab, (message) => /Content Security Policy/.test(message.text()) && violations.push(message.text()))
  await tab.route('**/one.css*', (route) => void held.push(route))
  await tab.goto(`${origin}/docs/index.html`, { waitUntil: 'commit' })
  await tab.waitForFunction(`document.querySelector('p')`)
  expect(await styleOf(tab)).toEqual(STYLE)

  await expect.poll(() => held.length).toBeGreaterThan(0)
  await tab.unrouteAll({ behavior: 'ignoreErrors' })
  await tab.waitForLoadState()
  expect(await styleOf(tab)).toEqual(STYLE)
  await tab.evaluate(() => window.open())
  expect(await styleOf(tab)).toEqual({ ...STYLE, order: '9' })
  expect(violations).toEqual([])
})

test('with scripts off the sheets apply, and a second run changes nothing', async () => {
  const { after } = await pruneFiles(SITE, { inline: true })
  const { origin } = await startHost(after)
  const tab = await browser.newPage({ javaScriptEnabled: false })
  await tab.goto(`${origin}/docs/index.html`)
  await tab.locator('p').evaluate((p) => p.classList.add('open'))
  expect(await styleOf(tab)).toEqual({ ...STYLE, order: '9' })
  expect((await pruneFiles(after, { inline: true })).after).toEqual(after)
})

test('a sheet whose first rules cannot be told goes on blocking', async () => {
  const files = { 'index.html': page('<p></p>'), 'style.css': '@import "https://fonts.example/a.css";p{top:0}' }
  const { text, notes } = await pruneFiles(files, { inline: true })
  expect([text('index.html'), notes]).toEqual([
    files['index.html'],
    [expect.stringContaining('style.css: still blocks first paint')],
  ])
})

test('`verify` passes a right result, and names what a wrong one changes', async () => {
  const files = {
    ...SITE,
    'app.js': `setInterval(() => (document.querySelector('p').style.top = Date.now() % 99 + 'px'), 5)`,
  }
  await pruneFiles(files, { verify: true })
  const wrong = { verify: true, labels: { docs: 'docs/**' }, remove: 'docs', pages: 'docs/*.html', keep: '.never' }
  const imported = {
    ...files,
    'css/one.css': '@import "deep/base.css"; .gone{top:0}',
    'css/deep/base.css': '@media (width < 400px){p::before{content:"";order:3}}',
  }
  await expect(
    pruneFiles(
      { ...imported, 'docs/index.html': page('<p></p>', '<link rel="stylesheet" href="../css/one.css">') },
      wrong,
    ),
  ).rejects.toThrow('docs/index.html at 375 px: `content` of p::before would change')
})

describe('if our code does not run, the page is as it was written', () => {
  const files = {
    'index.html': page(
      '<p id="t">x</p>',
      '<link rel="stylesheet" href="style.css"><script defer src="app.js"></script>',
    ),
    'style.css': 'p{order:1} .open{width:7px}',
    'app.js': `if (location.hash) { t.className = 'open'; window.width = t.offsetWidth }`,
  }

  test.for([
    `script-src 'self'`,
    `style-src 'self'`,
    `default-src 'self'`,
    `style-src 'self' 'unsafe-inline'; require-trusted-types-for 'script'`,
  ])('under %s', async (policy) => {
    const { after, text } = await pruneFiles(files, { inline: true, browser: false })
    expect(text('index.html')).toContain('data-unladen-critical')
    const slowly = (_request, response) =>
      setTimeout(() => response.writeHead(200, { 'content-type': 'text/css' }).end(after['style.css']), 300)
    const { origin } = await startHost({ ...after, 'style.css': slowly }, { 'content-security-policy': policy })
    const tab = await browser.newPage()
    await tab.addInitScript(`firstPainted = new Promise(function look(done) {
        requestAnimationFrame(() => (window.t ? done(getComputedStyle(t).order) : look(done))) })`)
    await tab.goto(`${origin}/#go`)
    expect(await tab.evaluate('Promise.all([firstPainted, width])')).toEqual(['1', 7])
  })
})

test('scripts wait under a policy of nonces alone, which refuses our import', async () => {
  const head = '<link rel="stylesheet" href="style.css" nonce="n">'
  const body = `<p id="t">x</p><script nonce="n">if (location.hash) { t.className = 'open'; window.width = t.offsetWidth }</script>`
  const { after, text } = await pruneFiles(
    { 'index.html': page(body, head), 'style.css': '.open{width:7px}' },
    { inline: true },
  )
  expect(text('index.html')).toContain('data-unladen-critical')
  const slowly = (_request, response) =>
    setTimeout(() => response.writeHead(200, { 'content-type': 'text/css' }).end(after['style.css']), 300)
  const { origin } = await startHost(
    { ...after, 'style.css': slowly },
    { 'content-security-policy': `default-src 'nonce-n'` },
  )
  const tab = await browser.newPage()
  await tab.goto(`${origin}/#go`)
  expect(await tab.evaluate('width')).toBe(7)
})

test.for([
  ['swap', false],
  ['optional', false],
  ['block', true],
])('a face with `font-display: %s` is inlined: %s', async ([display, isInlined]) => {
  const css = `@font-face{font-family:Own;src:url(own.woff2);font-display:${display}} p{font-family:Own}`
  const { text } = await pruneFiles(
    { 'index.html': page('<p>x</p>'), 'style.css': css },
    { inline: true, browser: false },
  )
  expect([text('index.html').includes('p{font-family:Own}'), text('index.html').includes('@font-face')]).toEqual([
    true,
    isInlined,
  ])
})

import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchBrowser } from '../../../../e2e/support/browser.mjs'
import { page, pruneFiles, startHost } from '../testing/site.ts'
import { onConsole } from '../../../../e2e/support/page-faults.mjs'

const HEAD = `<script>if (localStorage.dark) document.documentElement.className = 'dark'</script>
  <link rel="stylesheet" href="../css/one.css?v=1"><style>p{z-index:2}</style><link rel="stylesheet" media="(width > 9000px)" href="/css/wide.css">`
const SITE = {
  'docs/index.html': page('<p></p><script src="../app.js"></script>', HEAD),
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
    '<p></p><script src="../app.js"></script>',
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
  await tab.goto(`${origin}/docs/index.html`, { waitUntil: 'domcontentloaded' })
  await tab.evaluate(() => new Promise(requestAnimationFrame))
  expect(await styleOf(tab)).toEqual(STYLE)

  await expect.poll(() => held.length).toBe(1)
  await held[0].continue()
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

test("a sheet is switched on too when a router adds it from another page's head", async () => {
  const files = { ...SITE, 'other.html': page('<p></p>', '<link rel="stylesheet" href="/css/wide.css">') }
  const { origin } = await startHost((await pruneFiles(files, { inline: true })).after)
  const tab = await browser.newPage()
  await tab.goto(`${origin}/docs/index.html`)
  await tab.evaluate(async () => {
    const other = new DOMParser().parseFromString(await (await fetch('/other.html')).text(), 'text/html')
    document.head.append(other.querySelector('link'))
  })
  await expect.poll(async () => (await styleOf(tab)).flexShrink, { timeout: 20_000 }).toBe('6')
})

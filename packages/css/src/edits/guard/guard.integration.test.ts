import { createHash } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../../../../../testing/browser.mjs'
import { inPageScript } from '../../support/in-page-script.ts'
import { integrityOf } from '../../testing/builds.ts'
import { FULL_LINK, isFullSheet, serveFiles, UNUSED } from '../../testing/guarded-site.ts'
import { filesOf, ordersIn, page, pruneFiles, readFolder, tempFolder, withoutQueries } from '../../testing/site.ts'
import { onConsole } from '../../../../../testing/page-faults.mjs'

const CSS = `p{z-index:7} .late{order:1} ${UNUSED}`
const SITE = filesOf({ body: '<p id="t">x</p>', css: CSS })
const guard = true

let browser, plain
beforeAll(async () => void ([browser, plain] = await Promise.all([launchBrowser(), pruneFiles(SITE, { guard })])))
afterAll(() => browser.close())

async function visit(files, { path = '/', context, ...serving } = {}) {
  const server = await serveFiles(files, serving)
  const tab = await browser.newPage(context)
  onTestFinished(() => (server.close(), tab.close()))
  const complaints = []
  onConsole(
    tab,
    (message) => /Content Security Policy|integrity/.test(message.text()) && complaints.push(message.text()),
  )
  tab.on('pageerror', (error) => complaints.push(error.message))
  await tab.addInitScript(`misses = []; addEventListener('unladen:miss', ({ detail }) => misses.push(detail))`)
  if (path) await tab.goto(server.origin + path)
  const style = (name) => tab.locator('#t').evaluate((t, name) => getComputedStyle(t)[name], name)
  async function expectMend() {
    expect(server.requests.filter(isFullSheet)).toEqual([])
    await tab.evaluate(`t.className = 'late'`)
    await expect.poll(() => style('order'), { timeout: 20_000 }).toBe('1')
  }
  return { ...server, tab, complaints, style, expectMend }
}

const withLate = (files) => ({
  ...files,
  'index.html': String(files['index.html']).replace('id="t"', 'id="t" class="late"'),
})

test('the script is within 2.05 kB, the summary counts it, and with `guard: false` no page gains one', async () => {
  expect(gzipSync(inPageScript('guard')).length).toBeLessThanOrEqual(2050)
  expect(plain.guard.bytes).toBe(plain.after[plain.guard.file].length + inPageScript('guard-init').length)
  const file = expect.stringMatching(/^style\.unladen-[\da-f]{8}\.css$/)
  expect(plain.sheets).toMatchObject([{ file, whole: 'style.css', watched: 2 }])
  expect([plain.text('style.css'), plain.pruned('style.css').trim()]).toEqual([CSS, 'p{z-index:7}'])
  expect(withoutQueries((await pruneFiles(SITE)).text('index.html'))).toBe(SITE['index.html'])
})

test('a miss is reported once, by a name that `keep` takes; other names are none', async () => {
  const css = `p{z-index:7} .md\\:late, .md\\:late b{order:1} [data-to="a b"]{order:2} [href^=tel]{order:3} #one{order:4} [inert]{order:5} x-key{order:6} ${UNUSED}`
  const site = filesOf({ body: '<p id="t">x</p>', css })
  const { after } = await pruneFiles(site, { guard })
  const actions = [
    `className = 'md:late'`,
    `dataset.to = 'a b'`,
    `setAttribute('href', 'tel:1')`,
    `id = 'one'`,
    `inert = true`,
    `innerHTML = '<x-key>'`,
  ]
  const { tab, origin, requests } = await visit(after)
  await tab.evaluate(
    `t.className = 'nevermore lately'; t.dataset.to = 'a'; t.innerHTML = '<i></i>'; new Promise(requestAnimationFrame)`,
  )
  expect([await tab.evaluate('misses'), requests.filter(isFullSheet)]).toEqual([[], []])
  const reported = []
  for (const act of actions) {
    await tab.evaluate('sessionStorage.clear()')
    await tab.reload()
    reported.push(...(await tab.evaluate(`t.${act}; new Promise(requestAnimationFrame).then(() => misses)`)))
  }
  const names = ['.md:late', '[data-to=a b]', '[href=tel:1]', '#one', '[inert]', 'x-key']
  expect(reported).toEqual(names.map((name) => ({ name, sheet: `${origin}/style.css` })))
  expect(ordersIn((await pruneFiles(site, { guard, keep: names })).pruned('style.css'))).toEqual([1, 2, 3, 4, 5, 6])
})

test('a class that is kept causes no miss, although the others of its prefix are watched', async () => {
  const tones = Array.from({ length: 60 }, (_, index) => `.text-bg-${index}{order:${index}}`).join('')
  const site = filesOf({ body: '<p id="t">x</p>', css: tones + UNUSED })
  const { after } = await pruneFiles(site, { guard, keep: ['text-bg-1', /^text-bg-2$/] })
  const { tab } = await visit(after)
  const missesAfter = (names) =>
    tab.evaluate(`t.className = '${names}'; new Promise(requestAnimationFrame).then(() => misses.length)`)
  expect([await missesAfter('text-bg-1 text-bg-2'), await missesAfter('text-bg-unheard-of')]).toEqual([0, 1])
})

test('the pruned stylesheet stays while the whole one fails, and that is tried again', async () => {
  let failures = 0
  const answer = (path, response) => isFullSheet(path) && failures++ < 2 && response.writeHead(503).end()
  const { tab, expectMend } = await visit(plain.after, { answer })
  await tab.evaluate(
    `painted = new Set(); (function look() { painted.add(getComputedStyle(t).zIndex); requestAnimationFrame(look) })()`,
  )
  await expectMend()
  expect([failures, await tab.evaluate('[...painted]')]).toEqual([3, ['7']])
})

test('a page is painted while the guard is on its way; after a miss the next is painted whole, with no new miss', async () => {
  const held = {}
  const gate = new Promise((resolve) => (held.open = resolve))
  const slowly = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
  const answer = async (path) =>
    void (path.includes('unladen-guard') ? await gate : isFullSheet(path) && (await slowly(300)))
  const { tab, origin, style } = await visit(withLate(plain.after), { answer, path: '' })
  await tab.addInitScript(`firstPainted = new Promise(function look(done) {
    requestAnimationFrame(() => (window.t ? done(getComputedStyle(t).order) : look(done))) })`)
  await tab.goto(origin, { waitUntil: 'domcontentloaded' })
  expect(await tab.evaluate('firstPainted')).toBe('0')
  held.open()
  await expect.poll(() => style('order'), { timeout: 20_000 }).toBe('1')

  await tab.goto(`${origin}/?next`)
  expect(await tab.evaluate('Promise.all([firstPainted, misses, document.styleSheets.length])')).toEqual(['1', [], 2])
})

test('after a miss, a page that has the sheet switched off does not start with the whole one on', async () => {
  const off = plain.text('index.html').replace(/href="style\.unladen[^"]*"/, '$& disabled')
  const answer = (path) => path.includes('unladen-guard') && tab.url().endsWith('off.html') && new Promise(() => {})
  const { tab, origin, style, expectMend } = await visit({ ...plain.after, 'off.html': off }, { answer, path: '' })
  await tab.goto(origin)
  await expectMend()
  await tab.goto(`${origin}/off.html`, { waitUntil: 'domcontentloaded' })
  await tab.waitForFunction(`document.querySelector('${FULL_LINK}').sheet`)
  expect(await style('zIndex')).toBe('auto')
})

test('with scripts off, the page has the whole sheet', async () => {
  const { style } = await visit(withLate(plain.after), { context: { javaScriptEnabled: false } })
  expect(await style('order')).toBe('1')
})

test('with scripts off, a later stylesheet overrides an original whose link has to end the head', async () => {
  const html = `<!doctype html><link rel="stylesheet" href="style.css"><meta charset="utf-8"><style>p{z-index:8}</style><p id="t">x`
  const { after } = await pruneFiles({ ...SITE, 'index.html': html }, { guard })
  const { style } = await visit(withLate(after), { context: { javaScriptEnabled: false } })
  expect([await style('order'), await style('zIndex')]).toEqual(['1', '8'])
})

test.for([
  ['a link', '<link rel="stylesheet" href="style_1a2b.css">', undefined],
  [
    "a link to a bundler's file",
    '<link rel="stylesheet" href="style_1a2b.css">',
    new Map([['style_1a2b.css', '1a2b']]),
  ],
  ['a <style>', `<style>${CSS}</style>`, undefined],
])('with scripts off, %s in the body overrides what stands above it', async ([, tag, hashes]) => {
  const files = { 'index.html': page(`<style>[id=t]{order:2}</style>${tag}<p id="t">x</p>`), 'style_1a2b.css': CSS }
  const { after, notes } = await pruneFiles(files, { guard }, undefined, { hashes })
  const { style } = await visit(withLate(after), { context: { javaScriptEnabled: false } })
  expect(await style('order')).toBe('1')
  expect(notes).toContainEqual(expect.stringContaining('in its body'))
})

test('a short page is ready before its first frame, unless the parser has to wait for a file', async () => {
  const head = '<link rel="stylesheet" href="style.css"><script src="head.js"></script>'
  // The parser gives up its turn after so long a script.
  const busy = '<p id="t">x</p><script>for (const end = Date.now() + 40; Date.now() < end;);</script>'.repeat(2)
  const files = {
    'style.css': CSS,
    'head.js': 'requestAnimationFrame(() => (window.atFirstFrame = document.readyState))',
    'end.js': '',
    'index.html': page(`${busy}<p>y</p>`, head),
    'waits.html': page(`${busy}<script src="end.js"></script>`, head),
  }
  const { after } = await pruneFiles(files, { guard })
  const { tab, origin } = await visit(after, { answer: (path) => path === 'end.js' && new Promise(() => {}) })
  const stateAtFirstFrame = async () => (await tab.waitForFunction('window.atFirstFrame')).jsonValue()
  expect(await stateAtFirstFrame()).not.toBe('loading')
  expect(await tab.locator('link').count()).toBe(1)
  await tab.goto(`${origin}/waits.html`, { waitUntil: 'commit' })
  expect(await stateAtFirstFrame()).toBe('loading')
})

describe('under a policy', () => {
  const link = `<link rel="stylesheet" href="style.css" integrity="${integrityOf(CSS)}" nonce="n">`
  const own = `'sha256-${createHash('sha256').update('own = 1').digest('base64')}'`
  const meta = (policy) => `<meta http-equiv="Content-Security-Policy" content="${policy}">`
  const script = '<script>own = 1</script>'

  test.each([
    ['of nonces in a header', link, { policy: `default-src 'nonce-n'` }],
    ["of 'self' in a header, with no inline script", link, { policy: `default-src 'self'`, guard: 'external' }],
    ['of hashes in a <meta>', meta(`script-src ${own}; style-src 'self'`) + script + link, {}],
    ["of 'self' in a <meta>", meta(`default-src 'self'`) + link, {}],
    [
      'of hashes in a file of the host',
      `${script}<link rel="stylesheet" href="style.css">`,
      { file: `/*\n  Content-Security-Policy: script-src ${own}\n` },
    ],
  ])('%s', async (_name, head, { policy, file = '', ...options }) => {
    const { after, text } = await pruneFiles(
      { ...SITE, 'index.html': page('<p id="t">x</p>', head), _headers: file },
      { guard, ...options },
    )
    policy ??= /Policy: (.*)/.exec(text('_headers'))?.[1]
    const { tab, complaints, expectMend } = await visit(after, {
      headers: policy && { 'content-security-policy': policy },
    })
    await expectMend()
    expect(complaints).toEqual([])
    if (head.includes('integrity')) expect(await tab.locator(FULL_LINK).getAttribute('integrity')).toMatch(/^sha256-/)
  })

  test('in a header, with the hash that a <style> had before it was pruned', async () => {
    const { after, text } = await pruneFiles(
      { 'index.html': page('<p id="t">x</p>', `<style>${CSS}</style>`) },
      { guard },
    )
    expect(text('index.html')).not.toContain(UNUSED)
    const policy = `default-src 'self' 'sha256-${createHash('sha256').update(CSS).digest('base64')}'`
    const { style } = await visit(after, { headers: { 'content-security-policy': policy } })
    await expect.poll(() => style('zIndex'), { timeout: 20_000 }).toBe('7')
  })

  test("of 'self' in a header, which refuses the inline script", async () => {
    await (await visit(plain.after, { headers: { 'content-security-policy': `default-src 'self'` } })).expectMend()
  })
})

test('with `inline`, from a folder, under another path than it was built for, and in a page with no head', async () => {
  const html = '<!doctype html><meta charset=utf-8><link rel=stylesheet href="../css/a b.css?v=1"><p id=t>x'
  const { after } = await pruneFiles({ 'docs/index.html': html, 'css/a b.css': CSS }, { guard, inline: true })
  const moved = Object.fromEntries(Object.entries(after).map(([path, bytes]) => [`v2/${path}`, bytes]))
  await (await visit(moved, { path: '/v2/docs/' })).expectMend()
})

test('`observed` removes what a script could use despite missing evidence, and keeps what is made of seen names', async () => {
  const js = `onclick = (event) => event.isTrusted && (t.className = 'late'); fetch('gone.json'); null.x`
  const css = `${CSS} p + p{order:2} @keyframes spare{to{order:3}}`
  const { pruned, warnings, notes } = await pruneFiles(filesOf({ body: '<p id="t">x</p>', css, js }), {
    guard,
    evidence: 'observed',
  })
  expect([ordersIn(pruned('style.css')), warnings]).toEqual([[2, 3], []])
  expect(notes).toEqual([expect.stringMatching(/^index\.html: .* the guard covers .* To make misses rarer/)])
})

test('the report shows what is watched, and counts a custom property as gone with its rule', async () => {
  const site = filesOf({ body: '<p></p>', css: `p{--stays:1} ${UNUSED}` })
  const root = tempFolder()
  await pruneFiles(site, { guard, report: 'report.html' }, root)
  const { tab } = await visit(readFolder(root), { path: '/report.html' })
  expect(await tab.locator('#guard').innerText()).toMatch(/style\.unladen-\w+\.css\s+1 name watched/)
  expect(await tab.locator('[data-filter=verdict][value=unused]').innerText()).toContain('2 selectors')
})

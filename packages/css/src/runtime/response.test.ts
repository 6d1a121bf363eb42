import { createHash } from 'node:crypto'
import { brotliCompressSync, constants, gzipSync } from 'node:zlib'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { noise, UNUSED } from '../testing/guarded-site.ts'
import { buildRuntime, htmlResponse } from '../testing/runtime.ts'
import { page } from '../testing/site.ts'
import { createRuntime } from './main.ts'

const LINK = '<link rel="stylesheet" href="/app-0123abcd.css">'
const MODULE = '<script type="module" src="/app.js"></script>'
const FILES = {
  'app-0123abcd.css': `.a{order:1}.card:last-child{order:2}tr:nth-child(2n){order:3}.heavy{--a:1;content:"${noise(40_000)}"}${UNUSED}`,
  'public/theme.css': '.a{order:4}',
}
const HOME = page('<p class=a>Home', `${LINK}<link rel="stylesheet" href="/public/theme.css">`)
const BARRIER = /<style data-unladen>@import[^<]*<\/style>(?:<script data-unladen>[^]*?<\/script>){2}/

let runtime
beforeAll(async () => {
  runtime = await buildRuntime(FILES, HOME, { browser: false })
})

const hasCriticalCss = (html) => html.includes('data-unladen-critical=')
const respond = (html, headers, status) =>
  runtime.optimizeResponse(htmlResponse(html && runtime.rename(html), headers, status))

test('the module imports nothing, and the build has no note', () => {
  expect(runtime.serverModule).not.toMatch(/^import |\brequire\(|\b(?:process|Buffer)\./m)
  expect(runtime.summary.notes.filter((note) => note.includes('critical'))).toEqual([])
})

test('critical CSS needs no guard, and the guard no critical CSS', async () => {
  const html = page('<p class=a>Text', LINK)
  const unguarded = await (await buildRuntime(FILES, HOME, { browser: false, guard: false })).optimize(html)
  const guarded = await (await buildRuntime(FILES, HOME, { browser: false, inline: false })).optimize(html)
  expect([unguarded, guarded].map((one) => [hasCriticalCss(one), one.includes('unladen-guard-')])).toEqual([
    [true, false],
    [false, true],
  ])
})

describe('where scripts wait', () => {
  test.each([
    ['<p>A</p><script>track()</script><p>B</p>|<script src="/a.js"></script>'],
    ['<p>A</p>|<script>header.offsetHeight</script><p>B</p>'],
    ['<p>A</p><script>body.className = localStorage.theme</script>|<script src="/a.js"></script>'],
    ['<p>A</p>|<script>import("/island.js")</script><p>B</p>'],
    ['<p>A</p>|<script src="/a.js"></script><p>B</p>'],
    ['<p>A</p>|<select><script src="/a.js"></script></select>'],
    ['<p>A</p><x-a>|<template shadowrootmode="open"><script src="/a.js"></script></template></x-a>'],
    ['<template><template></template><script src="/a.js"></script></template>A|<script src="/a.js"></script>'],
    ['<div><div class="card">A</div></div>|', MODULE],
    ['<p>A</p><p title="</body><script src=/a.js></script>">B</p>|', MODULE],
  ])('%s', async (body, head = '') => {
    const html = await runtime.optimize(page(body.replace('|', ''), LINK + head))
    expect(/<body>(.*)<\/body>/s.exec(html.replace(BARRIER, '|'))[1]).toBe(body)
  })
})

test.each([
  ['a public file, by a relative URL', '<link rel="stylesheet" href="../public/theme.css?v=1">'],
  ['a font service', '<link rel="stylesheet" href="https://fonts.googleapis.com/css2?family=Lora">'],
])('%s stops blocking too', async (_what, link) => {
  const html = await runtime.optimize(page('<p class=a>Text', LINK + link), {}, 'http://host/blog/post')
  expect(html.match(/data-unladen-critical=/g)).toHaveLength(2)
})

test.each([
  ['an unknown stylesheet blocks anyway', 'Text', `${LINK}<link rel="stylesheet" href="https://other.test/a.css">`],
  ['a script blocks anyway', 'Text', `${LINK}<script src="/a.js"></script>`],
  ['a script measures before the content', '<script>innerWidth / body.clientWidth</script>Text', LINK],
  [
    'a script that measures restores a theme',
    'Text<script>body.className = localStorage.theme; scrollY</script>',
    LINK,
  ],
  ['the page is an empty shell', '<div id="app"></div>', LINK + MODULE],
  ['a script switches the link', 'Text', `${LINK.replace('>', ' id="skin">')}<script>skin.href = stored</script>`],
  ['the link has a title', 'Text', LINK.replace('>', ' title="Day">')],
  ['it would cost more than it saves', '<p class="heavy">Text', LINK],
  ['the barrier would be the last child', '<div class="card"><div>A</div></div>', LINK + MODULE],
  ['the barrier would be counted', '<table><tr><td>A</tr><script src="/a.js"></script><tr><td>B</table>', LINK],
])('there is only the guard if %s', async (_why, body, head) => {
  const html = await runtime.optimize(page(body, head))
  expect(hasCriticalCss(html)).toBe(false)
  expect(html).toContain('unladen-guard-')
})

test('a path that is no URL does not cost a page its guard', () => {
  const html = page('<p class=a>Text', '<link rel="stylesheet" href="public/theme.css">')
  expect(runtime.pageEditor.page(html, { url: '//', policies: [] }).parts.join('')).toContain('unladen-guard-')
})

test('a class that only data has gets its rule inlined, and the original linked', async () => {
  const html = await runtime.optimize(page('<p class="card">Text', LINK))
  expect(html).toContain(`critical="/app-0123abcd.css" media="not all">.card:last-child{order:2}`)
  expect(html).toContain(LINK)
})

describe('headers', () => {
  const html = page('<p class=a>Tëxt', LINK + MODULE)

  test('are true of the new body', async () => {
    const given = { 'content-length': '1', etag: '"v1"', 'content-digest': 'x', 'set-cookie': 'a=1', vary: 'Cookie' }
    const response = await respond(html, given, 404)
    expect(response.status).toBe(404)
    expect(Object.fromEntries(response.headers)).toEqual({
      'content-type': 'text/html',
      'content-length': String((await response.arrayBuffer()).byteLength),
      etag: 'W/"v1"',
      'set-cookie': 'a=1',
      vary: 'Cookie',
    })
    expect((await respond(null, { 'content-length': '1' })).headers.has('content-length')).toBe(false)
  })

  test('a policy of hashes gets that of each inline style and script, and a 304 leaves it in the cache', async () => {
    const headers = { 'content-security-policy': "default-src 'self'" }
    const response = await respond(html, headers)
    const codes = [...(await response.text()).matchAll(/<(style|script) data-unladen[^>]*>([^]*?)<\/\1>/g)]
    const inline = codes.map(([, , code]) => code).filter(Boolean)
    expect(inline).toHaveLength(6)
    for (const code of inline)
      expect(response.headers.get('content-security-policy')).toContain(
        createHash('sha256').update(code).digest('base64'),
      )
    expect((await respond(null, headers, 304)).headers.has('content-security-policy')).toBe(false)
  })

  test('under a policy of nonces each tag has its own kind', async () => {
    const text = await runtime.optimize(html, {
      'content-security-policy': "script-src 'nonce-js'; style-src 'nonce-css'",
    })
    const tags = [...text.matchAll(/<(style|script) data-unladen[^>]*?(?: nonce="(\w+)"|>)/g)]
    expect(new Set(tags.map(([, name, nonce]) => `${name} ${nonce}`))).toEqual(new Set(['script js', 'style css']))
  })

  test("nothing depends on the visitor's, so a shared cache may keep the page", async () => {
    const asked = async (headers) =>
      (
        await runtime.optimizeResponse(htmlResponse(runtime.rename(html)), new Request('http://host/', { headers }))
      ).text()
    expect(await asked({ cookie: 'a=1', 'sec-fetch-dest': 'empty', referer: 'http://host/' })).toBe(await asked({}))
  })

  test('other types and downloads pass as they are', async () => {
    for (const response of [Response.json(html), htmlResponse(html, { 'content-disposition': 'attachment' })])
      expect(await runtime.optimizeResponse(response)).toBe(response)
  })

  test.each([
    ['gzip', 'gzip', gzipSync(html)],
    ['gzip that only stores it', 'gzip', gzipSync(html, { level: 0 })],
    [
      'quick brotli',
      'br',
      brotliCompressSync('<!doctype html><p>A', { params: { [constants.BROTLI_PARAM_QUALITY]: 0 } }),
    ],
  ])('a page in %s passes as it is', async (_name, encoding, bytes) => {
    const response = await runtime.optimizeResponse(htmlResponse(bytes, { 'content-encoding': encoding, etag: '"a"' }))
    expect([Buffer.from(await response.arrayBuffer()), response.headers.get('etag')]).toEqual([bytes, '"a"'])
  })

  test('a page that `fetch` has decoded is edited, and any character encoding comes through', async () => {
    const bytes = Buffer.from(runtime.rename(html), 'latin1')
    const response = await runtime.optimizeResponse(htmlResponse(bytes, { 'content-encoding': 'gzip' }))
    expect(Buffer.from(await response.arrayBuffer()).toString('latin1')).toBe(await runtime.optimize(html))
  })
})

describe('a stream', () => {
  /** Each part is sent only once the one before has been read, so one that is held up would hang the test. */
  async function readInTurn(parts) {
    let controller
    const body = new ReadableStream({ start: (own) => void (controller = own) })
    if (parts[0]) controller.enqueue(runtime.rename(parts[0]))
    const reader = (await runtime.optimizeResponse(htmlResponse(body))).body.getReader()
    const read = []
    for (const [index, part] of parts.entries()) {
      if (index > 0) controller.enqueue(runtime.rename(part))
      if (part) read.push(Buffer.from((await reader.read()).value).toString())
    }
    controller.close()
    expect((await reader.read()).done).toBe(true)
    return read
  }
  const head = `<!doctype html><head>${LINK}`

  test.each([[[]], [['']]])(
    'that pauses after a script has the rest wait behind the barrier (after %j)',
    async (before) => {
      const [shell, rest] = await readInTurn([
        ...before,
        `${head}<body><p class=a>A</p><script>go()</script><di`,
        'v>B',
      ])
      expect(hasCriticalCss(shell)).toBe(true)
      expect(shell.replace(BARRIER, '|')).toMatch(/A<\/p>\|<script>go\(\)<\/script><di$/)
      expect(rest).toBe('v>B')
    },
  )

  test('that pauses in its content gets the guard alone', async () => {
    const [shell, rest] = await readInTurn([`${head}${MODULE}<body><p class=a>A`, '<p class=card>B'])
    expect([hasCriticalCss(shell), shell.includes('unladen-guard-'), rest]).toEqual([false, true, '<p class=card>B'])
  })

  test('that pauses after a quoted </body> gets nothing written into that value', async () => {
    const [shell] = await readInTurn([`${head}${MODULE}<body><p class=a>A<input value="</body><b>">`, '<p>B'])
    expect(shell).toMatch(/<input value="<\/body><b>">$/)
  })

  test('that pauses in its head has its links sent at once', async () => {
    const [start, rest] = await readInTurn([`${head}<title>Ti`, 'tle</title><body>Text'])
    expect(start).toBe(
      `${runtime.rename(head)}<noscript data-unladen>${LINK.replace('<link', '$& data-unladen')}</noscript>`,
    )
    expect(rest).toMatch(/^<title>Title<\/title><script.*unladen-guard-[^>]*><\/script><body>Text$/s)
  })

  test('passes a failure on, and a cancellation back', async () => {
    const failing = new ReadableStream({ pull: (controller) => controller.error(new Error('Lost')) })
    await expect((await runtime.optimizeResponse(htmlResponse(failing))).text()).rejects.toThrow('Lost')
    const cancel = vi.fn()
    const endless = new ReadableStream({ pull: (controller) => controller.enqueue('x'.repeat(1000)), cancel })
    await (await runtime.optimizeResponse(htmlResponse(endless))).body.cancel('Gone')
    expect(cancel).toHaveBeenCalledWith('Gone')
  })
})

test('after a fault the page is sent as it was, and that is logged once', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => error.mockRestore())
  const faulty = createRuntime({ critical: { index: '{' }, scriptHashes: [] })
  expect(await (await faulty.optimizeResponse(htmlResponse(HOME))).text()).toBe(HOME)
  expect(faulty.pageEditor.page(HOME, { url: '/', policies: [] }).parts).toEqual([HOME])
  expect(error).toHaveBeenCalledOnce()
})

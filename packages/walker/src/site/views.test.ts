import { brotliCompressSync, gzipSync } from 'node:zlib'
import { jsx as hono } from 'hono/jsx'
import { h as preact } from 'preact'
import { createElement } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { h as vue } from 'vue'
import { createSite, has, html, HttpError, httpError, raw, redirect, respond } from '../index.ts'
import { gate, get, status, text } from '../testing/http.ts'
import { node, treeSite } from '../testing/tree.ts'

const book = { title: 'Emma', year: 1815 }
const siteOf = (options) => createSite({ root: book, ...options })
const says = (word) => () => html`${word}`
const browser = 'text/html,application/xhtml+xml,*/*;q=0.8'
const fail = (error) => () => {
  throw error
}

describe('choosing a view', () => {
  test('the most specific context goes first, in whatever order they were added', async () => {
    const views = [
      [{}, says('any')],
      [{ context: has('title') }, says('title')],
      [{ context: has('title').has('year'), method: '*' }, says('both')],
      [{ context: has('title').has('year').has('isbn') }, says('isbn')],
    ]
    for (const order of [views, views.toReversed()]) {
      const site = siteOf()
      for (const view of order) site.view(...view)
      expect(await text(site, '/')).toBe('both')
    }
  })

  test('a context may be a class or a type guard, and a subclass is more specific', async () => {
    class Work {}
    class Novel extends Work {}
    const site = treeSite(node('root', { work: new Work(), novel: new Novel(), list: [], map: new Map() }), [])
      .view({ context: Novel }, says('novel'))
      .view({ context: Work }, says('work'))
      .view({ context: Array.isArray }, says('list'))
      .view({ context: Map }, says('map'))
    for (const name of ['work', 'novel', 'list', 'map']) expect(await text(site, `/${name}`)).toBe(name)
  })

  test('then the method: a named one before any, and a less specific context if need be', async () => {
    const site = siteOf()
      .view({ context: has('title'), method: ['get', 'PUT'] }, says('named'))
      .view({ method: '*' }, says('any'))
      .view({ method: 'POST', accept: 'text/plain' }, says('post'))
    expect(await text(site, '/', { method: 'PUT' })).toBe('named')
    expect(await text(site, '/', { method: 'POST' })).toBe('post')
    expect(await text(site, '/', { method: 'DELETE' })).toBe('any')
  })

  test.each([
    [browser, 'html'],
    ['application/json', 'json'],
    ['APPLICATION/*', 'json'],
    ['text/html;q=0.5, application/json;q=0.6', 'json'],
    ['text/html;q=0, */*', 'json'],
    ['application/json, */*', 'json'],
    ['*/*', 'html'],
    ['nonsense', 'html'],
    ['image/png', 'Not Acceptable'],
  ])('then Accept: %s', async (accept, expected) => {
    const site = siteOf().view({ accept: 'text/html' }, says('html')).view({ accept: 'application/json' }, says('json'))
    const response = await get(site, '/', { headers: { accept } })
    expect([await response.text(), response.headers.get('vary')]).toEqual([expected, 'Accept'])
  })

  test('a browser gets the page, not a JSON view that was added beside it', async () => {
    const site = siteOf().view({ accept: 'application/json' }, says('json')).view({}, says('page'))
    expect(await text(site, '/', { headers: { accept: browser } })).toBe('page')
    expect(await text(site, '/', { headers: { accept: 'application/json' } })).toBe('json')
  })

  test('two views equally specific are an error that names both', async () => {
    const onError = vi.fn()
    const site = siteOf({ onError })
    site.view({ context: has('title') }, function byTitle() {})
    site.view({ context: has('year') }, function byYear() {})
    expect(await status(site, '/')).toBe(500)
    expect(onError.mock.calls[0][0].message).toMatch(
      /has\("title"\).*byTitle at .*views\.test\.ts:\d+.* and .*has\("year"\).*byYear at /,
    )
  })
})

describe('methods', () => {
  const site = siteOf()
    .view({}, says('é'))
    .view({ method: 'POST' }, says('posted'))
    .view({ context: has('other'), method: 'DELETE' }, says('no'))

  test('another method gets 405 with Allow', async () => {
    const response = await get(site, '/', { method: 'DELETE' })
    expect([response.status, response.headers.get('allow')]).toEqual([405, 'GET, HEAD, OPTIONS, POST'])
  })

  test('HEAD follows GET without a body', async () => {
    const { status, body, headers } = await get(site, '/', { method: 'HEAD' })
    expect([status, body, headers.get('content-length')]).toEqual([200, null, '2'])
  })

  test('OPTIONS is answered where there is a view', async () => {
    const response = await get(site, '/', { method: 'OPTIONS' })
    expect([response.status, response.headers.get('allow')]).toEqual([204, 'GET, HEAD, OPTIONS, POST'])
    expect(await status(site, '/missing', { method: 'OPTIONS' })).toBe(404)
  })
})

describe('what a view returns', () => {
  const answerOf = (result) => get(siteOf({ onError() {} }).view({}, result), '/')

  test('html, data and a Response', async () => {
    expect((await answerOf(says('a'))).headers.get('content-type')).toBe('text/html; charset=utf-8')
    expect(await (await answerOf(async () => ({ status: 1 }))).json()).toEqual({ status: 1 })
    expect(await (await answerOf(() => null)).text()).toBe('null')
    expect((await answerOf(() => new Response(null, { status: 204 }))).status).toBe(204)
  })

  test('respond() adds a status and headers, and redirect() takes a path', async () => {
    const headers = [
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
    ]
    const made = await answerOf(() => respond(html`x`, { status: 422, headers }))
    expect([made.status, made.headers.getSetCookie(), await made.text()]).toEqual([422, ['a=1', 'b=2'], 'x'])
    const moved = await answerOf(fail(redirect('/a%20b/é\r\nx: y')))
    expect([moved.status, moved.headers.get('location')]).toEqual([303, '/a%20b/%C3%A9%0D%0Ax:%20y'])
  })

  test.each([
    [Uint8Array.of(0, 1, 255).subarray(1), 'application/octet-stream'],
    [new DataView(Uint8Array.of(1, 255).buffer), 'application/octet-stream'],
    [new Blob([Uint8Array.of(1, 255)], { type: 'image/png' }), 'image/png'],
    [new Blob([Uint8Array.of(1, 255)]).stream(), 'application/octet-stream'],
  ])('bytes: %#', async (bytes, type) => {
    const response = await answerOf(() => bytes)
    expect([response.headers.get('content-type'), ...new Uint8Array(await response.arrayBuffer())]).toEqual([
      type,
      1,
      255,
    ])
    if (bytes.getReader) expect((await answerOf(() => bytes)).status).toBe(500)
  })

  test.each(['gzip', 'br'])('a body that really is in %s keeps its encoding', async (encoding) => {
    const bytes = (encoding === 'br' ? brotliCompressSync : gzipSync)('words '.repeat(9))
    const response = await answerOf(() => new Response(bytes, { headers: { 'content-encoding': encoding } }))
    expect([response.headers.get('content-encoding'), Buffer.from(await response.arrayBuffer())]).toEqual([
      encoding,
      bytes,
    ])
  })

  test('nothing, a generator, and a Response that has been sent before, are faults', async () => {
    expect((await answerOf(() => {})).status).toBe(500)
    expect((await answerOf(async function* () {})).status).toBe(500)
    const shared = new Response('once')
    await (await answerOf(() => shared)).text()
    expect((await answerOf(() => shared)).status).toBe(500)
  })
})

describe('errors', () => {
  const secret = Object.assign(new Error('secret'), { status: 404 })

  test.each([
    ['a view', (site) => site.view({ name: 'x' }, fail(secret))],
    ['an async view', (site) => site.view({ name: 'x' }, () => Promise.reject(secret))],
    ['a lookup', (site) => site.child(null, fail(secret))],
    ['an async lookup', (site) => site.child(null, () => Promise.reject(secret))],
  ])('%s that throws gives 500 with no detail, and is reported', async (_, add) => {
    const onError = vi.fn()
    const response = await get(add(siteOf({ onError })), '/x')
    expect([response.status, await response.text()]).toEqual([500, 'Internal Server Error'])
    expect(onError).toHaveBeenCalledExactlyOnceWith(secret, expect.any(Request))
  })

  test('there are views for 403, 404 and 500, chosen by context', async () => {
    const site = treeSite(node('root', { book }), [], { onError() {} })
      .view({ name: 'broken' }, fail(secret))
      .view({ name: 'guarded', permission: 'edit' }, says('in'))
      .view({ name: 'gone' }, fail(httpError(404, 'withdrawn')))
      .error({ status: [403, 404, 500] }, ({ status, error }) => html`${status} ${error?.message}`)
      .error({ status: 404, context: has('title') }, ({ context, viewName }) => html`${context.title}: ${viewName}`)
    const results = ['/broken', '/guarded', '/gone', '/x', '/book/x'].map(async (path) => [
      await status(site, path),
      await text(site, path),
    ])
    expect(await Promise.all(results)).toEqual([
      [500, '500 secret'],
      [403, '403 '],
      [404, '404 withdrawn'],
      [404, '404 '],
      [404, 'Emma: x'],
    ])
  })

  test('an error view can link to the root when the root failed', async () => {
    const site = createSite({ root: fail(secret), base: '/app/', onError() {} })
    expect(
      await text(
        site.error(500, ({ url, root }) => html`${url(root)}`),
        '/app/x',
      ),
    ).toBe('/app/')
  })

  test('an error view or onError that throws still gives a plain 500', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    const site = siteOf({ onError: fail(new Error('logger')) }).error(404, fail(secret))
    expect(await text(site, '/')).toBe('Internal Server Error')
    expect(log).toHaveBeenCalledTimes(2)
    log.mockRestore()
  })

  test('a stream that fails midway is reported and does not end as if whole', async () => {
    const onError = vi.fn()
    const part = gate()
    const response = await get(
      siteOf({ onError }).view({}, () => html`a${part.promise}`),
      '/',
    )
    part.fail(secret)
    await expect(response.text()).rejects.toThrow('secret')
    expect(onError).toHaveBeenCalledOnce()
  })
})

describe('request bodies', () => {
  const post = (site, body, headers) => get(site, '/', { method: 'POST', body, headers, duplex: 'half' })
  const reading = (how, options) =>
    siteOf({ onError: fail(new Error('logged')), ...options }).view({ method: 'POST' }, async ({ request }) => [
      String(await request[how]()).length,
    ])

  test('the limit is 10 MiB', async () => {
    expect((await post(reading('text'), 'a'.repeat(10 * 2 ** 20))).status).toBe(200)
    expect((await post(reading('text'), 'a'.repeat(10 * 2 ** 20 + 1))).status).toBe(413)
  })

  test.each(['text', 'json', 'formData', 'arrayBuffer'])('%s() of an endless body gives 413', async (how) => {
    const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(64)) })
    const headers = { 'content-type': 'application/x-www-form-urlencoded' }
    expect((await post(reading(how, { bodyLimit: 100 }), endless, headers)).status).toBe(413)
  })

  test('a declared length is refused before the view runs, and catching the error changes nothing', async () => {
    const handler = vi.fn(({ request }) => request.text().catch(() => 'caught'))
    const site = siteOf({ bodyLimit: 3 }).view({ method: 'POST' }, handler)
    expect((await post(site, 'abcd', { 'content-length': '4' })).status).toBe(413)
    expect(handler).not.toHaveBeenCalled()
    expect((await post(site, 'abcd')).status).toBe(413)
  })

  test.each(['json', 'formData'])('%s() of something else is the fault of the client', async (how) => {
    expect((await post(reading(how), '{')).status).toBe(400)
  })
})

test.each([
  [() => createSite({ rot: 1 }), 'createSite(): Unknown option `rot`. Did you mean `root`?'],
  [() => createSite({}), 'Option `root` is missing'],
  [() => createSite(), 'the options are undefined'],
  [() => siteOf({ bodyLimit: '1mb' }), 'Option `bodyLimit` is "1mb". It must be a number of bytes.'],
  [() => siteOf().view({ permissions: 'edit' }, says()), 'Did you mean `permission`?'],
  [() => siteOf().view({ path: '/a' }, says()), /Did you mean|The options are/],
  [() => siteOf().view({ name: '/edit' }, says()), 'one segment of a path'],
  [() => siteOf().view({ accept: 'json' }, says()), 'a media type'],
  [() => siteOf().view({ context: 'title' }, says()), 'has(…), a class or a function'],
  [() => siteOf().view({}), 'Pass a function'],
  [() => siteOf().error(200, says()), 'from 400 to 599'],
  [() => siteOf().child('books', says()), '"books" is no guard'],
])('a mistake is named at once: %#', (make, message) => {
  expect(make).toThrow(message)
  expect(make).toThrow(/^\[unladen:walker\] /)
})

test.each([
  [[html`<li>a</li>`, false, [html`<li>b</li>`], '<'], 'text/html', '<li>a</li><li>b</li>&lt;'],
  [[html`<li>a</li>`, Promise.resolve(html`<li>b</li>`)], 'text/html', '<li>a</li><li>b</li>'],
  [[{ id: 1 }, html`<br />`], 'application/json', '[{"id":1},"<br />"]'],
  [['a', 1], 'application/json', '["a",1]'],
  [[], 'application/json', '[]'],
  [respond([], { headers: { 'content-type': 'text/html' } }), 'text/html', ''],
  [respond('a,b', { headers: { 'Content-Type': 'text/csv' } }), 'text/csv', 'a,b'],
  [respond('a', { headers: { 'content-type': 'application/ld+json' } }), 'application/ld+json', '"a"'],
  [respond('a'), 'application/json', '"a"'],
])('result %# is sent as its kind', async (result, type, body) => {
  const response = await get(
    siteOf().view({}, () => result),
    '/',
  )
  expect([response.headers.get('content-type').split(';')[0], await response.text()]).toEqual([type, body])
})

test('an empty list from a view for HTML alone is empty markup', async () => {
  expect(
    await text(
      siteOf().view({ accept: 'text/html' }, () => []),
      '/',
    ),
  ).toBe('')
})

test('an error view tells an HttpError from a fault, and may give a status of its own', async () => {
  const site = siteOf({ onError() {} })
    .view({ name: 'refused' }, fail(httpError(500)))
    .view({ name: 'broken' }, fail(new Error('broken')))
    .error(500, ({ error }) => respond(error instanceof HttpError, { status: 200 }))
  expect([await text(site, '/refused'), await text(site, '/broken')]).toEqual(['true', 'false'])
  expect(await status(site, '/refused')).toBe(200)
})

test('fetch() answers 500 where the runtime refuses the response', async () => {
  const onError = vi.fn()
  const switching = Object.defineProperty(new Response(null), 'status', { value: 101 })
  expect(
    await status(
      siteOf({ onError }).view({}, () => switching),
      '/',
    ),
  ).toBe(500)
  expect(onError).toHaveBeenCalledOnce()
})

describe('a view that declares its type', () => {
  const stream = () => new Blob(['a,b']).stream()
  const csv = 'text/csv; charset=utf-8'

  test.each([
    ['text/html', () => '<p>a', 'text/html; charset=utf-8', '<p>a'],
    ['text/html', stream, 'text/html; charset=utf-8', 'a,b'],
    ['text/csv', () => 'a,b', csv, 'a,b'],
    ['text/csv', stream, csv, 'a,b'],
    ['text/csv', () => respond('a,b', { headers: { etag: '"a"' } }), csv, 'a,b'],
    ['text/csv', () => new Response(stream()), csv, 'a,b'],
    [['text/plain', 'text/csv'], () => 'a,b', csv, 'a,b'],
    ['image/png', () => Uint8Array.of(97), 'image/png', 'a'],
    ['image/svg+xml', says('a'), 'image/svg+xml; charset=utf-8', 'a'],
    [['application/xhtml+xml', 'text/html'], says('a'), 'text/html; charset=utf-8', 'a'],
    ['application/json', () => 'a', 'application/json', '"a"'],
    ['text/csv', () => ({ a: 1 }), 'application/json', '{"a":1}'],
    ['text/csv', () => new Blob(['a'], { type: 'text/plain' }), 'text/plain', 'a'],
    ['text/csv', () => respond('a', { headers: { 'content-type': 'text/plain' } }), 'text/plain', 'a'],
  ])('%j, returning %s, sends %s', async (accept, view, type, body) => {
    const response = await get(siteOf().view({ accept }, view), '/', { headers: { accept: 'text/csv, */*;q=0.5' } })
    expect([response.headers.get('content-type'), await response.text()]).toEqual([type, body])
  })
})

test.each([
  [() => new Response('lost'), 404],
  [() => Response.json({}), 404],
  [() => new Response('gone', { status: 410 }), 410],
  [() => redirect('/'), 303],
  [() => respond('fine', { status: 200 }), 200],
])('an error view that returns %s answers %i', async (view, expected) => {
  expect(await status(siteOf().error(404, view), '/missing')).toBe(expected)
})

describe('a JSX element', () => {
  const elements = {
    React: createElement('p', { secret: 1 }),
    Preact: preact('p', { secret: 1 }),
    Vue: vue('p', { secret: 1 }),
    Hono: hono('p', { secret: 1 }),
  }

  test.each(Object.keys(elements))('of %s is an error that says how to render it', async (name) => {
    const element = elements[name]
    const views = [
      () => element,
      () => [{ row: element }],
      () => html`${element}`,
      () => raw(element),
      () => respond(element),
    ]
    for (const view of views) {
      const onError = vi.fn()
      expect(await status(siteOf({ onError }).view({}, view), '/')).toBe(500)
      expect(String(onError.mock.calls[0][0])).toMatch(/JSX element.*renderToReadableStream/)
    }
  })

  test('is not mistaken for data that has props', async () => {
    expect(
      await text(
        siteOf().view({}, () => ({ type: 'p', props: {} })),
        '/',
      ),
    ).toBe('{"type":"p","props":{}}')
  })
})

import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { createSite, has } from '../index.ts'
import { toNodeHandler } from '../node.ts'
import { get, listen, status } from '../testing/http.ts'
import { node, treeSite } from '../testing/tree.ts'

const root = node('root', { foo: node('foo', { bar: node('bar') }) })

test('no lookup sees a NUL, or a name that climbs', () => {
  const seen = new Set()
  const site = createSite({ root: {} }).child(null, (_, name) => seen.add(name))
  const segment = fc.string({
    unit: fc.constantFrom('.', '..', '%2e', '%2F', '%5C', '\\', '%00', 'a', '/'),
    maxLength: 6,
  })
  const property = fc.asyncProperty(segment, async (path) => void (await get(site, `/${path}`)))
  return fc.assert(property, { seed: 15, numRuns: 1500, examples: [['a%2Fb'], ['%2Fpets'], ['a..b']] }).then(() => {
    expect([...seen].filter((name) => name.includes('\0') || name.split(/[/\\]/).includes('..'))).toEqual([])
    expect([...seen]).toEqual(expect.arrayContaining(['a/b', '/pets', 'a..b']))
  })
})

describe('trustedOrigins', () => {
  const siteOf = (options) => treeSite(root, [], options).view({ method: '*' }, () => 'done')
  const site = siteOf({ trustedOrigins: ['https://friend.example'] })

  test.each([
    ['POST', { 'sec-fetch-site': 'same-origin', origin: 'https://as-the-proxy-is-called.example' }, 200],
    ['POST', { 'sec-fetch-site': 'none' }, 200],
    ['POST', { 'sec-fetch-site': 'same-site', origin: 'http://localhost:81' }, 403],
    ['DELETE', { 'sec-fetch-site': 'cross-site', origin: 'http://localhost' }, 403],
    ['PUT', { origin: 'null' }, 403],
    ['POST', { origin: 'https://localhost' }, 200],
    ['POST', { origin: 'https://friend.example.evil.example' }, 403],
    ['POST', { origin: 'https://evil.example', 'x-forwarded-host': 'evil.example' }, 403],
    ['GET', { 'sec-fetch-site': 'cross-site' }, 200],
  ])('%s with %j gets %i', async (method, headers, expected) => {
    expect(await status(site, '/', { method, headers })).toBe(expected)
    expect((await site.explain(new Request('http://localhost/', { method, headers }))).status).toBe(expected)
    expect(await status(siteOf(), '/', { method, headers })).toBe(expected)
    expect(await status(siteOf({ trustedOrigins: false }), '/', { method, headers })).toBe(200)
  })

  test('an origin passes only if it is listed', async () => {
    const init = { method: 'POST', headers: { origin: 'https://friend.example', 'sec-fetch-site': 'cross-site' } }
    expect([await status(site, '/', init), await status(siteOf(), '/', init)]).toEqual([200, 403])
  })

  test('middleware cannot act on the body of such a request', async () => {
    const act = vi.fn()
    const guarded = siteOf().use(async ({ request }) => act(await request.formData()))
    const init = { method: 'POST', body: new URLSearchParams('a=1'), headers: { 'sec-fetch-site': 'cross-site' } }
    expect([await status(guarded, '/', init), act.mock.calls]).toEqual([403, []])
  })

  test.each(['example.org', 'https://example.org/', 'https://*.example.org', 'https://a:443'])(
    '%s is refused',
    (bad) => {
      expect(() => siteOf({ trustedOrigins: [bad] })).toThrow('a list of origins')
    },
  )
})

describe('trustProxy', () => {
  const siteOf = (trustProxy) =>
    createSite({ root: {}, trustProxy }).view({}, ({ address, request }) => [address, new URL(request.url).origin])
  const forwarded = { 'x-forwarded-proto': 'https', 'x-forwarded-host': 'example.org', 'x-real-ip': '192.0.2.9' }

  test.each([
    [undefined, '192.0.2.1', '127.0.0.1'],
    [1, '192.0.2.66, 192.0.2.1', '192.0.2.1'],
    [2, '192.0.2.66, 192.0.2.1:4711,192.0.2.2', '192.0.2.1'],
    [1, '[2001:db8::1]:80', '2001:db8::1'],
    [1, '::ffff:192.0.2.1', '192.0.2.1'],
    [1, '<script>', '127.0.0.1'],
    ['X-Real-IP', '192.0.2.66', '192.0.2.9'],
  ])('%s with %s gives %s', async (trust, chain, address) => {
    const headers = { ...forwarded, 'x-forwarded-for': chain }
    const { ask, origin } = await listen(toNodeHandler(siteOf(trust)))
    const expected = [address, trust ? 'https://example.org' : origin]
    expect(JSON.parse((await ask('/', { headers })).text)).toEqual(expected)
    const fetched = await siteOf(trust).fetch(new Request(origin, { headers }), { address: '127.0.0.1' })
    expect(await fetched.json()).toEqual(expected)
  })
})

describe('trailingSlash', () => {
  const siteOf = (trailingSlash, base) =>
    treeSite(root, ['index.json'], { trailingSlash, base }).view({ method: '*' }, ({ url, context }) => [
      url(context, { query: { a: 1 } }),
      url(context, 'index.json'),
    ])

  test.each([
    ['always', '/foo?a=%20&b', '/foo/?a=%20&b'],
    ['always', '//foo', '/foo/'],
    ['always', '/foo/', 200],
    ['always', '/foo/index.json', 200],
    ['always', '/missing', 404],
    ['never', '/foo/bar//?a', '/foo/bar?a'],
    ['never', '//foo/', '/foo'],
    ['never', '/', 200],
    ['never', '//', 200],
    [undefined, '/foo/', 200],
  ])('%s: %s gives %s', async (policy, path, expected) => {
    const response = await get(siteOf(policy), path, { method: path.includes('json') ? 'GET' : 'POST' })
    expect(response.status === 308 ? response.headers.get('location') : response.status).toBe(expected)
  })

  test('url() follows, and the base keeps its slash', async () => {
    const urls = async (policy, path) => (await get(siteOf(policy, '/app/'), path)).json()
    expect(await urls('always', '/app/foo/')).toEqual(['/app/foo/?a=1', '/app/foo/index.json'])
    expect(await urls('never', '/app/foo')).toEqual(['/app/foo?a=1', '/app/foo/index.json'])
    expect(await urls('never', '/app/')).toEqual(['/app/?a=1', '/app/index.json'])
    expect((await get(siteOf('always', '/app/'), '/app')).headers.get('location')).toBe('/app/')
  })
})

test('site.fetch() takes a path or a URL, with options and an env', async () => {
  const site = createSite({ root: {}, base: '/app/' }).view({ name: 'p', method: '*' }, async ({ request, env }) => [
    request.url,
    await request.text(),
    env?.user,
  ])
  expect(await (await site.fetch('/app/p?a')).json()).toEqual(['http://localhost/app/p?a', '', null])
  const posted = await site.fetch(new URL('https://example.org/app/p'), { method: 'POST', body: 'b' }, { user: 'ada' })
  expect(await posted.json()).toEqual(['https://example.org/app/p', 'b', 'ada'])
})

describe('url()', () => {
  const author = { slug: 'jane austen' }
  const book = { slug: 'emma', author }
  async function urlOf(make, locate = (object, top) => ({ parent: object.author ?? top, name: object.slug })) {
    let result
    const site = treeSite(root, [], { base: '/app/', onError: (error) => (result = error.message) })
    await get(
      site.locate(has('slug'), locate).view({}, (visit) => (result = make(visit.url, visit))),
      '/app/foo',
    )
    return result
  }

  test('takes a query and a hash', async () => {
    const query = { q: 'a&b c', tag: ['x', 2], no: undefined, on: false }
    expect(await urlOf((url) => url(root, 'a', { view: 'v', query, hash: 'p 1' }))).toBe(
      '/app/a/@@v?q=a%26b+c&tag=x&tag=2&on=false#p%201',
    )
    expect(await urlOf((url) => url(root, new URLSearchParams('a=1')))).toBe('/app/?a=1')
    expect(await urlOf((url) => url(root, { query: {} }))).toBe('/app/')
    expect(await urlOf((url) => url(root, { page: 2 }))).toContain('Unknown option `page`')
  })

  test('finds an object outside the lineage by site.locate()', async () => {
    expect(await urlOf((url) => url(book, 'edit'))).toBe('/app/jane%20austen/emma/edit')
    expect(await urlOf((url, { context }) => url({ slug: 1, author: context }))).toBe('/app/foo/1')
  })

  test.each([
    [(object) => ({ parent: object, name: 'a' }), 'goes in circles'],
    [() => ({ parent: {}, name: 'a' }), 'the parent of "a" (an object) is not in the lineage'],
    [async () => ({ parent: root, name: 'a' }), '{ async: true }'],
    [() => ({ parent: Promise.resolve(root), name: 'a' }), 'a promise as `parent`'],
    [() => ({ parent: root, name: 'a/../b' }), 'no URL can carry'],
  ])('says what is wrong with a locator: %#', async (locate, message) => {
    expect(await urlOf((url) => url(book), locate)).toContain(message)
  })
})

import { describe, expect, test } from 'vitest'
import { createSite, has, html, httpError, respond } from '../index.ts'
import { folder, serveFolders, toNodeHandler } from '../node.ts'
import { listen } from '../testing/http.ts'

const secret = 'a secret that only these tests use'
const headers = { cookie: 'user=ada' }
const cacheControl = async (site, path = '/', init = { headers }) =>
  (await site.fetch(path, init)).headers.get('cache-control')
const siteOf = (view, options) => createSite({ root: {}, secret, ...options }).view({}, view)
const late = async function* (read) {
  yield read()
}

test.each([
  ['a cookie', ({ cookies }) => [cookies.get('user')]],
  ['a cookie that is not there', ({ cookies }) => [cookies.get('other')]],
  ['a signed cookie', async ({ cookies }) => [await cookies.getSigned('user')]],
  ['nothing, and sets a cookie', ({ cookies }) => [cookies.set('a', 'b')]],
  ['the Cookie header', ({ request }) => [request.headers.get('Cookie')]],
  ['the Authorization header', ({ request }) => [request.headers.has('authorization')]],
  ['all headers', ({ request }) => Object.fromEntries(request.headers)],
  ['a copy of all headers', ({ request }) => [new Headers(request.headers).get('cookie')]],
  ['a cookie, and refuses', ({ cookies }) => Promise.reject(httpError(cookies.get('user') ? 403 : 401))],
  ['a cookie after the headers have gone', ({ cookies }) => html`${late(() => cookies.get('user'))}`],
  ['the same, in respond()', ({ cookies }) => respond(html`${late(() => cookies.get('user'))}`)],
])('an answer is private if its view reads %s', async (_, view) => {
  const site = siteOf(view)
  const { ask } = await listen(toNodeHandler(site))
  expect([await cacheControl(site), (await ask('/', { headers })).headers['cache-control']]).toEqual([
    'private',
    'private',
  ])
})

test.each([
  ['nothing', () => html`page`],
  ['the URL and another header', ({ request }) => [request.url, request.headers.get('accept-language')]],
  ['a permission, on a site with no principals', async ({ can }) => [await can('edit')]],
])('it stays cacheable if its view reads %s', async (_, view) => {
  expect(await cacheControl(siteOf(view))).toBe(null)
})

test('a stream stays cacheable where nothing could tell who is asking', async () => {
  const view = () => html`${Promise.resolve('late')}`
  expect(await cacheControl(siteOf(view), '/', {})).toBe(null)
  expect(await cacheControl(siteOf(view, { principals: () => [] }), '/', {})).toBe('private')
})

test('what middleware reads counts, also for a 304', async () => {
  const site = siteOf(() => respond('a', { headers: { etag: '"a"' } })).use(
    ({ header }, next) => header('Cookie') && next(),
  )
  const response = await site.fetch('/', { headers: { ...headers, 'if-none-match': '"a"' } })
  expect([response.status, response.headers.get('cache-control')]).toEqual([304, 'private'])
})

test("a view's own Cache-Control stands", async () => {
  const view = ({ cookies }) => respond([cookies.get('user')], { headers: { 'cache-control': 'public, max-age=5' } })
  expect(await cacheControl(siteOf(view))).toBe('public, max-age=5')
})

test('a page or file behind an access list is private, and one that everyone may read is not', async () => {
  const site = serveFolders(
    createSite({ root: { open: {}, closed: folder(import.meta.dirname) }, principals: () => ['ada'] }),
  )
    .child(has('open'), (root, name) => root[name])
    .access(has('open'), () => [['allow', '*', 'read']])
    .access(has('relativePath'), () => [['allow', 'ada', 'read']])
    .view({}, () => 'page')
  const found = await Promise.all(['/open', '/closed', '/closed/privacy.ts'].map((path) => cacheControl(site, path)))
  expect(found).toEqual([null, 'private', 'private, no-cache'])
})

describe('on Node', () => {
  test.each([
    [undefined, 'private'],
    ['public, max-age=60', 'private'],
    ['no-cache', 'private, no-cache'],
    ['no-store', 'no-store'],
  ])('a page that reads env.req, where the server has set %s, gets %s', async (earlier, expected) => {
    const handler = toNodeHandler(siteOf(({ env }) => [env.req.method]))
    const { ask } = await listen((req, res) => handler(req, earlier ? res.setHeader('cache-control', earlier) : res))
    expect((await ask('/')).headers['cache-control']).toBe(expected)
  })

  test.each([
    ['same-origin', headers, 'gzip'],
    ['cross-site', {}, 'gzip'],
    ['cross-site', headers, undefined],
  ])('a private page for a %s request with %j has the encoding %s', async (relation, given, encoding) => {
    const site = siteOf(({ cookies }) => html`${cookies.get('user')}${'text '.repeat(500)}`)
    const { ask } = await listen(toNodeHandler(site, { compress: true }))
    const answer = await ask('/', { headers: { ...given, 'sec-fetch-site': relation, 'accept-encoding': 'gzip' } })
    expect(answer.headers['content-encoding']).toBe(encoding)
  })
})

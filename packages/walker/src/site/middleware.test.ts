import express from 'express'
import { describe, expect, test, vi } from 'vitest'
import { createSite, has, html, httpError, redirect, respond } from '../index.ts'
import { toNodeHandler } from '../node.ts'
import { get, listen, status, text } from '../testing/http.ts'
import { node, treeSite } from '../testing/tree.ts'
import { host } from './definition.ts'

const siteOf = (options) => treeSite(node('root', { foo: node('foo') }), [''], options)
const stamp = (name) => async (_, next) => {
  const response = await next()
  response.headers.append('x-through', name)
  return response
}

test('middleware wraps every request, the first added outermost', async () => {
  const site = siteOf({ base: '/app/', onError() {} })
    .use(stamp('outer'))
    .use(stamp('inner'))
    .view({ name: 'guarded', permission: 'edit' }, () => 1)
    .view({ name: 'broken' }, () => Promise.reject(new Error('a fault')))
    .view({ name: 'frozen' }, () => Response.redirect('https://example.org/'))
  const paths = { '': 200, missing: 404, guarded: 403, broken: 500, '%zz': 400, '../outside': 404, frozen: 302 }
  for (const [path, expected] of Object.entries(paths)) {
    const response = await get(site, `/app/${path}`)
    expect([response.status, response.headers.get('x-through')], path).toEqual([expected, 'inner, outer'])
  }
})

test("state is shared by all of the site's functions, and by no other request", async () => {
  const note = ({ state }, word) => state.seen.push(word)
  const site = createSite({
    root: (_, info) => note(info, 'root') && { kids: 1 },
    principals: (_, info) => note(info, 'principals') && [],
  })
    .use((info, next) => {
      info.state.seen ??= [info.method, info.path, info.header('X-Name')]
      return next()
    })
    .child(has('kids'), (_, name, info) => note(info, name))
    .access(has('kids'), (_, info) => note(info, 'access') && [['allow', '*', '*']])
    .view({ permission: 'read' }, (visit) => ({ ...visit }).state.seen)
  for (const name of ['a', 'b']) {
    const response = await get(site, `/${name}?query`, { headers: { 'x-name': name } })
    expect(await response.json()).toEqual(['GET', `/${name}`, name, 'root', name, 'principals', 'access'])
  }
})

describe('what middleware does', () => {
  const using = (middleware, options) => siteOf(options).use(stamp('outer')).use(middleware)

  test.each([
    ['answers by itself', () => redirect('/login'), 303, ''],
    ['returns html', () => html`closed`, 200, 'closed'],
    ['returns nothing after next()', async (_, next) => void (await next()), 200, '["root","",[]]'],
    ['does not await next()', (_, next) => void next(), 200, '["root","",[]]'],
    ['throws an httpError', () => Promise.reject(httpError(401)), 401, 'Unauthorized'],
    ['reads the body', async (_, next) => (await (await next()).json()).length, 200, '3'],
    ['wraps the body', (_, next) => next().then((r) => new Response(r.body, r)), 200, '["root","",[]]'],
    [
      'reads a clone',
      (_, next) =>
        next().then((r) =>
          r
            .clone()
            .text()
            .then(() => r),
        ),
      200,
      '["root","",[]]',
    ],
  ])('%s', async (_, middleware, ...expected) => {
    const response = await get(using(middleware), '/')
    expect([response.status, await response.text(), response.headers.get('x-through')]).toEqual([...expected, 'outer'])
  })

  test.each([
    [function forgetful() {}, '`forgetful` returned nothing'],
    [(_, next) => next().then(next), 'called next() twice'],
    [(_, next) => next().then((response) => response.text().then(() => response)), 'cannot be sent'],
  ])('a mistake is a 500 that is explained: %#', async (middleware, message) => {
    const onError = vi.fn()
    expect(await status(using(middleware, { onError }), '/')).toBe(500)
    expect(onError.mock.calls[0][0].message).toContain(message)
  })

  test('what next() gives is a Response', async () => {
    const describe = async (_, next) => next().then((r) => [r instanceof Response, r.ok, r.bodyUsed])
    expect(await text(using(describe), '/')).toBe('[true,true,false]')
  })

  test('a stream that it passes over is cancelled', async () => {
    const cancel = vi.fn()
    const site = using((_, next) => next().then(() => 'other')).view(
      { name: 's' },
      () => new ReadableStream({ cancel }),
    )
    expect(await text(site, '/s')).toBe('"other"')
    await vi.waitFor(() => expect(cancel).toHaveBeenCalled())
  })

  test("a response that it keeps does not carry one visitor's cookie to the next", async () => {
    let kept
    const site = siteOf().use(async ({ cookies, header }, next) => {
      cookies.set('user', header('x-user'))
      return (kept ??= await next())
    })
    for (const user of ['a', 'b']) {
      const { headers } = await get(site, '/', { headers: { 'x-user': user } })
      expect(headers.getSetCookie()).toEqual([expect.stringMatching(`^user=${user};`)])
    }
  })
})

test('in Express, a 404 goes on to the next handler unless middleware has answered', async () => {
  const site = siteOf()
    .use(stamp('a'))
    .use(async ({ path }, next) => (path === '/mine' ? respond('mine', { status: 404 }) : next()))
  const { ask } = await listen(express().use(toNodeHandler(site), (_, res) => res.end('express')))
  expect([(await ask('/other')).text, (await ask('/mine')).text]).toEqual(['express', '"mine"'])
})

test('explain() walks with the state that middleware gives, and says when that answers', async () => {
  const site = createSite({ root: {} })
    .use(({ state, path }, next) => (path === '/closed' ? redirect('/') : Object.assign(state, { a: 1 }) && next()))
    .child(null, (_, name, { state }) => state[name])
    .view({}, () => 1)
  expect(await site.explain('/a')).toMatchObject({ status: 200, context: 1 })
  expect(await site.explain('/closed')).toMatchObject({ status: 303, reason: expect.stringContaining('Middleware') })
})

test('close() runs each clean-up once, the last first, although one fails', async () => {
  const order = []
  const site = siteOf()
    .onClose(() => order.push('first'))
    .onClose(() => Promise.reject(new Error('stuck')))
    .onClose(() => Promise.resolve('last').then((word) => order.push(word)))
  await expect(site.close()).rejects.toThrow('a clean-up failed: stuck')
  await site.close()
  expect(order).toEqual(['last', 'first'])
})

test.each([{ etag: '"v1"' }, { 'last-modified': new Date(0).toUTCString() }])(
  'a page with %j is sent anew after a build that links other files',
  async (headers) => {
    const site = siteOf().view({ name: 'page' }, () => respond(html`<!doctype html>`, { headers }))
    host(site, 'site.js', { base: '/', head: '<link href="old.css">', buildId: 'old' })
    const first = (await get(site, '/page')).headers
    const conditions = { 'if-none-match': first.get('etag'), 'if-modified-since': new Date(0).toUTCString() }
    const again = await get(site, '/page', { headers: conditions })
    expect([again.status, again.headers.get('etag')]).toEqual([304, first.get('etag')])
    host(site, 'site.js', { base: '/', head: '<link href="new.css">', buildId: 'new' })
    expect(await text(site, '/page', { headers: conditions })).toContain('new.css')
  },
)

test.each([
  ['an object', (root) => root],
  ['a function', (root) => () => root],
])('url() in middleware, with a root that is %s', async (_, toRoot) => {
  const root = node('root', { foo: node('foo') })
  const site = treeSite(toRoot(root), [''], { base: '/app/' }).use(async ({ url }, next) => {
    const before = [url(null, 'sign in'), url(root, { absolute: true, query: { a: 1 } })]
    await next()
    return [...before, url(null), url(root.kids.foo, 'edit', { absolute: true })]
  })
  expect(JSON.parse(await text(site, '/app/foo'))).toEqual([
    '/app/sign%20in',
    'http://localhost/app/?a=1',
    '/app/',
    'http://localhost/app/foo/edit',
  ])
})

test("the platform's env reaches middleware and views", async () => {
  const site = siteOf()
    .use(({ env, state }, next) => Object.assign(state, env) && next())
    .view({ name: 'env' }, ({ env, state }) => [env.DB, state.DB])
  expect(await (await site.fetch(new Request('http://localhost/env'), { DB: 'bound' })).text()).toBe(
    '["bound","bound"]',
  )
})

import express from 'express'
import { describe, expect, test, vi } from 'vitest'
import { dispatch, has } from '../index.ts'
import { toNodeHandler, traversal, view } from '../node.ts'
import { listen } from '../testing/http.ts'
import { node, treeSite } from '../testing/tree.ts'

const library = { kids: { roald_dahl: { kids: { the_chocolate_factory: { title: 'Charlie' }, 'a/b': 0 } } } }
const report = (req, res) => res.json([req.context, req.url])
const onError = (error, req, res, _next) => res.status(500).send(error.message)
const serve = (...middleware) =>
  listen(
    express()
      .use(...middleware)
      .use(onError),
  )
const child = (object, name) => object.kids?.[name]

describe.each([
  ['done()', (object, name, done) => setImmediate(done, child(object, name))],
  ['a returned child', child],
  ['a promise', async (object, name) => child(object, name)],
  ['a dispatcher with done()', dispatch().add(has('kids'), (object, name, done) => done(object.kids[name]))],
  ['a dispatcher that returns', dispatch().add(has('kids'), (object, name) => object.kids[name])],
])('traversal with %s', (_, getChild) => {
  test('lets a route serve the rest of the path', async () => {
    const app = express().use(traversal(getChild, library))
    app.get('/index.json', (req, res) => res.json({ ...req.context, ...req.query }))
    const { ask } = await listen(app)
    expect((await ask('/roald_dahl/the_chocolate_factory/index.json?q=/a')).text).toBe('{"title":"Charlie","q":"/a"}')
  })

  test.each([
    ['/roald_dahl/a%2Fb?x', [0, '/?x']],
    ['//roald_dahl/./a%2Fb/c%20d/e/', [0, '/c%20d/e/']],
    ['/@@roald_dahl/x', [library, '/roald_dahl/x']],
    ['/constructor', [library, '/constructor']],
  ])('%s', async (path, expected) => {
    const { ask } = await serve(traversal(getChild, library), report)
    expect(JSON.parse((await ask(path)).text)).toEqual(expected)
  })
})

test('the root may be undefined, and a second done() is ignored', async () => {
  const last = vi.fn(report)
  const getChild = (object, name, done) => [done(object === undefined ? name : undefined), done('again')]
  const { ask } = await serve(traversal(getChild), last)
  expect((await ask('/a/b')).text).toBe('["a","/b"]')
  expect(last).toHaveBeenCalledOnce()
})

test('traversal works under a mount path', async () => {
  const { ask } = await serve('/lib', express.Router().use(traversal(child, library)).get('/x', report))
  expect((await ask('/lib/roald_dahl/a%2Fb/x')).text).toBe('[0,"/x"]')
})

test.each([
  ['a throw', (_object, _name) => JSON.parse('{'), 'JSON'],
  ['a rejection', async (_object, _name) => Promise.reject(new Error('lost')), 'lost'],
  ['a rejection before done()', async (_object, _name, _done) => Promise.reject(new Error('lost')), 'lost'],
  ['an error given to done()', (_object, _name, done) => done(new Error('lost')), 'lost'],
  ['a rejection with nothing', (_object, _name) => Promise.reject(), 'undefined was thrown'],
  ['a tie', dispatch().add(null, child).add(null, child), 'equally specific'],
])('%s goes to next', async (_, getChild, message) => {
  const { ask } = await serve(traversal(getChild, library), report)
  expect(await ask('/a')).toMatchObject({ status: 500, text: expect.stringContaining(message) })
})

test('a bad path is answered, not passed on as an error', async () => {
  const { ask } = await serve(traversal(child, library), report)
  expect([(await ask('/%zz')).status, (await ask('/a'.repeat(129))).status]).toEqual([400, 414])
})

test('view() passes the path without its query, and a dispatcher chooses by it', async () => {
  const getView = dispatch()
    .add(['/index.json', 'GET', has('title')], (path, method, context, req, res) => res.json([path, method, context]))
    .add(['/skip'], (path, method, context, req, res, next) => next())
    .add([/broken/], async () => Promise.reject(new Error('lost')))
  const { ask } = await serve(traversal(child, library), view(getView), (req, res) => res.send('passed on'))
  const book = '/roald_dahl/the_chocolate_factory'
  expect((await ask(`${book}/index.json?a`)).text).toBe('["/index.json","GET",{"title":"Charlie"}]')
  expect((await ask('/index.json')).text).toBe('passed on')
  expect((await ask('/skip')).text).toBe('passed on')
  expect((await ask('/broken')).text).toBe('lost')
})

describe('a site in Express', () => {
  const linking = (options) =>
    treeSite(node('root', { foo: node('foo') }), [], options).view({}, ({ url, context, request }) => [
      url(context),
      request.url.replace(/:\d+/, ''),
    ])

  test.each(['/', '/app/'])('with the base %s makes URLs under its mount path', async (base) => {
    const { ask } = await serve('/app', toNodeHandler(linking({ base })))
    expect(JSON.parse((await ask('/app/foo?a')).text)).toEqual(['/app/foo', 'http://127.0.0.1/app/foo?a'])
    expect(JSON.parse((await ask('/app')).text)[0]).toBe('/app/')
  })

  test('passes on what it has no page for, unless it has a 404 view', async () => {
    const site = linking()
    const { ask } = await serve(toNodeHandler(site), (req, res) => res.send('passed on'))
    expect((await ask('/nope')).text).toBe('passed on')
    site.error(404, () => 'own')
    expect((await ask('/nope')).text).toBe('"own"')
  })

  test('keeps a cookie that earlier middleware set', async () => {
    const site = linking().view({ name: 'x' }, () => new Response('', { headers: { 'set-cookie': 'b=2' } }))
    const { ask } = await serve((req, res, next) => res.cookie('a', '1') && next(), toNodeHandler(site))
    expect((await ask('/x')).headers['set-cookie']).toEqual(['a=1; Path=/', 'b=2'])
  })

  test("leaves the routes outside its base alone, whatever the site's middleware does", async () => {
    const site = linking({ base: '/app/' }).use(() => new Response(null, { status: 401 }))
    const { ask } = await serve(toNodeHandler(site), (req, res) => res.send('passed on'))
    expect([(await ask('/app/foo')).status, (await ask('/apple')).text]).toEqual([401, 'passed on'])
  })
})

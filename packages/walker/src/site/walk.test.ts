import { createHook } from 'node:async_hooks'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { createSite, has } from '../index.ts'
import { toNodeHandler } from '../node.ts'
import { get, listen, status, text } from '../testing/http.ts'
import { node, treeSite } from '../testing/tree.ts'
import { answer } from './answer.ts'
import { definitionOf } from './definition.ts'
import { fromRequest } from '../http/incoming.ts'
import { Exchange } from './exchange.ts'

const leaves = Object.fromEntries(['La Peña', 'a+b', 'a/b', '@@x', '100%'].map((name) => [name, node(name)]))
const root = node('root', {
  foo: node('foo', { bar: node('bar') }),
  ...leaves,
  zero: 0,
  empty: '',
  no: false,
  nothing: null,
  own: node('own', JSON.parse('{ "constructor": { "id": "c" }, "__proto__": { "id": "p" }, "toString": "s" }')),
  list: node('list', [node('first')]),
})

const cases = [
  ['/', ['root', '', []]],
  ['/foo', ['foo', '', []]],
  ['/foo/', ['foo', '', []]],
  ['/foo///', ['foo', '', []]],
  ['/foo/./bar', ['bar', '', []]],
  ['/foo/x/../bar', ['bar', '', []]],
  ['/../foo/bar', ['bar', '', []]],
  ['/foo/x/%2e%2E/bar', ['bar', '', []]],
  ['/foo\\bar', ['bar', '', []]],
  ['/foo/edit/a/b', ['foo', 'edit', ['a', 'b']]],
  ['/foo/edit/a%2Fb/@@c', ['foo', 'edit', ['a/b', '@@c']]],
  ['/foo/bar', ['bar', '', []]],
  ['/foo/@@bar', ['foo', 'bar', []]],
  ['/foo/@@bar/bar', ['foo', 'bar', ['bar']]],
  ['/foo/@@/bar', ['foo', '', ['bar']]],
  ['/La%20Pe%C3%B1a', ['La Peña', '', []]],
  ['/a+b', ['a+b', '', []]],
  ['/zero', [0, '', []]],
  ['/empty', ['', '', []]],
  ['/no', [false, '', []]],
  ['/nothing', 404],
  ['/foo?x=/y', ['foo', '', []]],
  ['/foo?%zz', ['foo', '', []]],
  ['/a%2Fb', ['a/b', '', []]],
  ['/%40%40x', ['@@x', '', []]],
  ['/foo/%40%40bar', 404],
  ['/100%25', ['100%', '', []]],
  ['//foo/bar', ['bar', '', []]],
  ['/%FF', 400],
  ['/%zz', 400],
  ['/foo/edit/%', 400],
  ['/constructor', 404],
  ['/__proto__', 404],
  ['/toString', 404],
  ['/__defineGetter__', 404],
  ['/list/map', 404],
  ['/list/constructor', 404],
  ['/list/__proto__', 404],
  ['/list/0', ['first', '', []]],
  ['/own/constructor', ['c', '', []]],
  ['/own/__proto__', ['p', '', []]],
  ['/own/toString', ['s', '', []]],
  [`/${'a'.repeat(8191)}`, 404],
  [`/${'a'.repeat(8192)}`, 414],
  ['/a'.repeat(128), 404],
  ['/a'.repeat(129), 414],
].map(([path, expected]) => ({ title: path.length > 40 ? `${path.length} characters` : path, path, expected }))

const asyncSite = (onError) =>
  treeSite(async () => root, ['', 'edit', 'bar'], { onError }).child(
    has('kids').has('id'),
    async (parent, name) => parent.kids[name],
  )
const syncSite = (onError) => treeSite(root, ['', 'edit', 'bar'], { onError })
const viaFetch = async (site, path) => get(site, path).then(async (r) => ({ status: r.status, text: await r.text() }))
const viaNode = async (site, path) => (await listen(toNodeHandler(site))).ask(path)

describe.each([
  ['fetch', syncSite, viaFetch],
  ['fetch with async lookups', asyncSite, viaFetch],
  ['node:http', syncSite, viaNode],
])('the walk through %s', (_, makeSite, ask) => {
  test.each(cases)('$title', async ({ path, expected }) => {
    const onError = vi.fn()
    const response = await ask(makeSite(onError), path)
    expect(response.status === 200 ? JSON.parse(response.text) : response.status).toEqual(expected)
    expect(onError).not.toHaveBeenCalled()
  })
})

test('a path that is too long is refused before the root is made', async () => {
  const makeRoot = vi.fn()
  expect(await status(createSite({ root: makeRoot }), '/a'.repeat(129))).toBe(414)
  expect(makeRoot).not.toHaveBeenCalled()
})

test('each request can have its own root', async () => {
  const site = treeSite(async (request) => node(request.headers.get('x-tenant')))
  expect(await text(site, '/', { headers: { 'x-tenant': 'a' } })).toBe('["a","",[]]')
  expect(await text(site, '/', { headers: { 'x-tenant': 'b' } })).toBe('["b","",[]]')
})

test('a lookup for one name is added beside the general one', async () => {
  const site = treeSite(root).child([has('id', 'foo'), 'extra'], () => node('extra'))
  expect(await text(site, '/foo/extra')).toContain('extra')
  expect(await text(site, '/foo/bar')).toContain('bar')
  expect((await site.explain('/foo')).children).toEqual(['extra', 'bar'])
})

test('synchronous lookups and views make no promise', () => {
  const exchange = new Exchange(definitionOf(treeSite(root), 'site'), fromRequest(new Request('http://x/foo/bar')))
  let promises = 0
  const hook = createHook({ init: (_, type) => (promises += Number(type === 'PROMISE')) }).enable()
  const reply = answer(exchange)
  hook.disable()
  expect(reply.body).toBe('["bar","",[]]')
  expect(promises).toBe(0)
})

test('a view gets the lineage from the context up, and keeps its request when spread', async () => {
  const site = treeSite(root, []).view({}, (visit) => {
    const { lineage, names, root: top, request } = { ...visit }
    return [lineage.map(({ id }) => id), names, top.id, request.url]
  })
  expect(JSON.parse(await text(site, '/foo/bar?q'))).toEqual([
    ['bar', 'foo', 'root'],
    ['foo', 'bar'],
    'root',
    'http://localhost/foo/bar?q',
  ])
})

describe('url()', () => {
  const tricky = fc.constantFrom(
    '@@',
    '@@edit',
    'a/b',
    '%2e',
    '%',
    '...',
    'a\\b',
    '?',
    '#',
    ' ',
    '__proto__',
    'a..b',
    '\t',
  )
  const name = fc.oneof(tricky, fc.string({ unit: 'grapheme', minLength: 1 })).filter((each) => !/^\.\.?$/.test(each))
  const base = fc.constantFrom('/', '/app/', '/app', '/a b/ü/', '/a/b/c/')

  test('walks back to its object under any base', () =>
    fc.assert(
      fc.asyncProperty(fc.array(name, { maxLength: 6 }), base, async (names, base) => {
        const chain = names.reduceRight(
          (child, each, depth) => node(depth, Object.fromEntries([[each, child]])),
          node(names.length),
        )
        const site = treeSite(chain, [], { base }).view({}, ({ context, lineage, root, url }) => ({
          depth: context.id,
          up: lineage.map((object) => url(object)).reverse(),
          down: url(root, ...names),
        }))
        const visit = async (path) => (await site.fetch(new Request(new URL(path, 'http://localhost')))).json()
        const { depth, up } = await visit((await visit(base)).down)
        expect(depth).toBe(names.length)
        for (const [index, path] of up.entries()) expect((await visit(path)).depth).toBe(index)
      }),
      { seed: 6, numRuns: 200 },
    ))

  async function urlIn(path, make, options) {
    let result
    const site = treeSite(root, [], { ...options, onError: (error) => (result = error) })
    await get(
      site.view({}, (visit) => (result = make(visit))),
      path,
    )
    return result
  }

  test('adds names and forced views', async () => {
    expect(await urlIn('/foo', ({ url, context }) => url(context, 'a b', 3, 'index.json'))).toBe(
      '/foo/a%20b/3/index.json',
    )
    expect(await urlIn('/foo', ({ url, context }) => url(context, { view: 'bar' }))).toBe('/foo/@@bar')
    expect(await urlIn('/app', ({ url, root }) => url(root), { base: '/app/' })).toBe('/app/')
  })

  test.each(['', '.', '..', '\ud800', undefined, null])('refuses the name %j', async (bad) => {
    expect(String(await urlIn('/', ({ url, root }) => url(root, bad)))).toContain('no URL can carry the name')
  })

  test('refuses a stranger, and a path that would get 414', async () => {
    expect(String(await urlIn('/', ({ url }) => url({})))).toContain('not in the lineage')
    expect(String(await urlIn('/', ({ url, root }) => url(root, 'a'.repeat(9000))))).toContain('414')
  })
})

test('the base is stripped at a segment boundary', async () => {
  const site = treeSite(root, [''], { base: '/app/' })
  const paths = ['/app', '/app/', '/app/foo', '/appfoo', '/foo', '/']
  expect(await Promise.all(paths.map((path) => status(site, path)))).toEqual([200, 200, 200, 404, 404, 404])
})

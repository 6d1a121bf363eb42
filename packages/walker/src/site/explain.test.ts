import { expect, test, vi } from 'vitest'
import { has } from '../index.ts'
import { get } from '../testing/http.ts'
import { node, treeSite } from '../testing/tree.ts'

const handler = vi.fn(() => 'ran')
const site = treeSite(node('root', { foo: node('foo', { bar: node('bar') }) }), [], { onError() {} })
  .child([null, 'broken'], () => Promise.reject(new Error('no database')))
  .child([has('kids'), 'broken'], () => Promise.reject(new Error('no database')))
  .view({ name: 'edit', context: has('title') }, handler)
  .view({ name: 'edit', method: 'POST' }, handler)
  .view({ name: 'edit', accept: 'text/csv' }, handler)
  .view({ name: 'edit' }, handler)
  .view({ name: 'edit', context: has('id') }, handler)
  .view({ name: 'guarded', permission: 'edit' }, handler)
  .view({ name: 'csv', accept: 'text/csv' }, handler)
  .view({ name: 'tie' }, handler)
  .view({ name: 'tie' }, handler)
const request = (path, method) => new Request(`http://x${path}`, { method, headers: { accept: 'text/html' } })

test('gives each step, and why each view did or did not fit, without running one', async () => {
  handler.mockClear()
  const explanation = await site.explain(request('/foo/edit/a'))
  expect(explanation).toMatchObject({ path: '/foo', viewName: 'edit', subpath: ['a'], children: ['broken', 'bar'] })
  expect(explanation.steps).toMatchObject([
    { name: 'foo', found: true, reason: expect.stringContaining('has("kids")') },
    { name: 'edit', found: false },
  ])
  expect(explanation.views.slice(0, 6).map(({ reason }) => reason)).toEqual([
    'the context is not has("title")',
    'does not answer GET',
    'gives nothing in Accept: text/html',
    'fits, but another fits better',
    'fits best',
    'has another name',
  ])
  expect(String(explanation)).toMatch(/^200: The view "edit" for has\("id"\)[^]*Children:\n {2}"broken", "bar"$/)
  expect(handler).not.toHaveBeenCalled()
})

test.each([
  ['/foo/nope', 'GET', 'No view named "nope"'],
  ['/foo/edit', 'PUT', 'answers PUT'],
  ['/foo/csv', 'GET', 'a type that is accepted'],
  ['/foo/guarded', 'GET', 'No entry allows "edit"'],
  ['/foo/tie', 'GET', 'equally specific'],
  ['/foo/broken', 'GET', 'no database'],
  ['/%zz', 'GET', 'malformed'],
])('agrees with fetch on %s by %s', async (path, method, reason) => {
  const explanation = await site.explain(request(path, method))
  expect(explanation.status).toBe((await get(site, path, request(path, method))).status)
  expect(explanation.reason).toContain(reason)
})

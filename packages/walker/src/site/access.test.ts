import { expect, test, vi } from 'vitest'
import { has } from '../index.ts'
import { status, text } from '../testing/http.ts'
import { node, treeSite } from '../testing/tree.ts'

const listed = (acl, kids) => ({ ...node('listed', kids), acl })
const root = listed(
  [
    ['allow', '*', 'read'],
    ['allow', 'staff', ['edit', 'lend']],
  ],
  {
    open: node('open', { deep: node('deep') }),
    vault: listed(
      [
        ['allow', 'keeper', '*'],
        ['deny', '*', '*'],
      ],
      { deep: node('deep'), shown: listed([['allow', '*', 'read']]) },
    ),
    typo: listed([['Deny', '*', 'read']]),
  },
)

function guardedSite(options) {
  const principals = async (request) => request.headers.get('x-as')?.split(' ')
  const site = treeSite(root, [], { principals, onError() {}, ...options })
  site.access(has('acl'), async (object) => object.acl)
  for (const name of ['read', 'edit', 'burn']) site.view({ name, permission: name }, () => name)
  return site
}
const as = (who) => ({ headers: who ? { 'x-as': who } : {} })

test.each([
  ['/open/deep/read', '', 200],
  ['/open/deep/edit', '', 403],
  ['/open/deep/edit', 'guest staff', 200],
  ['/open/burn', 'staff', 403],
  ['/vault/deep/read', 'staff', 403],
  ['/vault/deep/burn', 'keeper', 200],
  ['/vault/shown/read', '', 200],
  ['/typo/read', '', 500],
])('%s as "%s" gives %i', async (path, who, expected) => {
  expect(await status(guardedSite(), path, as(who))).toBe(expected)
})

test('a refused view does not give way to a less specific public one', async () => {
  const site = guardedSite()
    .view({}, () => 'public')
    .view({ context: has('acl'), permission: 'edit' }, () => 'private')
  expect(await status(site, '/')).toBe(403)
})

test("the site's permission guards every view that does not opt out", async () => {
  const site = guardedSite({ permission: 'read' })
    .view({}, () => 'guarded')
    .view({ name: 'login', permission: false }, () => 'open')
  expect([await status(site, '/vault'), await status(site, '/vault/login')]).toEqual([403, 200])
})

test('a view can ask, and the principals are found once and only if needed', async () => {
  const principals = vi.fn(() => ['staff'])
  const site = guardedSite({ principals })
    .view({}, () => 'public')
    .view({ name: 'ask' }, ({ can }) => Promise.all([can('edit'), can('burn')]))
  await text(site, '/')
  expect(await text(site, '/ask')).toBe('[true,false]')
  expect(principals).toHaveBeenCalledOnce()
})

test('principals given as a string let nobody in', async () => {
  expect(await status(guardedSite({ principals: () => 'not-staff' }), '/edit')).toBe(500)
})

test.each([
  ['', ['open', 'vault/shown']],
  ['keeper', ['open', 'vault', 'vault/deep', 'vault/shown']],
])('can() judges another object by the lists above it, for "%s"', async (who, expected) => {
  const { open, vault } = root.kids
  const objects = { open, vault, 'vault/deep': vault.kids.deep, 'vault/shown': vault.kids.shown }
  const parentOf = (object) => (Object.values(vault.kids).includes(object) ? vault : root)
  const site = guardedSite()
    .locate(null, (object) => ({ parent: parentOf(object), name: object.id }))
    .view({ name: 'list' }, async ({ can }) => {
      const allowed = await Promise.all(Object.values(objects).map((object) => can('read', object)))
      return Object.keys(objects).filter((_, index) => allowed[index])
    })
  for (const path of ['/list', '/vault/deep/list'])
    expect(JSON.parse(await text(site, path, as(who)))).toEqual(expected)
})

test('can() does not guess where an object is, and still serves as a callback', async () => {
  const site = guardedSite()
    .view({ name: 'stray' }, ({ can }) => can('read', root.kids.vault.kids.deep).catch((error) => error.message))
    .view({ name: 'all' }, ({ can }) => Promise.all(['read', 'edit'].map(can)))
  expect(await text(site, '/stray')).toMatch(/can\(\): .* is not in the lineage.*site\.locate/)
  expect(await text(site, '/all')).toBe('[true,false]')
})

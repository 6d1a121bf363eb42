import { describe, expect, test, vi } from 'vitest'
import { createSite, dispatch, has, validator } from '../index.ts'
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

test('a refused view does not fall back to a less specific public one', async () => {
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
    .view({ name: 'list', permission: false }, async ({ can }) => {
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

const denyAll = [['deny', '*', '*']]

describe('with no `permission` option', () => {
  const siteWith = (...lists) => {
    const page = { ...node('page', { below: node('below') }), owner: 'ada', kind: 'page' }
    const principals = (_, { header }) => header('x-as')?.split(' ')
    const site = treeSite(node('root', { page }), [''], { principals, onError() {} })
    for (const [guard, entries] of lists) site.access(guard, () => entries)
    return site
  }
  const ownerOnly = [has('owner'), [['allow', 'ada', '*'], ...denyAll]]
  const editors = [has('kind', 'page'), [['allow', 'editors', ['read', 'edit']]]]

  test.each([
    ['denies everyone', denyAll, 403],
    ['allows someone else', [['allow', 'ada', 'read']], 403],
    ['allows everyone', [['allow', '*', 'read']], 200],
    ['is about another permission', [['allow', 'ada', 'edit']], 200],
    ['is one entry and no list', denyAll[0], 500],
    ['is false', false, 500],
  ])('a list that %s holds for its object and below', async (_, entries, expected) => {
    const site = siteWith([has('owner'), entries])
    expect(await Promise.all(['/', '/page', '/page/below'].map((path) => status(site, path)))).toEqual([
      200,
      expected,
      expected,
    ])
  })

  test('a form needs `read` too, and a view can still be made public', async () => {
    const site = siteWith(ownerOnly)
      .view({ method: 'POST' }, () => 'saved')
      .view({ name: 'login', permission: false }, () => 'open')
    expect([await status(site, '/page', { method: 'POST' }), await status(site, '/page/login')]).toEqual([403, 200])
  })

  test('a second list does not hide the first, and explain() shows both', async () => {
    const site = siteWith(ownerOnly, editors)
    expect(await Promise.all(['', 'ada', 'editors'].map((who) => status(site, '/page', as(who))))).toEqual([
      403, 200, 200,
    ])
    const explanation = await site.explain('/page/below')
    expect(explanation.access).toMatchObject([
      { path: '/page', list: expect.stringContaining('has("kind")'), entries: editors[1], decides: false },
      { path: '/page', list: expect.stringContaining('has("owner")'), entries: ownerOnly[1], decides: true },
    ])
    expect(String(explanation)).toMatch(/Access lists:\n.*kind.*"editors".*\n.*owner.* decides/)
  })

  test('of two lists that are equally specific and disagree, the denial wins in either order', async () => {
    const open = [has('kind'), [['allow', '*', 'read']]]
    expect([
      await status(siteWith(open, ownerOnly), '/page'),
      await status(siteWith(ownerOnly, open), '/page'),
    ]).toEqual([403, 403])
  })

  test("can('read') is false where a view asks for `read` and no list gives it", async () => {
    const site = siteWith().view({ name: 'ask' }, ({ can }) => can('read'))
    expect(await text(site, '/page/ask')).toBe('true')
    site.view({ context: has('owner'), permission: 'read' }, () => 'private')
    expect([await text(site, '/ask'), await text(site, '/page/ask'), await status(site, '/page')]).toEqual([
      'true',
      'false',
      403,
    ])
  })
})

test.each([
  [[7], 500],
  [[7n], 500],
  [[['7']], 500],
  [[{ id: '7' }], 500],
  [[Promise.resolve('7')], 500],
  [['7'], 403],
  [['8', undefined, null, false], 200],
])('the principals %o get %i where "7" is denied', async (principals, expected) => {
  const site = treeSite(root, [''], { principals: () => principals, onError() {} })
  site.access(null, () => [
    ['deny', '7', '*'],
    ['allow', '*', '*'],
  ])
  expect(await status(site, '/')).toBe(expected)
})

test('an async type guard is an error wherever it is given', async () => {
  const site = createSite({ root })
  for (const guard of [async () => false, (async () => false).bind(null), function* () {}]) {
    for (const add of [
      site.access,
      site.child,
      site.locate,
      dispatch().add,
      (context, view) => site.view({ context }, view),
    ]) {
      expect(() => add(guard, () => [])).toThrow('is async or a generator')
    }
    expect(() => validator().where(guard)).toThrow('is async or a generator')
  }
  // Only its result gives this one away.
  const onError = vi.fn()
  const hidden = treeSite(root, [''], { onError }).access(
    () => Promise.reject(new Error('late')),
    () => [['allow', '*', '*']],
  )
  expect(await status(hidden, '/')).toBe(500)
  expect(String(onError.mock.calls[0][0])).toContain('is async or a generator')
})

describe('rows that know only the id of their parent', () => {
  // A chain of four folders, and 100 rows in the last. Each query makes a new object.
  const rows = [0, 1, 2, 3].map((id) => ({ id, parent_id: id === 0 ? null : id - 1 }))
  for (let id = 4; id < 104; id++) rows.push({ id, parent_id: 3, isPrivate: id % 2 === 1 })
  const find = async (id) => ({ ...rows[id] })

  function siteOf(view) {
    const list = vi.fn((row) => (row.isPrivate ? denyAll : row.id === 0 ? [['allow', '*', 'read']] : []))
    const locate = vi.fn(async (row, _, { state }) => ({ parent: await state.find(row.parent_id), name: row.id }))
    const site = createSite({ root: () => find(0), identify: (row) => row.id })
      .use(({ state }, next) => Object.assign(state, { find }) && next())
      .access(null, list)
      .locate(null, locate)
      .view({}, view)
    return { site, list, locate }
  }

  test('can() calls each list and locator once for each object and request', async () => {
    const { site, list, locate } = siteOf(({ can }) => Promise.all(rows.slice(4).map((row) => can('read', row))))
    expect(JSON.parse(await text(site, '/'))).toEqual(rows.slice(4).map((row) => !row.isPrivate))
    expect([list.mock.calls.length, locate.mock.calls.length]).toEqual([104, 103])
    await text(site, '/')
    expect(list.mock.calls.length).toBe(208)
  })

  test('url() waits for the locator if it is asked to', async () => {
    const { site } = siteOf(({ url }) => url(rows[9], 'edit', { async: true, query: { a: 1 } }))
    expect(await text(site, '/')).toBe('"/1/2/3/9/edit?a=1"')
  })
})

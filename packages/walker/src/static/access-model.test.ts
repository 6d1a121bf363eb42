// Random trees, lists and visitors: the answers, can() and the prerendered files against a plain model of the rule.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { has, html } from '../index.ts'
import { definitionOf } from '../site/definition.ts'
import { treeSite } from '../testing/tree.ts'
import { prerender } from './prerender.ts'

/** Each kind of list: its guard, how specific that is, and the objects that it is for. */
const kinds = {
  page: { guard: has('kind', 'page'), weight: 2, fits: (object) => object.kind === 'page' },
  owned: { guard: has('owner'), weight: 1, fits: (object) => 'owner' in object },
  tagged: { guard: (object) => 'tag' in object, weight: 1, fits: (object) => 'tag' in object },
  any: { guard: null, weight: 0, fits: () => true },
}
const names = Object.keys(kinds)

const entry = fc.tuple(
  fc.constantFrom('allow', 'allow', 'deny'),
  fc.constantFrom('*', '*', 'ada', 'staff'),
  fc.constantFrom('read', 'edit', 'edit', '*', ['edit', 'read']),
)
const list = fc.oneof(fc.constant([]), fc.array(entry, { minLength: 1, maxLength: 3 }))
const tree = (depth) =>
  fc.record(
    {
      kind: fc.constantFrom('page', 'folder'),
      owner: fc.constant('ada'),
      tag: fc.constant('x'),
      lists: fc.record(Object.fromEntries(names.map((name) => [name, list]))),
      kids: depth === 0 ? fc.constant({}) : fc.record({ a: tree(depth - 1), b: tree(depth - 1) }, { requiredKeys: [] }),
    },
    { requiredKeys: ['lists', 'kids'] },
  )
const setup = fc.record({
  root: tree(3).map((root) => JSON.parse(JSON.stringify(root))),
  added: fc.shuffledSubarray(names, { minLength: 2 }),
  permission: fc.constantFrom(undefined, undefined, 'read'),
  visitor: fc.subarray(['ada', 'staff']),
})

/** Each object, with its names and the objects from it up to the root. */
const placesIn = (object, path = [], above = []) => [
  { path, lineage: [object, ...above] },
  ...Object.entries(object.kids).flatMap(([name, kid]) => placesIn(kid, [...path, name], [object, ...above])),
]

function modelAllows({ added, permission }, lineage, principals, wanted) {
  let isMentioned = false
  for (const object of lineage) {
    for (const weight of [2, 1, 0]) {
      const verdicts = []
      for (const name of added.filter((each) => kinds[each].weight === weight && kinds[each].fits(object))) {
        const entries = object.lists[name].filter(([, , what]) => what === '*' || [what].flat().includes(wanted))
        if (entries.length > 0) isMentioned = true
        verdicts.push(entries.find(([, who]) => who === '*' || principals.includes(who))?.[0])
      }
      if (verdicts.includes('deny')) return false
      if (verdicts.includes('allow')) return true
    }
  }
  return wanted === 'read' && !permission && !isMentioned
}

function siteFor({ root, added, permission }, places) {
  const principals = (_, { header }) => header('x-as')?.split(' ')
  const site = treeSite(root, [], { permission, principals })
  for (const name of added) site.access(kinds[name].guard, async (object) => object.lists[name])
  const askAll = (can, wanted) => Promise.all(places.map(({ lineage }) => can(wanted, lineage[0])))
  return site
    .locate(null, async (object) => {
      const { path, lineage } = places.find((place) => place.lineage[0] === object)
      return { parent: lineage[1], name: path.at(-1) }
    })
    .view({}, () => html`page`)
    .view({ name: 'edit', permission: 'edit' }, () => html`form`)
    .view({ name: 'can', permission: false, prerender: false }, ({ can }) =>
      Promise.all([askAll(can, 'read'), askAll(can, 'edit')]),
    )
}

test('answers, can() and prerendered files follow the rule', async () => {
  const scratch = mkdtempSync(join(tmpdir(), 'walker-'))
  onTestFinished(() => rmSync(scratch, { recursive: true }))
  const counts = { true: 0, false: 0 }

  const property = fc.asyncProperty(setup, async (given) => {
    const places = placesIn(given.root)
    const site = siteFor(given, places)
    const expected = (principals) =>
      ['read', 'edit'].map((wanted) => places.map(({ lineage }) => modelAllows(given, lineage, principals, wanted)))
    const ask = (path) => site.fetch(`/${path.join('/')}`, { headers: { 'x-as': given.visitor.join(' ') } })
    const views = [[], ['edit']]

    const answers = views.map((view) =>
      Promise.all(places.map(async ({ path }) => (await ask([...path, ...view])).status)),
    )
    const allowed = expected(given.visitor)
    expect(await Promise.all(answers)).toEqual(allowed.map((row) => row.map((is) => (is ? 200 : 403))))
    expect(await (await ask([...places.at(-1).path, 'can'])).json()).toEqual(allowed)
    for (const is of allowed[0]) counts[is]++

    const folder = mkdtempSync(join(scratch, 'out-'))
    const { files } = await prerender(definitionOf(site, ''), { folder, relative: false, limit: 100 })
    const published = expected([]).flatMap((row, view) =>
      places.filter((_, index) => row[index]).map(({ path }) => [...path, ...views[view], 'index.html'].join('/')),
    )
    expect(files.toSorted()).toEqual(published.toSorted())
  })
  await fc.assert(property, { seed: 32, numRuns: 300 })
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(200)
})

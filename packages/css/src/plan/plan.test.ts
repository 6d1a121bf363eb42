import { expect, test } from 'vitest'
import { Progress } from '#shared/support/progress'
import { carryOut } from '../edits/carry-out.ts'
import { gatherEvidence } from '../evidence/gather.ts'
import { explainSheet } from '../report/explain.ts'
import { Resources } from '../site/resources.ts'
import { resolveOptions } from '../support/options.ts'
import { UNUSED } from '../testing/guarded-site.ts'
import { page } from '../testing/site.ts'
import { planInputsOf } from './inputs.ts'
import { makePlan } from './plan.ts'

const FILES = {
  'index.html': page(
    `<p>x</p><script>window.name = 'open'</script>`,
    `<link rel="stylesheet" href="a.css"><style>${UNUSED}</style>`,
  ),
  'a.css': `@import "b.css"; p{order:1} .open{order:2} @keyframes spin{to{top:0}} ${UNUSED}`,
  'b.css': `p{z-index:1} ${UNUSED}`,
}

/** Makes each write to a value, or to anything in it, throw. The trees of PostCSS are compared as text instead. */
function freeze(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value) || Buffer.isBuffer(value) || value.raws)
    return
  const isCollection = value instanceof Map || value instanceof Set
  for (const name of isCollection ? ['set', 'add', 'delete', 'clear'] : [])
    Object.defineProperty(value, name, { value: () => expect.unreachable(`A later step called ${name}()`) })
  Object.freeze(value)
  for (const inner of isCollection ? [...value].flat() : Object.values(value)) freeze(inner)
}

test.each([{}, { guard: false }, { mode: 'annotate' }])(
  'no step writes into the result of another, with %o',
  async (options) => {
    const site = {
      base: '/',
      files: Object.keys(FILES).sort(),
      read: (path) => FILES[path] && Buffer.from(FILES[path]),
    }
    const settings = resolveOptions({ browser: false, ...options })
    const resources = new Resources(site, settings)
    const run = { resources, settings, session: { prepare() {} }, progress: new Progress(), explains: true }
    const evidence = await gatherEvidence({ content: [], usage: [], sources: [] }, run)
    freeze([evidence, evidence.sheets.map(evidence.useOf)])

    const inputs = planInputsOf(evidence, resources, settings, [])
    const plan = makePlan(inputs)
    const trees = [...plan.trees.values()].map(String)
    freeze(plan)
    const { changes } = carryOut(plan, inputs)
    for (const sheet of evidence.sheets) explainSheet(sheet, plan.verdicts, evidence.origins)

    expect([trees.length, changes.contents.has('index.html')]).toEqual([3, true])
    expect([...plan.trees.values()].map(String)).toEqual(trees)
    expect(evidence.sheets.map(({ root }) => String(root))).toEqual(evidence.sheets.map(({ text }) => text))
    // So their order cannot matter either.
    expect(carryOut(makePlan(inputs), inputs).changes).toEqual(changes)
  },
)

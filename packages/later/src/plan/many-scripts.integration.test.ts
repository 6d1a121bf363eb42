// The work on a page may grow with the square of its scripts, and no faster. It is counted, not timed.
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { checkGraph } from '../support/graph.ts'
import { createProject, outputOf, page, runLater } from '../testing/project.ts'

const work = vi.hoisted(() => ({ parses: 0, comparisons: 0 }))

vi.mock('../code/parsed-script.ts', async (original) => {
  const module = await original()
  function parseScript(code) {
    work.parses++
    return module.parseScript(code)
  }
  return { ...module, parseScript }
})

vi.mock('../code/facts.ts', async (original) => {
  const module = await original()
  function factOf(code, name) {
    work.comparisons++
    return module.factOf(code, name)
  }
  return { ...module, factOf }
})

const SCRIPTS = 750

async function edit(markupOf) {
  const body = Array.from({ length: SCRIPTS }, (_, index) => markupOf(index)).join('')
  const root = createProject({
    'site/index.html': page(`<script src="lib.js"></script>${body}<p>End</p>`),
    'site/lib.js': 'var v0 = 0',
  })
  Object.assign(work, { parses: 0, comparisons: 0 })
  await runLater(join(root, 'site'))
  expect(work.parses).toBeGreaterThanOrEqual(SCRIPTS)
  expect(work.parses).toBeLessThan(3 * SCRIPTS)
  expect(work.comparisons).toBeLessThan(30 * SCRIPTS ** 2)
  return outputOf(join(root, 'site')).read('index.html')
}

test('scripts that need not block', async () => {
  const html = await edit((index) => `<script>var own${index} = ${index}</script>`)
  expect(html).not.toContain('<script src="lib.js">')
})

test('scripts that must block, each of which uses the one before it', async () => {
  const html = await edit((index) => `<script>var v${index + 1} = v${index}; document.write('.')</script>`)
  expect(html).toContain('<script src="lib.js">')
  expect(html).not.toContain('data-later-deferred')
})

test('scripts between as many that load on demand', async () => {
  const onDemand = (index) => `<script data-when="idle" src="https://cdn.test/${index}.js"></script>`
  const html = await edit((index) => `${onDemand(index)}<script>log(v0 + ${index})</script>`)
  expect(html).not.toContain('<script src="lib.js">')
})

test('a chain of needs that is deeper than the call stack', () => {
  const chain = Array.from({ length: 50_000 }, (_, at) => ({ name: `n${at}`, needs: [`n${at + 1}`], where: 'page' }))
  const endingIn = (need) => [...chain, { name: 'n50000', needs: [need], where: 'page' }]
  expect(() => checkGraph(endingIn('dom'), [])).not.toThrow()
  expect(() => checkGraph(endingIn('n49999'), [])).toThrow('wait for each other: n49999 → n50000 → n49999.')
})

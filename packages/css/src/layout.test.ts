import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

// From the top down. The linter rules out circles among files.
const STEPS =
  `command frameworks bundler server suite checks output pipeline report edits plan verdicts evidence visit names
  sheets selectors dom site support`.split(/\s+/)
// The steps within a step, likewise. Files directly in the step's folder join them, or hold their shared types.
const INNER_STEPS = {
  evidence: 'usage pages analysis state first-paint dependencies parsing'.split(' '),
  visit: 'actions tabs browser network'.split(' '),
}
const ENTRIES = /^(?:astro|cli|nuxt|playwright|postcss|preset|rollup|vite)\.ts$/

function mayImport(from, to) {
  if (from === to || ENTRIES.test(from)) return true
  if (from === 'in-page') return to === 'dom'
  if (from === 'preset') return to === 'support'
  return STEPS.includes(from) && (to === 'in-page' || STEPS.indexOf(to) > STEPS.indexOf(from))
}

const source = fileURLToPath(new URL('.', import.meta.url))
const files = readdirSync(source, { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /(?<!\.test)\.ts$/.test(file) && !file.startsWith('testing/'))
const stepOf = (file) => file.split('/')[0]

test('the top of src holds the public entries and the steps, and nothing else', () => {
  const known = [...STEPS, 'in-page', 'preset']
  expect(files.filter((file) => !ENTRIES.test(file) && !known.includes(stepOf(file)))).toEqual([])
})

test('no import runs upwards', () => {
  const imports = files.flatMap((file) =>
    [...readFileSync(source + file, 'utf8').matchAll(/(?:from |import\(?\s?)'(\.[^']+)'/g)].map(([, specifier]) => [
      file,
      posix.join(posix.dirname(file), specifier),
    ]),
  )
  expect(imports.length).toBeGreaterThan(files.length)
  expect(imports.filter(([from, to]) => !mayImport(stepOf(from), stepOf(to)))).toEqual([])

  const runsUpwardsWithin = (ends) => {
    const [from, to] = ends.map((file) => file.split('/'))
    const inner = from[0] === to[0] && from.length > 2 && to.length > 2 && INNER_STEPS[from[0]]
    return inner && (!inner.includes(to[1]) || inner.indexOf(to[1]) < inner.indexOf(from[1]))
  }
  expect(imports.filter(runsUpwardsWithin)).toEqual([])
})

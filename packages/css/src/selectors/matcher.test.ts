import { expect, test } from 'vitest'
import { Tree } from '../dom/tree.ts'
import { Matcher } from './matcher.ts'
import { parseSelectorList } from './parse.ts'

/** A row of `<i>` between two others, which counts how often a link between siblings is followed. */
function rowOf(length) {
  const element = (tag, index) => ({
    tag,
    attributes: [],
    parents: index === 0 ? [] : [0],
    previous: index > 1 ? [index - 1] : [],
  })
  const elements = ['main', 'b', ...Array(length).fill('i'), 'u'].map(element)
  const tree = new Tree([{ baseUrl: '', quirks: false, encoding: 'utf-8', elements }])
  const counter = { steps: 0 }
  for (const node of tree.elements) {
    for (const link of ['previous', 'next']) {
      const siblings = node[link]
      Object.defineProperty(node, link, { get: () => (counter.steps++, siblings) })
    }
  }
  return { tree, counter }
}

test.each([
  ['u ~ i', false],
  ['b ~ i ~ b', false],
  ['b ~ i > u', false],
  ['i:has(~ b)', false],
  ['i:has(~ u) + b', false],
  [':is(b ~ i):has(~ u):first-child', false],
  ['i:nth-child(5000n + 4000)', false],
  ['i:nth-last-of-type(1001)', false],
  ['i:nth-last-of-type(1000):nth-child(2)', true],
  ['b ~ i:nth-child(1001):has(~ u)', true],
])('`%s` walks a long row of siblings only a few times', (selector, matches) => {
  const { tree, counter } = rowOf(1000)
  const matcher = new Matcher(tree, { attributes: true, structure: true })
  expect(matcher.matches(parseSelectorList(selector)[0].complex)).toBe(matches)
  expect(counter.steps).toBeLessThan(10_000)
})

test.each(['.a', '.a,.b-1', '.a::before,\n  .B_c:after'])('%s is read as the full parser would read it', (list) =>
  // With a tag among them, the list takes the full parser.
  expect(parseSelectorList(list)).toEqual(parseSelectorList(`${list}, p`).slice(0, -1)),
)

import fc from 'fast-check'
import { expect, test } from 'vitest'
import { hasRun, indexPhrases, linesOf } from './phrases.ts'

// `a` and `š`, or `p` and `0`, share a place in the index.
const word = fc.string({ unit: fc.constantFrom('a', 'p', '0', 'š', '語'), minLength: 1, maxLength: 3 })
const lines = fc.array(fc.array(word, { maxLength: 4 }), { maxLength: 6 })

const runsOf = (words) =>
  words.flatMap((_, from) => words.slice(from).map((_, n) => words.slice(from, from + n + 1).join('')))

test('the index finds each run of whole words in a line, or its start, and nothing else', () => {
  const property = fc.property(lines, fc.array(word), (all, others) => {
    const phrases = indexPhrases(all.map((words) => words.join(' ')))
    const runs = new Set(all.flatMap(runsOf))
    for (const letters of [...runsOf(all.flat()), ...others]) {
      expect(hasRun(phrases, Buffer.from(letters)), letters).toBe(runs.has(letters))
      const isStart = [...runs].some((run) => run.startsWith(letters))
      expect(hasRun(phrases, Buffer.from(letters), true), letters).toBe(isStart)
    }
  })
  fc.assert(property, { seed: 3, numRuns: 300 })
})

test('a word is found at the end of a long text', () => {
  const all = [...Array(20_000).fill('filler'), 'last word']
  const phrases = indexPhrases(all)
  expect(['lastword', 'lastwor'].map((letters) => hasRun(phrases, Buffer.from(letters)))).toEqual([true, false])
  expect(linesOf([phrases])).toEqual(all)
})

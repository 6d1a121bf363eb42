import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fold, foldAny } from './words.ts'

test.each([
  ['inProgress', 'in progress'],
  ['IN_PROGRESS', 'in progress'],
  ['XMLHttpRequest2b', 'xml http request 2 b'],
  ['Café Crème', 'cafe creme'],
  ['--', ''],
])('%s has the words "%s"', (text, words) => expect(fold(text)).toBe(words))

test('the quick way for ASCII agrees with the general one, at any length', () => {
  const text = fc.string({ unit: fc.constantFrom(...'azAZ09 -_@[`{/:\0éÁ'), maxLength: 12 })
  const property = fc.property(text, fc.constantFrom(1, 1, 1, 2000), (part, times) => {
    expect(fold(part.repeat(times))).toBe(foldAny(part.repeat(times)))
  })
  fc.assert(property, { seed: 8, numRuns: 500 })
})

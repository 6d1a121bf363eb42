import { expect, test } from 'vitest'
import { compilePattern } from '../../in-page/guard/pattern.ts'
import { namesExpression } from './names.ts'

const seen = { classes: [], reported: () => ['[data-emoji=smile]', '[data-emoji]'] }
const valuesOf = (count) =>
  Array.from({ length: count }, (_, index) => ({
    kind: 'attribute',
    name: 'data-emoji',
    operator: '=',
    value: `e${index}`,
  }))

function missesOf(source) {
  const names = ['[data-emoji=e7]', '[data-emoji=other]', '[data-emoji=smile]', '[data-emoji]', '[data-kind=e7]']
  return names.filter((name) => compilePattern(source).test(name))
}

test('a few values of an attribute are listed', () => {
  expect(missesOf(namesExpression(valuesOf(10), seen, []))).toEqual(['[data-emoji=e7]'])
})

test('for thousands of values the attribute is watched, but for the values that were seen', () => {
  const source = namesExpression(valuesOf(3000), seen, [])
  expect(missesOf(source)).toEqual(['[data-emoji=e7]', '[data-emoji=other]'])
  expect(source.length).toBeLessThan(100)
})

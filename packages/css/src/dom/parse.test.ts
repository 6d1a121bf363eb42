import fc from 'fast-check'
import postcss from 'postcss'
import { expect, test } from 'vitest'
import { Matcher, UNCERTAIN } from '../selectors/matcher.ts'
import { selectorsByRule } from '../sheets/rules.ts'
import { site } from '../testing/generate.ts'
import { page } from '../testing/site.ts'
import { parsePage } from './parse.ts'
import { Tree } from './tree.ts'

const parse = (body, mostElements) => parsePage(page(body), 'utf-8', 'http://site.invalid/', mostElements)

test('a page whose alike elements are merged is smaller, and whatever matched still does', () => {
  let matches = 0
  for (const { body, css } of fc.sample(site, { seed: 5, numRuns: 200 })) {
    const [whole, small] = [parse(body.repeat(3)).document, parse(body.repeat(3), 0).document]
    const exact = new Matcher(new Tree([whole]), { attributes: true, structure: true })
    const loose = new Matcher(new Tree([small]), UNCERTAIN)
    const matching = [...selectorsByRule(postcss.parse(css)).values()]
      .flat()
      .filter(({ complex }) => complex && exact.matches(complex))
    matches += matching.length
    expect(matching.filter(({ complex }) => !loose.matches(complex))).toEqual([])
    expect(small.elements.length).toBeLessThan(whole.elements.length)
  }
  expect(matches).toBeGreaterThan(200)
})

test('merged elements keep every value, and are counted one by one', () => {
  const { document, kinds } = parse('<a href="x"></a><a href="y"></a><a href="x"></a><a class="b" href="z"></a>', 0)
  expect(
    document.elements.filter(({ tag }) => tag === 'a').map(({ attributes }) => Object.fromEntries(attributes)),
  ).toEqual([{ href: ['x', 'y'] }, { class: ['b'], href: ['z'] }])
  expect(kinds).toContainEqual(['a href', 3])
})

import { expect, test } from 'vitest'
import { parsePage } from '../dom/parse.ts'
import { filesOf, page, pruneFiles, tempFolder } from '../testing/site.ts'
import { sheetChange } from './sheet-change.ts'

const { document } = parsePage(page('<p class="here"></p>'), 'utf-8', 'http://site.invalid/')

test.each([
  ['a rule that matches nothing is added', 'p{top:0}', 'p{top:0} .absent{top:1px}'],
  ['such rules change on both sides of another', '.x{top:0} p{top:0} .y{top:0}', '.x{top:1px} p{top:0}'],
  ['such a rule changes under a condition', '@media print{.x{top:0}}', '@media print{.x{top:1px}}'],
  ['a comment is added', 'p{top:0}', '/* Note */ p{top:0}'],
])('a page cannot tell if %s', (_name, before, after) => {
  expect(sheetChange(before, after)([document])).toBe(false)
})

test.each([
  ['a rule that matches changes', '.here{top:0}', '.here{top:1px}'],
  ['one selector of a list matches', '', '.absent, p{top:0}'],
  ['a selector that matches nothing voids its list', 'p{top:0}', 'p, .absent:unknown{top:0}'],
  ['two rules change places', 'p{top:0} p{top:1px}', 'p{top:1px} p{top:0}'],
  ['a condition changes', '@media print{p{top:0}}', '@media screen{p{top:0}}'],
  ['a state is styled', '', 'p:focus{top:0}'],
  ['a nested rule reaches out', '', '.absent{:not(&){top:0}}'],
  ['layers change places', '@layer a{.x{top:0}} @layer b{.x{top:0}}', '@layer b{.x{top:0}} @layer a{.x{top:0}}'],
  ['keyframes change', '@keyframes k{to{top:0}}', '@keyframes k{to{top:1px}}'],
  ['a font is added', '', '@font-face{font-family:f;src:url(f.woff2)}'],
  ['a rule voids an import', '@import "a.css";', '.absent{top:0} @import "a.css";'],
  ['a block is left open', '.absent{top:0} p{top:0}', '.absent{top:0; p{top:0}'],
])('a page may tell if %s', (_name, before, after) => {
  expect(sheetChange(before, after)([document])).toBe(true)
})

/** Runs a page with one sheet after another. Its script adds a class, which cannot be read from it, if `test` holds. */
function pageThatAsks(test) {
  const options = { cache: tempFolder() }
  const js = `const orderOf = (element) => getComputedStyle(element).order
    if (${test}) document.body.id = atob('${btoa('told')}')`
  return async (css) => {
    const result = await pruneFiles(filesOf({ js, css: `${css} #told{z-index:1}` }), options)
    return [result.opened, result.css.includes('#told')]
  }
}

test('a page that measures is opened again only for a rule that matches in it', async () => {
  const run = pageThatAsks(`orderOf(document.body) === '2'`)
  expect(await run('body{order:1}')).toEqual([1, false])
  expect(await run('body{order:1} .absent{order:2}')).toEqual([0, false])
  expect(await run('body{order:1} .absent{order:3}')).toEqual([0, false])
  expect(await run('body{order:2} .absent{order:3}')).toEqual([1, true])
})

test.each([
  [
    'an element',
    `(p => (document.body.append(p), [orderOf(p), p.remove()][0]))(Object.assign(document.createElement('p'), { className: 'probe' }))`,
  ],
  ['a class', `(({ body }) => (body.className = 'probe', [orderOf(body), body.className = ''][0]))(document)`],
])('%s that is there only while it is measured counts', async (_name, probe) => {
  const run = pageThatAsks(`${probe} === '2'`)
  expect(await run('.probe{order:1}')).toEqual([1, false])
  expect(await run('.probe{order:2}')).toEqual([1, true])
})

test('a page that reads the rules is opened again for any', async () => {
  const run = pageThatAsks('document.styleSheets[0].cssRules.length > 1')
  expect(await run('')).toEqual([1, false])
  expect(await run('.absent{order:1}')).toEqual([1, true])
})

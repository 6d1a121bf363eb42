import { expect, test } from 'vitest'
import { expectVerdicts, filesOf, pruneFiles } from '../testing/site.ts'

test.each([
  [
    'an array, with a value from elsewhere',
    `const set = (size) => add(['btn', size].join('')); on(() => set('lg'))`,
    'btnlg',
  ],
  ['an array, with a value from the page', `on((e) => add(['btn', e.target.dataset.size].join('')))`, 'btnxl'],
  ['an array, with an unknown value', `on((size) => add(['btn', size].join('')))`, 'btnlarge'],
  ['an array, with an unknown value in camel case', `on((size) => add(['btn', size].join('')))`, 'btnLarge'],
  [
    'an array, with a value that has the dash',
    `const sizes = ['-lg']; on((n) => add(['btn', sizes[n]].join('')))`,
    'btn-lg',
  ],
  ['an array, with an unknown value that may have a dash', `on((size) => add(['btn', size].join('')))`, 'btn-sm'],
  ['a filtered array', `on((size) => add(['btn', size].filter(Boolean).join('')))`, 'btnxl'],
  ['a sum', `const set = (n) => add('mt' + n); on(() => set('auto'))`, 'mtauto'],
  ['a template', 'const set = (kind) => add(`${kind}bar`); on(() => set("side"))', 'sidebar'],
])('a class that is joined from %s keeps its rule', (_kind, js, name) =>
  expectVerdicts({
    body: '<p data-size="xl"></p>',
    js: `window.f = () => { ${js} }`,
    stays: [`.${name}`],
    goes: ['.card'],
  }),
)

test.each([
  ['two literals', `style.animationName = 'fade' + 'In'`, 'fadeIn'],
  ['a string and an unknown value', `style.animationName = 'fade' + direction`, 'fadeIn'],
  ['a shorthand', 'style.animation = `slide${side} 1s`', 'slideleft'],
  ['two parameters', `const play = (a, b) => (style.animationName = a + b); play('zoom', 'Out')`, 'zoomOut'],
  [
    'two parameters and a dash',
    `const play = (a, b) => (style.animation = [a, b].join('-')); play('pop', 'up')`,
    'pop-up',
  ],
])('an animation name that is joined from %s keeps its keyframes', async (_kind, js, name) => {
  const kept = `@keyframes ${name}{to{top:0}}`
  const { text } = await pruneFiles(
    filesOf({ js: `window.f = () => { ${js} }`, css: `${kept}@keyframes wobble{to{top:0}}` }),
  )
  expect(text('style.css')).toBe(kept)
})

import { execFileSync } from 'node:child_process'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import postcss from 'postcss'
import { expect, test } from 'vitest'
import pruneCss from './postcss.ts'
import { ordersIn, page, tempFolder } from './testing/site.ts'

test("scripts are found in Vite's public folder, and all that was read is a dependency", async () => {
  const root = tempFolder({
    'index.html': page('<p></p><script src="/menu.js"></script>', ''),
    'public/menu.js': `window.go = () => import('./lazy.js')`,
    'public/lazy.js': `document.body.className = 'open'`,
    'views/a.twig': '<p class="note"></p>',
    'other.js': '',
  })
  const plugin = pruneCss({ pages: join(root, '*.html'), content: join(root, 'views/**/*.twig'), cache: false })
  const { css, messages } = await postcss([plugin]).process('.open{order:1}.note{order:2}.gone{order:3}', {
    from: join(root, 'src/style.css'),
  })
  expect(ordersIn(css)).toEqual([1, 2])
  expect(messages.map(({ type, file, dir, glob }) => [type, relative(root, file ?? dir), glob]).sort()).toEqual([
    ['dependency', 'index.html', undefined],
    ['dependency', 'public/lazy.js', undefined],
    ['dependency', 'public/menu.js', undefined],
    ['dependency', 'views/a.twig', undefined],
    ['dir-dependency', '', '*.html'],
    ['dir-dependency', 'views', '**/*.twig'],
  ])
})

test('the plugin and the preset can be required', () => {
  const script = `const prune = require('@unladen/css/postcss'), preset = require('@unladen/css/preset')
    require('postcss')([preset({ browsers: 'chrome 100' }), prune({ remove: 'unused' }), prune.default(), preset.default])
      .process('a{ & b{order:1} } /* unladen: unused */ .gone{order:2}', { from: undefined })
      .then(({ css }) => console.log(css))`
  const cwd = fileURLToPath(new URL('..', import.meta.url))
  expect(execFileSync(process.execPath, ['-e', script], { cwd, encoding: 'utf8' }).trim()).toBe('a b{order:1}')
})

test('the guard is refused, with the reason', () => {
  expect(() => pruneCss({ guard: true })).toThrow('puts a script into each page, which a PostCSS plugin cannot')
})

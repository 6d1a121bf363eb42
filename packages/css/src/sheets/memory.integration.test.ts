import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { filesOf, page, pruneFiles } from '../testing/site.ts'
import { memoryFor, MOST_MEMORY } from './memory.ts'

test.each([
  ['45 MB of small rules', () => '.a{top:0}'.repeat(5_000_000)],
  ['one long list of selectors', () => `${'a,'.repeat(700_000)}a{}`],
  ['one long selector', () => `${'a '.repeat(1_000_000)}a{}`],
  ['one long block', () => `a{${'b:0;'.repeat(1_700_000)}}`],
])('%s is refused before a browser is looked for', async (_name, css) => {
  await expect(pruneFiles(filesOf({ css: css() }), { browser: '/no/browser' })).rejects.toThrow(
    /style\.css: .*too many selectors and declarations .*1\.5 GB.*`exclude`/,
  )
})

test('15 MB of a framework fit, and so do 49 MB of fonts and images', () => {
  const bootstrap = readFileSync(createRequire(import.meta.url).resolve('bootstrap/dist/css/bootstrap.min.css'), 'utf8')
  expect((memoryFor(bootstrap) / bootstrap.length) * 15e6).toBeLessThan(MOST_MEMORY)
  const image = `a{background:url(data:image/png;base64,${'A+/;,'.repeat(20_000)})}`
  expect((memoryFor(image) / image.length) * 49e6).toBeLessThan(MOST_MEMORY)
})

test('a data URL of many megabytes is one word like any other', async () => {
  const css = `p{background:url(data:image/png;base64,${'A'.repeat(12e6)})}.gone{top:0}`
  const { text } = await pruneFiles(filesOf({ body: '<p></p>', css }), { browser: false, guard: false, inline: false })
  expect(text('style.css').slice(-10)).toBe('AAAAAAAA)}')
})

test('stylesheets that do not fit beside the others are left as they are, with one warning', async () => {
  // The estimate counts these as selectors, though the rule costs nothing to parse.
  const large = `.gone{order:1}@unknown ${'a,'.repeat(400_000)}a{}`
  const names = ['a.css', 'b.css', 'c.css', 'small.css']
  const files = {
    ...Object.fromEntries(names.map((name) => [name, large])),
    'small.css': 'p{order:2}.gone{order:3}',
    'index.html': page('<p></p>', names.map((name) => `<link rel="stylesheet" href="${name}">`).join('')),
  }
  const { text, warnings } = await pruneFiles(files, { browser: false, guard: false, inline: false })
  expect(names.map((name) => text(name).includes('.gone'))).toEqual([false, true, true, false])
  expect(warnings).toEqual([expect.stringMatching(/^b\.css: .*together need over 1\.5 GB/)])
})

// The loader runs in the oldest browsers that the manual names.
import { parse } from 'acorn'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { parseAsOldBrowser, removeNewerApis } from '../../../../testing/old-browser.mjs'
import * as text from '../loader/text.ts'
import { createProject, page } from '../testing/project.ts'
import { hold, startEdited } from '../testing/site.ts'

const files = {
  'chain.html': page(
    '<p></p>',
    `<script src="a.js"></script><script>log('inline')</script><script src="writes.js" data-unblock></script>
    <script async src="b.js"></script>`,
  ),
  'form.html': page(
    '<form action="sent.html"><input name="title" value="Emma"></form>',
    '<script src="form.js"></script>',
  ),
  'sent.html': page(`<script>log(location.search)</script>`),
  'names.html': page(`<p id="text">Emma</p><script>document.querySelectorAll('script[type]')</script>
    <script type="module" src="a.js" data-later="a" data-needs=""></script>
    <script src="b.js" data-later="b" data-needs="a" data-when="visible:#text"></script>
    <script src="c.js" data-needs="b" data-when="media:(max-width: 500px)"></script>`),
  'a.js': `log('a')`,
  'b.js': `log('b')`,
  'c.js': `log('c'); addEventListener('load', function () { log('loaded') })`,
  'writes.js': `document.write('<p><script>log("written")<\\/script></p>')`,
  'form.js': `addEventListener('submit', function (event) { event.target.title.value = 'Persuasion' })`,
}

let site
beforeAll(async () => void (site = await startEdited(createProject(files))))
afterAll(() => site.close())

const openInOldBrowser = (path, rules) =>
  site.open(path, { rules, before: (tab) => tab.addInitScript(removeNewerApis) })

test('no part has newer syntax', () => {
  const parts = Object.values(text).filter((value) => typeof value === 'string' && value !== text.OWN)
  const built = [
    text.loaderText({ triggers: true }),
    text.fallbackText([text.CHAIN]),
    text.builtText('browser/chunks.js'),
  ]
  expect(parts).toEqual(expect.arrayContaining([text.CHAIN, text.SWAP, text.SWAP_AGAIN]))
  for (const code of [...parts, ...built]) expect(() => parseAsOldBrowser(parse, code), code).not.toThrow()
})

test('the file for browsers without modules is ES5', () => {
  expect(() => parse(text.AS_WRITTEN, { ecmaVersion: 5 })).not.toThrow()
})

test('files, inline code and written scripts run in order', async () => {
  const { logs, errors } = await openInOldBrowser('/chain.html')
  await logs(['a', 'inline', 'written', 'b'])
  expect(errors).toEqual([])
})

test('a form that is submitted early reaches its listener, and is then sent', async () => {
  const gate = hold()
  const { tab, logs, errors } = await openInOldBrowser('/form.html', { 'form.js': gate })
  await tab.locator('input').press('Enter')
  gate.release()
  await tab.waitForURL('**/sent.html*', { timeout: 10_000 })
  await logs(['?title=Persuasion'])
  expect(errors).toEqual([])
})

test('names and triggers work', async () => {
  const { tab, logs, errors } = await openInOldBrowser('/names.html')
  await logs(['a', 'b'])
  await tab.waitForLoadState('load')
  await tab.setViewportSize({ width: 400, height: 400 })
  await logs(['a', 'b', 'c', 'loaded'])
  expect(errors).toEqual([])
})

// Critical CSS and the guard work in the oldest browsers that the manual names.
import { parse } from 'acorn'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../../../../testing/browser.mjs'
import { parseAsOldBrowser, removeNewerApis } from '../../../../testing/old-browser.mjs'
import { inPageScript } from '../support/in-page-script.ts'
import { serveFiles, UNUSED } from '../testing/guarded-site.ts'
import { filesOf, pruneFiles } from '../testing/site.ts'

let browser
beforeAll(async () => void (browser = await launchBrowser()))
afterAll(() => browser.close())

test.for(['defer', 'barrier', 'guard', 'guard-init'])('%s has no newer syntax', (name) => {
  expect(() => parseAsOldBrowser(parse, inPageScript(name))).not.toThrow()
})

test("the guard's file is ES5, so that any browser can run its fallback", () => {
  expect(() => parse(inPageScript('guard'), { ecmaVersion: 5 })).not.toThrow()
})

test('a script finds the stylesheet, and a miss is repaired', async () => {
  const css = `p{z-index:7} [data-note*=late]{order:1} ${UNUSED}`
  const site = filesOf({ body: '<p id="t">x</p>', css, js: 'var found = getComputedStyle(t).zIndex' })
  const { after, text } = await pruneFiles(site, { guard: true, inline: true })
  expect(text('index.html')).toMatch(/data-unladen-critical=[^]*data-unladen-short>/)
  const { origin, close } = await serveFiles(after)
  onTestFinished(close)
  const tab = await browser.newPage()
  const errors = []
  tab.on('pageerror', (error) => errors.push(error.message))
  await tab.addInitScript(removeNewerApis)
  await tab.goto(origin)
  expect(await tab.evaluate(`[found, document.querySelectorAll('style').length]`)).toEqual(['7', 0])
  await tab.evaluate(`t.dataset.note = 'two lines,\\nand late'`)
  await expect.poll(() => tab.evaluate('getComputedStyle(t).order'), { timeout: 10_000 }).toBe('1')
  expect(errors).toEqual([])
})

import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { engines } from '../../../../../e2e/support/engines.mjs'
import cases from '../../testing/guard-cases.ts'
import { isFullSheet, serveFiles, UNUSED } from '../../testing/guarded-site.ts'
import { page, pruneFiles } from '../../testing/site.ts'

const LOAD = `window.load = async (url) => { document.querySelector('main').innerHTML = await (await fetch(url)).text() }`
const entries = Object.entries(cases).map(([name, one], folder) => ({ name, folder, ...one }))
let other, original, guarded, pruned

beforeAll(async () => {
  other = await serveFiles(Object.assign({}, ...entries.map(({ live }) => live)))
  const within = (folder, files = {}) => Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content])
  const files = Object.fromEntries(
    entries.flatMap(({ folder, head = '', body, css, js = '', act = '', files }) => {
      const code = act.includes('load(') ? LOAD : js
      const html = page(
        body.replace('{{X}}', other.origin) + (code && '<script src="app.js"></script>'),
        `<link rel="stylesheet" href="style.css">${head}`,
      )
      return within(folder, { 'index.html': html, 'style.css': `${css} ${UNUSED}`, 'app.js': code, ...files })
    }),
  )
  pruned = await pruneFiles(files, { guard: true })
  const deployed = (site) => ({
    ...site,
    ...Object.fromEntries(
      entries.flatMap(({ folder, live, edit }) =>
        within(folder, {
          ...live,
          ...(edit && { 'index.html': String(site[`${folder}/index.html`]).replace(...edit) }),
        }),
      ),
    ),
  })
  original = await serveFiles(deployed(files))
  guarded = await serveFiles(deployed(pruned.after))
})
afterAll(() => [other, original, guarded].forEach((server) => server?.close()))

test('each stylesheet is pruned or has a reason, and the script of another host is only a note', () => {
  const reasons = entries.map(({ folder }) => pruned.sheets.find(({ file }) => file === `${folder}/style.css`).note)
  expect(reasons).toEqual(entries.map(({ left }) => left && expect.stringContaining(left)))
  const unpruned = entries.filter(({ folder }) => pruned.text(`${folder}/style.css`).includes('order:99'))
  expect(unpruned).toEqual(entries.filter(({ left }) => left))
  expect(pruned.warnings).toEqual([])
  expect(pruned.notes).toContainEqual(
    expect.stringMatching(/chat\.js: .* the guard covers .* To make misses rarer: List/),
  )
})

describe.for(engines)('in $name', (engine) => {
  let browser
  beforeAll(async () => void (browser = engine.present && (await engine.launch())))
  afterAll(() => browser && browser.close())

  test.for(entries)('$name', async ({ folder, act, target = 't', mayMiss = true }, { skip, onTestFinished }) => {
    skip(!engine.present, engine.absence)
    const style = `(() => {
      const { order, zIndex, opacity, backgroundImage } = getComputedStyle(${target})
      return [order, zIndex, opacity, backgroundImage.replace(location.origin, ''), getComputedStyle(${target}, '::after').content].join()
    })()`
    const areSheetsIn = `[...document.querySelectorAll('link')].every((link) => link.disabled || link.sheet)`
    await browser.open(`${original.origin}/${folder}/`)
    if (act) await browser.evaluate(`(async () => void (await (${act})))()`)
    await browser.waitFor(areSheetsIn)
    const wanted = await browser.evaluate(style)

    onTestFinished(() => browser.evaluate('sessionStorage.clear()'))
    guarded.requests.length = 0
    await browser.open(`${guarded.origin}/${folder}/`)
    if (act) expect(guarded.requests.filter(isFullSheet)).toEqual([])
    if (act) await browser.evaluate(`(async () => void (await (${act})))()`)
    await browser.waitFor(areSheetsIn)
    await expect.poll(() => browser.evaluate(style), { timeout: 20_000 }).toBe(wanted)
    if (!mayMiss)
      expect(await browser.evaluate(`document.querySelector('link[href*=".whole-"]')?.href`)).toBeUndefined()
  })
})

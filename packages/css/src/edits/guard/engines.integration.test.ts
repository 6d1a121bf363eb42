import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { engines } from '../../../../../testing/engines.mjs'
import cases from '../../testing/guard-cases.ts'
import { FULL_LINK, serveFiles, UNUSED } from '../../testing/guarded-site.ts'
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
      const own = within(folder, { 'index.html': html, 'style.css': `${css} ${UNUSED}`, 'app.js': code, ...files })
      return own.map((pair) => pair.map((text) => text.replaceAll(/(style|lazy)\.css/g, `$1_${folder}_1a2b.css`)))
    }),
  )
  const hashed = Object.keys(files).filter((path) => path.endsWith('.css') && entries[Number.parseInt(path)].isBundled)
  const hashes = new Map(hashed.map((path) => [path, /(\w+)\.css$/.exec(path)[1]]))
  pruned = await pruneFiles(files, { guard: true }, undefined, { hashes })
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
  const pathOf = (folder) => `${folder}/style_${folder}_1a2b.css`
  const sheetOf = (folder) => pruned.sheets.find(({ file, whole = file }) => whole === pathOf(folder))
  const reasons = entries.map(({ folder }) => sheetOf(folder).note)
  expect(reasons).toEqual(entries.map(({ left }) => left && expect.stringContaining(left)))
  const unpruned = entries.filter(({ folder }) => pruned.pruned(pathOf(folder)).includes('order:99'))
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
    if (act) expect(guarded.requests.filter((path) => pruned.sheets.some(({ whole }) => whole === path))).toEqual([])
    if (act) await browser.evaluate(`(async () => void (await (${act})))()`)
    await browser.waitFor(areSheetsIn)
    await expect.poll(() => browser.evaluate(style), { timeout: 20_000 }).toBe(wanted)
    if (!mayMiss) expect(await browser.evaluate(`document.querySelector('${FULL_LINK}')?.href`)).toBeUndefined()
  })
})

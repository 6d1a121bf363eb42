import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { engines } from '../../../../testing/engines.mjs'
import { serveFiles, UNUSED } from '../testing/guarded-site.ts'
import cases from '../testing/inline-cases.ts'
import { page, pruneFiles } from '../testing/site.ts'

const entries = Object.entries(cases).map(([name, one], folder) => ({ name, folder, ...one }))
const headers = { 'cache-control': 'no-store' }
// While files are loading, WebKit may hold back every frame of a page that has next to no text.
const TEXT = 'Some text. '.repeat(40)
let original, inlined, result, gate

beforeAll(async () => {
  const files = {}
  for (const { folder, head, body = '<p id="t">x</p>', css, js, files: more } of entries) {
    const html = page(body + TEXT + (js ? `<script>${js}</script>` : ''), head)
    for (const [path, text] of Object.entries({ 'index.html': html, 'style.css': css + UNUSED, ...more }))
      files[`${folder}/${path}`] = text
  }
  result = await pruneFiles(files, { guard: true, inline: true })
  original = await serveFiles(files, { headers })
  inlined = await serveFiles(result.after, { headers, answer: (path) => path.endsWith('.css') && gate })
})
afterAll(() => [original, inlined].forEach((server) => server?.close()))

test.for(entries)('$name: has critical CSS or a reason', ({ folder, left }) => {
  expect(result.text(`${folder}/index.html`).includes('<style data-unladen')).toBe(!left)
  if (left) expect(result.notes).toContainEqual(expect.stringContaining(left))
})

describe.for(engines)('in $name', (engine) => {
  let browser
  beforeAll(async () => void (browser = engine.present && (await engine.launch())))
  afterAll(() => browser && browser.close())

  test.for(entries)('$name', async (one, { skip, onTestFinished }) => {
    skip(!engine.present, engine.absence)
    const { folder, act = '0', target = 't', read = '0', isReady = 'true', left, waits } = one
    const style = `(() => {
      const { order, zIndex, opacity, direction, backgroundImage } = getComputedStyle(${target})
      return [order, zIndex, opacity, direction, backgroundImage.replace(location.origin, '')].join()
    })()`
    const head = `[...document.head.querySelectorAll(':scope > :is(link, style)')]
      .map((one) => one.outerHTML.replace(/\\.unladen-\\w+|data-unladen-(?=crossorigin)/g, ''))`
    skip(one.isDeferred === true && engine.name === 'WebKit', 'The original has no one right result')
    await browser.open(`${original.origin}/${folder}/#go`)
    const [atFirst, written] = await browser.evaluate(`[${style}, ${head}]`)
    await browser.evaluate(`(async () => void (await (${act})))()`)
    const wanted = await browser.evaluate(`[${style}, ${read}]`)

    let release = () => {}
    onTestFinished(() => release())
    inlined.requests.length = 0
    if (left || one.blocksIn?.includes(engine.name)) {
      await browser.open(`${inlined.origin}/${folder}/#go`)
    } else {
      gate = new Promise((resolve) => (release = () => resolve(false)))
      await browser.open(`${inlined.origin}/${folder}/#go`, { until: 'commit' })
      await browser.waitFor(`performance.getEntriesByName('first-contentful-paint').length > 0 && ${isReady}`)
      // Each frame is looked at, from before the stylesheets arrive until they are on.
      await browser.evaluate(`new Promise((painted) => {
        window.looks = new Set()
        requestAnimationFrame(function look() { looks.add(${waits ? 0 : style}); requestAnimationFrame(look); painted() })
      })`)
      release()
      await browser.waitFor(`document.readyState === 'complete' && !document.querySelector('style[data-unladen]')`)
      await browser.evaluate(`new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))`)
      expect(await browser.evaluate('[...looks]')).toEqual([waits ? 0 : atFirst])
      expect(await browser.evaluate(head)).toEqual(written)
      expect(await browser.evaluate(`document.querySelector('body [data-unladen]')?.outerHTML`)).toBeUndefined()
      const sheets = inlined.requests.filter((path) => path.endsWith('.css'))
      // WebKit asks again for what it may not store.
      if (engine.name !== 'WebKit' && !one.target) expect(sheets).toEqual([...new Set(sheets)])
    }
    await browser.evaluate(`(async () => void (await (${act})))()`)
    await expect.poll(() => browser.evaluate(`[${style}, ${read}]`), { timeout: 20_000 }).toEqual(wanted)
  })
})

import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../../../../../testing/browser.mjs'
import { SeenNames } from '../../evidence/state/seen-names.ts'
import { compilePattern } from '../../in-page/guard/pattern.ts'
import { PROPERTIES, site, steps } from '../../testing/generate.ts'
import { isFullSheet, serveFiles, UNUSED } from '../../testing/guarded-site.ts'
import { page, pruneFiles } from '../../testing/site.ts'
import { namesExpression } from '../../plan/guard/names.ts'

const SITES = Number(process.env.UNLADEN_SITES ?? 80)

/** Runs in the browser: every element's style at the start and after each step, once the guard has settled. */
async function stylesThroughSteps({ url, actions, properties }) {
  const frame = Object.assign(document.createElement('iframe'), { src: url })
  await new Promise((resolve) => Object.assign(document.body.appendChild(frame), { onload: resolve }))
  const { document: inner, getComputedStyle, Function } = frame.contentWindow
  const at = (n, all = inner.querySelectorAll('main *')) => all[n % all.length]
  const styles = []
  for (const action of ['', ...actions]) {
    try {
      new Function('at', 'state', 'key', action)(at, 'on', 'y')
    } catch {
      // The step wanted to move an element into itself, or nothing is left.
    }
    do await new Promise((resolve) => setTimeout(resolve))
    while ([...inner.querySelectorAll('link')].some(({ sheet }) => !sheet))
    const read = (element) => properties.map((name) => getComputedStyle(element).getPropertyValue(name)).join()
    styles.push([...inner.querySelectorAll('body, body *')].map(read))
  }
  frame.remove()
  return styles
}

test('whatever happens to a page, it comes to look as it does under the original sheet', async () => {
  // The guard counts a name as seen on any page, so each case has names of its own.
  const sites = fc
    .sample(fc.tuple(site, steps), { seed: 21, numRuns: SITES })
    .map(([{ body, css }, actions], index) => {
      const own = (text) =>
        text.replaceAll(/\b(?:is-|data-k|dataset\.k|[abc]\b(?![-(])|(?:section|nav)\b)/g, (name) =>
          /^(?:section|nav)$/.test(name) ? `${name}-${index}` : name + index,
        )
      return { body: own(body), css: own(css) + UNUSED, actions: actions.map(own) }
    })
  const files = Object.fromEntries(
    sites.flatMap(({ body, css }, index) => [
      [
        `${index}.html`,
        page(
          `<main>${body}</main>`,
          index % 4 ? `<link rel="stylesheet" href="${index}.css">` : `<style>${css}</style>`,
        ),
      ],
      [`${index}.css`, css],
    ]),
  )
  const { after, sheets, warnings } = await pruneFiles(files, { guard: true })
  expect(warnings).toEqual([])

  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const [original, guarded] = await Promise.all(
    [files, after].map(async (version) => {
      const server = await serveFiles({ ...version, 'index.html': '<body>' })
      onTestFinished(server.close)
      const tab = await browser.newPage()
      await tab.goto(server.origin)
      return { tab, requests: server.requests }
    }),
  )
  for (const [index, { body, css, actions }] of sites.entries()) {
    const stylesIn = ({ tab }) =>
      tab.evaluate(stylesThroughSteps, { url: `${index}.html`, actions, properties: PROPERTIES })
    const [got, wanted] = await Promise.all([guarded, original].map(stylesIn))
    expect(got, [body, ...actions, css].join('\n')).toEqual(wanted)
  }

  // Removing nothing would pass too, and so would loading every whole sheet.
  const repaired = new Set(guarded.requests.filter(isFullSheet)).size
  expect(repaired).toBeGreaterThan(SITES / 5)
  expect(repaired).toBeLessThan(sheets.filter(({ whole }) => whole).length)
})

const word = fc.constantFrom('v', 'btn', 'card', 'group', 'title', 'large', 'İç')
const separator = fc.constantFrom('-', '-', '--', '__', '_')
const bemName = fc
  .tuple(word, fc.array(fc.tuple(separator, word), { minLength: 1, maxLength: 3 }))
  .map(([block, rest]) => `v-${block}${rest.flat().join('')}`)

test('among BEM names, the pattern matches each one that is watched and none that was seen', () => {
  const lists = fc.tuple(fc.uniqueArray(bemName, { minLength: 40, maxLength: 200 }), fc.integer({ min: 1, max: 12 }))
  let shortened = 0
  const holds = fc.property(lists, ([all, count]) => {
    const classes = all.map((name) => ({ kind: 'class', name }))
    const seen = new SeenNames()
    for (const one of classes.slice(0, count)) seen.add(one)
    const source = namesExpression(classes.slice(count), seen, [])
    const matching = all.filter((name) => compilePattern(source).test(`.${name}`.toLowerCase()))
    expect(matching).toEqual(all.slice(count))
    if (source.includes('[^]*')) shortened++
  })
  fc.assert(holds, { seed: 19, numRuns: 200 })
  // A plain list of the names would pass too.
  expect(shortened).toBeGreaterThan(100)
})

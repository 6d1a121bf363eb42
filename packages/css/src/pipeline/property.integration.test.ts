import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../../../../testing/browser.mjs'
import { PROPERTIES, site } from '../testing/generate.ts'
import { page, pruneFiles } from '../testing/site.ts'

const SITES = Number(process.env.UNLADEN_SITES ?? 120)

const scriptOf = (actions) =>
  `const at = (n, all = document.querySelectorAll('main *')) => all[n % all.length]
  window.steps = [${actions.map((action) => `(state, key) => { ${action} }`)}]`

/** Runs in the browser: every element's style at the start and after each step. */
function stylesThroughSteps({ body, css, script, properties }) {
  document.head.innerHTML = `<style>${css}</style>`
  document.body.innerHTML = `<main>${body}</main>`
  new Function(script)()
  return [() => {}, ...window.steps].map((step) => {
    try {
      step('on', 'y')
    } catch {
      // The step wanted to move an element into itself, or nothing is left.
    }
    return [...document.querySelectorAll('body, body *')].map((element) =>
      properties.map((name) => getComputedStyle(element).getPropertyValue(name)).join(),
    )
  })
}

test('pruning changes no computed style, in any state that a script can bring about', async () => {
  const sites = fc.sample(site, { seed: 20, numRuns: SITES })
  const files = sites.flatMap(({ body, css, actions }, index) => [
    [
      `${index}.html`,
      page(
        `<main>${body}</main>`,
        `<link rel="stylesheet" href="${index}.css">${actions.length > 0 ? `<script>${scriptOf(actions)}</script>` : ''}`,
      ),
    ],
    // Custom properties are judged across a whole site, so each case has names of its own.
    [`${index}.css`, css.replaceAll(/--[xy]/g, `$&${index}`)],
  ])
  const originals = Object.fromEntries(files)
  const { text, sheets, warnings } = await pruneFiles(originals)
  expect(warnings).toEqual([])

  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const tab = await browser.newPage()
  await tab.setContent(page('', ''))
  for (const [index, { body, actions }] of sites.entries()) {
    const stylesWith = (css) =>
      tab.evaluate(stylesThroughSteps, { body, css, script: scriptOf(actions), properties: PROPERTIES })
    const [before, after] = [originals[`${index}.css`], text(`${index}.css`)]
    expect(await stylesWith(after), [body, ...actions, before, 'became', after].join('\n')).toEqual(
      await stylesWith(before),
    )
  }

  // Keeping everything would pass too.
  const total = (key) => sheets.reduce((sum, sheet) => sum + sheet[key], 0)
  expect(total('bytesAfter') / total('bytesBefore')).toBeLessThan(0.75)
})

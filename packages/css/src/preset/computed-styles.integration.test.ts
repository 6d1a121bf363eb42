import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import fc from 'fast-check'
import postcss from 'postcss'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchBrowser } from '../../../../testing/browser.mjs'
import preset from '../preset.ts'

const bootstrap = readFileSync(createRequire(import.meta.url).resolve('bootstrap/dist/css/bootstrap.css'), 'utf8')
// Bootstrap's variables are declared for `:root` and a theme at once, so the preset folds next to none of them.
const foldable = bootstrap.replace(/:root,\s*\[data-bs-theme=light\]/, ':root')

const components = `
  <nav class="navbar navbar-expand-lg bg-body-tertiary"><a class="navbar-brand" href="#">Library</a></nav>
  <div class="container"><div class="row g-3"><div class="col-4"><h1>Emma</h1><code>1815</code><hr></div>
  <div class="card col"><div class="card-header">Austen</div><div class="card-body"><a href="#">Read</a></div></div></div>
  <div class="input-group"><input class="form-control is-invalid"><button class="btn btn-primary">Find</button></div>
  <div class="form-floating"><select class="form-select"><option>Persuasion</select><label>Title</label></div>
  <div class="form-check form-switch"><input class="form-check-input" type="checkbox" checked></div>
  <table class="table table-striped"><tr><td>Sanditon</table>
  <div class="popover bs-popover-top"><div class="popover-arrow"></div><p class="popover-header">Lady Susan</div></div>`

/** An element for each class that is a rule by itself, one for every kind of body that those rules have. */
function specimens() {
  const byShape = new Map()
  postcss.parse(bootstrap).walkRules(/^\.[\w-]+$/, (rule) => {
    const body = rule.nodes.map(({ prop, value }) => (/(var|calc)\(/.test(value) ? value : prop)).join()
    byShape.set(body, rule.selector.slice(1))
  })
  return [...new Set(byShape.values())].map((name) => `<div><div class="${name}">a</div></div>`).join('')
}

let browser, page, properties
beforeAll(async () => {
  browser = await launchBrowser()
  page = await browser.newPage()
  await page.setContent(`<!doctype html><style></style>${components}${specimens()}`)
  // Every longhand that the sheet sets. Reading all that Chromium knows is slow.
  const written = new Set()
  postcss.parse(bootstrap).walkDecls(/^[^-]/, ({ prop }) => void written.add(prop))
  properties = await page.evaluate(
    (names) => {
      const { style } = document.createElement('p')
      for (const name of names) style.setProperty(name, 'initial')
      return [...style]
    },
    [...written],
  )
})
afterAll(() => browser?.close())

const seen = new Map()
async function computedStyles(css) {
  const read = ([css, properties]) => {
    document.querySelector('style').textContent = css
    const elements = [...document.querySelectorAll('html, body, body *')]
    const inTheme = (theme) => {
      document.documentElement.dataset.bsTheme = theme
      for (const animation of document.getAnimations()) animation.cancel()
      const lines = elements.flatMap((element) =>
        ['', '::before', '::after'].flatMap((pseudo) => {
          const style = getComputedStyle(element, pseudo)
          if (pseudo && style.content === 'none') return []
          return `${element.className}${pseudo} ${properties.map((name) => style.getPropertyValue(name))}`
        }),
      )
      return lines.join('\n')
    }
    return [inTheme('light'), inTheme('dark')]
  }
  if (!seen.has(css))
    seen.set(
      css,
      (await page.evaluate(read, [css, properties])).map((text) => text.split('\n')),
    )
  return seen.get(css)
}

test.each([
  ['as it is, for the default browsers', bootstrap, 'defaults', 0],
  ['with its variables on :root alone, for old browsers', foldable, 'safari 12, firefox 60', 200],
])('changes no computed style of Bootstrap %s', async (_, css, browsers, leastFolded) => {
  const result = await postcss([preset({ browsers, inlineVariables: true })]).process(css, {
    from: undefined,
    map: false,
  })
  expect(result.warnings()).toEqual([])
  expect(result.css).not.toBe(css)
  expect(css.split('var(').length - result.css.split('var(').length).toBeGreaterThanOrEqual(leastFolded)

  const [light, dark] = await computedStyles(bootstrap)
  expect(light).not.toEqual(dark)
  expect(await computedStyles(result.css)).toEqual([light, dark])
})

test('changes the value of no calc(), whatever its shape', async () => {
  const { length } = fc.letrec((tie) => {
    const joined = (left, operators, right) =>
      fc
        .tuple(tie(left), fc.constantFrom(...operators), tie(right), fc.constantFrom('(', 'calc('))
        .map(([a, operator, b, bracket]) => `${bracket}${a} ${operator} ${b})`)
    const lengths = fc.constantFrom(
      '0px',
      '7px',
      '-3px',
      '1.5em',
      '2vw',
      '1in',
      '1cap',
      '10%',
      'var(--sum)',
      'min(4px, 1em)',
    )
    return {
      number: fc.oneof({ maxDepth: 2 }, fc.constantFrom('2', '3', '-0.5', 'pi'), joined('number', '*/+', 'number')),
      length: fc.oneof(
        { maxDepth: 3 },
        lengths,
        joined('length', '+-', 'length'),
        joined('length', '*/', 'number'),
        joined('number', '*', 'length'),
      ),
    }
  })
  const written = fc.sample(length, { seed: 1, numRuns: 500 }).map((sum) => `calc(${sum})`)
  const css = written.map((value) => `a { padding-left: ${value}; margin-left: ${value} }`).join('')
  const { root } = await postcss([preset({ browsers: 'chrome 140' })]).process(css, { from: undefined })
  const reduced = root.nodes.map((rule) => rule.nodes.join(';'))
  expect(reduced.join('').length).toBeLessThan(css.length * 0.9)

  const blank = await browser.newPage()
  const measure = (styles) =>
    blank.evaluate((styles) => {
      const { body } = document
      return styles.map((style) => {
        body.style = `--sum: 1px + 2px; padding: 99px; ${style}`
        return [getComputedStyle(body).paddingLeft, getComputedStyle(body).marginLeft].map(parseFloat)
      })
    }, styles)
  const before = await measure(written.map((value) => `padding-left: ${value}; margin-left: ${value}`))
  const after = await measure(reduced)
  const differs = (index) => before[index].some((pixels, side) => Math.abs(pixels - after[index][side]) > 0.02)
  expect(written.flatMap((value, index) => (differs(index) ? `${value} became ${reduced[index]}` : []))).toEqual([])
})

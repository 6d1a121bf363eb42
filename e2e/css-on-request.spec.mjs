// Critical CSS for pages of real sites that the build has not seen.
import { readdirSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import { RENDERED_SITES, startRenderedSite, unseenPagesOf } from './support/rendered-sites.mjs'

// The pages' own scripts wait for the stylesheets, so first paint is the markup alone.
test.use({ javaScriptEnabled: false })

/** Runs in the page: each property that a stylesheet declares, for each element and what it generates. */
function computedStyles(properties) {
  // Where Chromium has reused a box's earlier layout, it reports an `auto` margin as 0. So all is laid out afresh.
  const { style: ofRoot } = document.documentElement
  ofRoot.display = 'none'
  document.documentElement.getBoundingClientRect()
  ofRoot.display = ''
  for (const animation of document.getAnimations()) {
    animation.pause()
    animation.currentTime = 100
  }
  const elements = document.querySelectorAll('html, body, body :not([data-unladen], script)')
  return [...elements].flatMap((element) =>
    ['', '::before', '::after'].flatMap((pseudo) => {
      const style = getComputedStyle(element, pseudo)
      if (pseudo && style.content === 'none') return []
      const name = `${element.cloneNode().outerHTML.slice(0, 100)}${pseudo}`
      return [[name, ...properties.map((property) => style.getPropertyValue(property))].join('\n')]
    }),
  )
}

function declaredProperties() {
  const namesIn = ({ style = [], cssRules = [] }) => [...style, ...[...cssRules].flatMap(namesIn)]
  const own = [...document.styleSheets].filter(({ href }) => href?.startsWith(location.origin))
  return [...new Set(own.flatMap(namesIn))].filter((name) => !name.startsWith('--'))
}

const withInlinedCssAlone = (html) =>
  html
    .replaceAll(/<noscript data-unladen>.*?<\/noscript>|<link [^>]*stylesheet[^>]*>/g, '')
    .replaceAll(' media="not all"', '')

test('there are at least 40 pages', () => {
  expect(RENDERED_SITES.flatMap(unseenPagesOf).length).toBeGreaterThanOrEqual(40)
})

for (const site of RENDERED_SITES) {
  test(`${site.name}: the inlined CSS alone gives the computed styles of the full stylesheet`, async ({ page }) => {
    test.slow()
    const { project, url, read, render } = await startRenderedSite(site)
    try {
      const stylesheets = readdirSync(project.path('dist/client/assets')).filter((name) => name.endsWith('.css'))
      const [, full] = stylesheets.sort(
        (a, b) => project.read(`dist/client/assets/${a}`).length - project.read(`dist/client/assets/${b}`).length,
      )
      let body
      // A font or an image would arrive at any moment, and change sizes.
      await page.route('**/*', (route) => {
        const type = route.request().resourceType()
        if (type === 'document') return route.fulfill({ contentType: 'text/html; charset=utf-8', body })
        return route.request().url().endsWith(full) ? route.continue() : route.abort()
      })
      async function open(html) {
        // Inert, or the browser would take its pointer to be over the top left corner.
        body = html.replace('<html', '<html inert')
        await page.goto(url)
      }

      let properties
      for (const [index, path] of unseenPagesOf(site).entries()) {
        await page.emulateMedia({ colorScheme: site.hasDarkScheme && index % 2 === 1 ? 'dark' : 'light' })
        await page.setViewportSize({ width: index % 3 === 2 ? 400 : 1280, height: 720 })
        await open(read(path).replace('</head>', `<link rel="stylesheet" href="/assets/${full}">$&`))
        properties ??= await page.evaluate(declaredProperties)
        const expected = await page.evaluate(computedStyles, properties)

        const html = await render(path)
        expect(html.includes('data-unladen-critical='), `${path} has critical CSS`).toBe(true)
        await open(withInlinedCssAlone(html))
        const found = await page.evaluate(computedStyles, properties)
        const wrong = expected.findIndex((styles, element) => styles !== found[element])
        expect([found[wrong], found.length], path).toEqual([expected[wrong], expected.length])
      }
      expect(properties.length).toBeGreaterThan(100)
    } finally {
      await project.close()
    }
  })
}

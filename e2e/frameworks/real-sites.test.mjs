// Starlight, VitePress and an Astro site with ClientRouter, with this project's manual as their content.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { buildWithCommand } from '../support/build.mjs'
import { buildFrameworkSite, manualPages } from '../support/framework-sites.mjs'
import { expectNoPageHeavier } from '../support/page-loads.mjs'
import { expectSameWalk } from '../support/walk-twice.mjs'

// The highlighter gives up on a line after some time, so on a busy machine two builds would differ.
const pages = manualPages(2).map((page) => ({ ...page, text: page.text.replaceAll(/^```\w.*/gm, '```text') }))
const [first, second] = pages
const PHONE = { width: 390, height: 700 }

/** Builds without and with the integration, and checks the guard alone on the way. */
async function buildBoth(browser, name) {
  const out = test.info().outputPath()
  const [original, inlined] = [join(out, 'original'), join(out, 'inlined')]
  await buildFrameworkSite(name, original, { pages })
  await buildFrameworkSite(name, inlined, { pages, options: {} })
  // Without critical CSS the walk would prove little.
  expect(readFileSync(join(inlined, 'index.html'), 'utf8')).toMatch(/<style[^>]* data-unladen/)
  const guarded = await buildWithCommand(out, original, { without: ['safe', 'noBrowser', 'observed', 'inlined'] })
  await expectNoPageHeavier(browser, guarded)
  return { original, inlined }
}

/** Follows a link, and says whether the router kept the document. */
async function follow(page, link, { title }) {
  await page.evaluate(() => (window.hasStayed = true))
  await link.click()
  await expect(page.getByRole('heading', { level: 1 }).first()).toContainText(title)
  return page.evaluate(() => window.hasStayed === true)
}

test('Astro with ClientRouter: the close button after navigation, the dark theme and the way back', async ({
  browser,
}) => {
  await expectSameWalk(browser, await buildBoth(browser, 'astro-router'), async ({ page, open, note }) => {
    await open('/')
    for (const next of pages) {
      expect(await follow(page, page.locator(`nav [href="/${next.name}/"]`), next)).toBe(true)
      await expect(page.locator('#notice')).toHaveCSS('display', 'flex')
      await page.getByRole('button', { name: 'Close' }).click()
      await expect(page.locator('#notice')).toHaveCSS('display', 'none')
    }
    await note('a closed notice, after navigation')

    await page.getByRole('button', { name: 'Theme' }).click()
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(33, 37, 41)')
    await page.goBack()
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(first.title)
    await note('the dark theme, after going back')
    await page.setViewportSize(PHONE)
    await open('/')
  })
})

test('Starlight: the dark theme, the search, another page and the menu of a phone', async ({ browser }) => {
  await expectSameWalk(browser, await buildBoth(browser, 'starlight'), async ({ page, open, note }) => {
    await open('/')
    await open(`/${first.name}/`)
    await page.locator('header starlight-theme-select select').selectOption('dark')
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark')
    await follow(page, page.locator(`#starlight__sidebar [href="/${second.name}/"]`), second)
    await page.getByRole('button', { name: 'Search' }).click()
    await page.locator('.pagefind-ui__search-input').fill('"paint sooner and load less"')
    await expect(page.locator('.pagefind-ui__result-link').first()).toBeVisible()
    await note('the search, in the dark theme')
    await page.keyboard.press('Escape')

    await page.setViewportSize(PHONE)
    await page.getByRole('button', { name: 'Menu' }).click()
    await expect(page.locator('#starlight__sidebar')).toBeVisible()
    await note('the menu of a phone')
  })
})

test('VitePress: client-side navigation, the dark theme, the search and the menu of a phone', async ({ browser }) => {
  // The sidebar has this class for a moment after it is drawn.
  const isReady = () => document.querySelector('#app').__vue_app__ && !document.querySelector('.no-transition')
  await expectSameWalk(
    browser,
    { ...(await buildBoth(browser, 'vitepress')), isReady },
    async ({ page, open, note }) => {
      await open('/')
      expect(await follow(page, page.getByRole('link', { name: 'Manual' }), first)).toBe(true)
      await note('after navigation')

      await page.locator('.VPNavBarAppearance button').click()
      await expect(page.locator('html')).toContainClass('dark')
      await page.getByRole('button', { name: 'Search' }).click()
      await page.locator('#localsearch-input').fill(second.title)
      await expect(page.locator('.VPLocalSearchBox .result mark').first()).toBeVisible()
      await note('the search, in the dark theme')
      await page.keyboard.press('Escape')

      await page.setViewportSize(PHONE)
      await open(`/${second.name}.html`)
      await page.getByRole('button', { name: 'Menu' }).click()
      await expect(page.locator('.VPSidebar')).toContainClass('open')
      await note('the menu of a phone')
    },
  )
})

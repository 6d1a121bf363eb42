// A React app and a Vue app, built by Vite with their own plugins.
import { fileURLToPath } from 'node:url'
import { expect, test } from '@playwright/test'
import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { buildWithVite, expectNamesAllowed } from './support/build.mjs'
import { expectUnbroken } from './support/compare-styles.mjs'
import { expectNoPageHeavier } from './support/page-loads.mjs'
import { cssBeforeMiss } from './support/stylesheets.mjs'

function buildApp(name, plugin, options) {
  const root = fileURLToPath(new URL(`apps/${name}`, import.meta.url))
  return buildWithVite(test.info().outputPath(), () => ({ root, plugins: [plugin()] }), options)
}

function expectRemoved({ original, safe, observed }, names) {
  const namesIn = (folder) => names.filter((name) => cssBeforeMiss(folder).includes(name))
  expect.soft([original, safe, observed].map(namesIn)).toEqual([names, [], []])
}

test('React: CSS modules, a portal that fades, assembled names and a lazy route', async ({ browser, page }) => {
  const builds = await buildApp('react', react)
  expectRemoved(builds, ['.ribbon', '.receipt', 'unroll', '.carousel', '.accordion', '.btn-danger', '.navbar'])
  expect.soft(cssBeforeMiss(builds.safe).length / cssBeforeMiss(builds.original).length).toBeLessThan(0.25)
  await expectNoPageHeavier(browser, builds)

  await expectUnbroken(page, builds, async ({ open, compare }) => {
    await open('/')
    for (const title of ['Emma', 'Frankenstein']) {
      await page.getByRole('button', { name: title }).click()
      await page.getByRole('button', { name: 'Close' }).hover()
      await compare(`the details of ${title}`)
      await page.getByRole('button', { name: 'Close' }).click()
      await expect(page.locator('aside')).toHaveCount(0)
    }
    await page.getByPlaceholder('Title').fill('Ivanhoe')
    await expect(page.getByText('No such book')).toBeVisible()
    await compare('no such book')

    await page.getByRole('link', { name: 'Loans' }).click()
    await page.getByRole('button', { name: 'Renew' }).hover()
    await compare('the loans')
    await page.getByRole('button', { name: 'Renew' }).click()
    await expect(page.getByText('Middlemarch')).toHaveCSS('font-weight', '700')
    await compare('a renewed loan')
  })
  await expectNamesAllowed(builds)
})

test('Vue: scoped styles, a module, transitions, and lazy routes with and without a link', async ({
  browser,
  page,
}) => {
  const builds = await buildApp('vue', vue, { pages: ['/', '/staff'] })
  expectRemoved(builds, ['.masthead', '.portrait'])
  await expectNoPageHeavier(browser, builds, ['/', '/staff'])

  await expectUnbroken(page, builds, async ({ open, compare }) => {
    await open('/')
    await page.getByLabel('Emma').check()
    await expect(page.getByText('Emma')).toHaveCSS('text-decoration-line', 'line-through')
    await page.getByRole('button', { name: 'Remove' }).first().click()
    await expect(page.getByRole('listitem')).toHaveCount(2)
    await compare('a removed book')
    await page.getByRole('status').click()
    await expect(page.getByRole('status')).toHaveCount(0)

    await page.getByRole('link', { name: 'Austen' }).click()
    await expect(page.getByRole('heading')).toHaveCSS('color', 'rgb(0, 0, 128)')
    await compare('an author')
    await page.getByLabel('Size').selectOption('large')
    await expect(page.getByRole('article')).toHaveCSS('font-size', '24px')
    await compare('large text')

    await open('/staff')
    await page.getByRole('button', { name: 'Lock' }).click()
    await expect(page.locator('.desk')).toHaveCSS('outline-style', 'solid')
    await compare('the locked desk')
  })
  await expectNamesAllowed(builds, ['--pages', '/', '--pages', '/staff'])
})

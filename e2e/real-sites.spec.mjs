// Two more sites from npm whose scripts assemble class names, pruned by the command.
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { buildWithCommand } from './support/build.mjs'
import { expectUnbroken } from './support/compare-styles.mjs'
import { copyReveal, copySwaggerUi } from './support/sites.mjs'

test.describe.configure({ timeout: 600_000 })

const prune = (copy) => buildWithCommand(test.info().outputPath(), copy(test.info().outputPath('original')))

/** What remains of a sheet in each build. A comparison proves nothing unless rules went. */
function shares({ original, safe, observed }, sheet) {
  const share = (folder) => statSync(join(folder, sheet)).size / statSync(join(original, sheet)).size
  return { safe: share(safe), observed: share(observed) }
}

test('Swagger UI: operations, a request, schemas and the dialog', async ({ page }) => {
  const builds = await prune(copySwaggerUi)
  const { safe, observed } = shares(builds, 'swagger-ui.css')
  expect.soft(safe).toBeLessThan(0.75)
  expect.soft(observed).toBeLessThan(safe)
  const press = (name) => page.getByRole('button', { name, exact: true }).first().click()

  await expectUnbroken(page, builds, async ({ open, compare }) => {
    await open('/')
    await page.getByText('List the books').click()
    await expect(page.locator('.opblock-get .highlight-code')).toContainText('Emma')
    await compare('an operation')

    await press('Try it out')
    await press('Execute')
    await expect(page.getByPlaceholder('author')).toContainClass('invalid')
    await compare('a missing parameter')
    await page.getByPlaceholder('author').fill('Austen')
    // The field hands its value on only after a pause in typing.
    await expect(async () => {
      await press('Execute')
      await expect(page.locator('.live-responses-table')).toContainText('1815', { timeout: 500 })
    }).toPass()
    await compare('a response')
    await page.getByText('List the books').click()

    await page.getByText('Empty the shelves').click()
    await page.getByText('Add a book').click()
    await page.getByRole('tab', { name: 'Schema' }).click()
    await page.locator('.models').getByRole('button', { name: 'Book' }).click()
    for (const part of ['.opblock-post', '.models']) await expect(page.locator(part)).toContainText('year')
    await compare('schemas')

    await press('Authorize')
    await page.locator('.modal-ux input').fill('1815')
    await compare('the dialog')
    await press('Apply credentials')
    await expect(page.getByText('Authorized')).toBeVisible()
    await press('Close')
    await page.setViewportSize({ width: 390, height: 700 })
    await compare('authorized, on a phone')
  })
})

test('reveal.js: every slide and fragment, the overview, the pause and the help', async ({ page }) => {
  const builds = await prune(copyReveal)
  const { safe, observed } = shares(builds, 'dist/reveal.css')
  expect.soft(safe).toBeLessThan(0.95)
  expect.soft(observed).toBeLessThan(safe)
  const deck = page.locator('.reveal')

  await expectUnbroken(page, builds, async ({ open, compare }) => {
    await open('/demo.html')
    await expect(deck).toContainClass('ready')
    await compare('the first slide')
    const isOver = () => page.evaluate(() => window.Reveal.isLastSlide())
    for (let step = 0; step < 100 && !(await isOver()); step++) await page.keyboard.press('Space')
    expect(await isOver()).toBe(true)
    await compare('the last slide')

    for (const [on, shown, off] of [
      ['Escape', '.reveal.overview', 'Escape'],
      ['b', '.reveal.paused', 'b'],
      ['F1', '.r-overlay-help', 'Escape'],
    ]) {
      await page.keyboard.press(on)
      await expect(page.locator(shown)).toBeVisible()
      await compare(shown)
      await page.keyboard.press(off)
      await expect(page.locator(shown)).toHaveCount(0)
    }

    await page.setViewportSize({ width: 390, height: 700 })
    await expect(page.locator('body')).toContainClass('reveal-scroll')
    await compare('the scrolling view of a phone')
  })
})

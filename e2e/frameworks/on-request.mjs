// What a visitor gets of a page that is rendered on request, while its stylesheets or its data are held back.
import { writeFileSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import { serve } from '../../testing/serve.mjs'
import { noteMisses, order, readStyles, watch } from './visit.mjs'

/** React Router and TanStack Start take a headless browser for a bot, to which they do not stream. */
export const VISITOR =
  'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36'

/** A class that no example has, and a style of it. */
const LATE = { name: 'offcanvas-header', style: ['display', 'flex'] }

const hasPainted = () => performance.getEntriesByName('first-contentful-paint').length > 0
const untilPainted = (page) => expect.poll(() => page.evaluate(hasPainted), 'the page has painted').toBe(true)

async function open(context) {
  const page = await context.newPage()
  await noteMisses(page)
  return { page, faults: watch(page) }
}

/** Gives the function that lets them load. */
async function holdStylesheets(page) {
  const { promise: released, resolve: release } = Promise.withResolvers()
  await page.route(/\.css(?:\?|$)/, (route) => released.then(() => route.continue()))
  return release
}

async function expectToNavigate(page, link, selector) {
  await page.waitForLoadState('networkidle')
  await page.evaluate(() => (window.hasStayed = true))
  await page.getByRole('link', { name: link }).first().click()
  await expect(page.locator(selector)).toBeVisible()
  expect(await page.evaluate(() => window.hasStayed), 'the router navigated').toBe(true)
}

async function expectRouterToWork(page) {
  await expectToNavigate(page, 'About', '.motto')
  await expect(page.locator('.motto')).toHaveCSS('letter-spacing', '2px')
  await expect(page.locator('.card')).toHaveCSS('display', 'flex')
  await expectToNavigate(page, 'Home', '.btn')
  await order(page)
  await expect(page.getByText('Ordered')).toHaveCSS('background-color', 'rgb(209, 231, 221)')
}

export const BUTTON = { selector: '.btn', style: ['background-color', 'rgb(13, 110, 253)'] }
export const FROM_DATA = { selector: '#notice', style: ['display', 'flex'] }

/** Without its stylesheets the page paints as it does with them. With `navigates`, it then hydrates and its router works. */
export async function expectToPaintEarly(context, url, { selector, style }, { navigates = false } = {}) {
  const { page, faults } = await open(context)
  const release = await holdStylesheets(page)
  await page.goto(url, { waitUntil: 'commit' })
  await untilPainted(page)
  await expect(page.locator(selector)).toHaveCSS(...style)
  const early = await page.evaluate(readStyles, { isLoading: true })
  if (process.env.KEEP_BUILDS) {
    // Playwright's own screenshot waits for the page to load.
    const { data } = await (await context.newCDPSession(page)).send('Page.captureScreenshot')
    writeFileSync(test.info().outputPath(`${selector.slice(1)}.png`), data, 'base64')
  }

  release()
  await page.waitForLoadState('networkidle')
  await expect(page.locator('[data-unladen-critical]')).toHaveCount(0)
  // A router may add elements of its own, such as one that announces navigations.
  expect(await page.evaluate(readStyles)).toEqual(expect.arrayContaining(early))

  if (navigates) await expectRouterToWork(page)
  expect(await page.evaluate(() => window.misses)).toEqual([])
  expect(faults).toEqual([])
  await page.close()
}

/** A cache that has the page is told that it is still good. */
export async function expectToRevalidate(url) {
  const response = await fetch(url)
  expect(await response.text()).toContain('data-unladen-critical')
  const headers = { 'if-none-match': response.headers.get('etag'), 'cache-control': 'max-age=0' }
  expect((await fetch(url, { headers })).status).toBe(304)
}

/** The data of /stock. Its `origin` goes into the server's environment as `STOCK`. */
export async function startStock() {
  const { promise: released, resolve: release } = Promise.withResolvers()
  const host = await serve((_request, response) => released.then(() => response.end(LATE.name)))
  return { ...host, release }
}

/**
 * The start of /stock paints, styled, before its data has come, and with `paintsEarly` before its stylesheets too.
 * The rest has a class that the build did not see.
 */
export async function expectToStream(context, origin, stock, { paintsEarly }) {
  const { page, faults } = await open(context)
  const release = paintsEarly && (await holdStylesheets(page))
  await page.goto(`${origin}/stock`, { waitUntil: 'commit' })
  await untilPainted(page)
  await expect(page.locator('#waiting')).toHaveCSS('display', 'flex')
  await expect(page.locator('#stock')).toHaveCount(0)

  if (release) release()
  stock.release()
  await expect(page.locator('#stock')).toHaveCSS(...LATE.style)
  await expectToNavigate(page, 'Home', '.btn')
  await order(page)
  expect(faults).toEqual([])
  await page.close()
}

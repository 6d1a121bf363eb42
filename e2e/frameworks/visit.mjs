// A visitor's way through an example. It shares no code with the pruner.
import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import { expect } from '@playwright/test'
import { onConsole, onErrorResponse } from '../../testing/page-faults.mjs'

export const NOTICE = 'toast-header'

/** Runs in the page. Custom properties are left out, as the unused ones are meant to go. */
export async function readStyles({ isLoading = false } = {}) {
  if (!isLoading) await document.fonts.ready
  await Promise.allSettled(document.getAnimations().map(({ finished }) => finished))
  const elements = [...document.querySelectorAll('html, body, body :not(script, style, link, noscript, template)')]
  return elements.flatMap((element) =>
    ['', '::before', '::after'].map((pseudo) => {
      const style = getComputedStyle(element, pseudo)
      const names = pseudo && style.content === 'none' ? [] : [...style].filter((name) => !name.startsWith('--'))
      const values = names.map((name) => [name, style.getPropertyValue(name).replaceAll(location.origin, '')])
      return { element: [element.localName, ...element.classList].join('.') + pseudo, ...Object.fromEntries(values) }
    }),
  )
}

/** The bytes of the sheets that a page has loaded, and of its `<style>` elements. */
async function cssBytes() {
  // The sizes in these entries are 0 where the cache was only revalidated.
  const urls = new Set(performance.getEntriesByType('resource').map(({ name }) => name))
  const linked = await Promise.all(
    [...urls].filter((url) => /\.css(?:\?|$)/.test(url)).map(async (url) => (await fetch(url)).text()),
  )
  return [...linked, ...[...document.querySelectorAll('style')].map(({ textContent }) => textContent)].join('').length
}

/** Notes what goes wrong in a page. */
export function watch(page) {
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  onConsole(page, (message) => /hydrat|integrity|policy/i.test(message.text()) && faults.push(message.text()))
  onErrorResponse(page, (response) => faults.push(`${response.url()}: ${response.status()}`))
  return faults
}

/** A click does nothing until the page has been hydrated. */
export const order = (page) =>
  expect(async () => {
    await page.getByRole('button', { name: 'Order' }).click()
    await expect(page.getByText('Ordered')).toBeVisible({ timeout: 2000 })
  }).toPass({ timeout: 60_000 })

async function visit(page, origin, { hasRouter = true, alsoOpens = [] }) {
  const faults = watch(page)
  const states = {}
  const note = async (state) => {
    await page.mouse.move(0, 0)
    await page.waitForLoadState('networkidle')
    states[state] = { styles: await page.evaluate(readStyles), bytes: await page.evaluate(cssBytes) }
  }
  await page.goto(origin)
  await note('on load')
  await order(page)
  await note('after a click')

  await page.evaluate(() => (window.hasStayed = true))
  await page.getByRole('link', { name: 'About' }).first().click()
  await expect(page.locator('.card')).toBeVisible()
  expect(await page.evaluate(() => window.hasStayed === true)).toBe(hasRouter)
  await page.waitForFunction(() =>
    [...document.querySelectorAll('link[rel~=stylesheet]:not([disabled])')].every(({ sheet }) => sheet),
  )
  await note('after navigation')
  await page.reload()
  await note('after a reload')
  for (const path of alsoOpens) {
    await page.goto(origin + path)
    await note(path)
  }
  await page.close()
  expect(faults).toEqual([])
  return states
}

/** After a miss, the guard loads a stylesheet that the plain site has too, under the same path. */
async function expectRepairFromOriginal(page, plainOrigin, prunedOrigin) {
  const faults = watch(page)
  await page.goto(prunedOrigin)
  await order(page)
  await page.locator('body').evaluate(({ classList }, name) => classList.add(name), NOTICE)
  await expect(page.locator('body')).toHaveCSS('display', 'flex')
  const { pathname } = new URL(await page.locator('link[data-unladen]').evaluate(({ href }) => href))
  const [original, loaded] = await Promise.all(
    [plainOrigin, prunedOrigin].map(async (origin) => (await fetch(new URL(pathname, origin))).text()),
  )
  expect(loaded).toContain(NOTICE)
  expect(loaded === original, `${pathname} is the original`).toBe(true)
  await page.close()
  expect(faults).toEqual([])
}

/** The pruned site looks the same in every state, with at most half of the CSS, and recovers from a miss. */
export async function expectSameWithLess(context, plainOrigin, prunedOrigin, { hasGuard = true, ...options } = {}) {
  const plain = await visit(await context.newPage(), plainOrigin, options)
  const pruned = await visit(await context.newPage(), prunedOrigin, options)
  for (const [state, { styles, bytes }] of Object.entries(plain)) {
    expect(pruned[state].styles, state).toEqual(styles)
    expect(bytes, state).toBeGreaterThan(200_000)
    expect(pruned[state].bytes, state).toBeLessThan(bytes / 2)
  }
  if (hasGuard) await expectRepairFromOriginal(await context.newPage(), plainOrigin, prunedOrigin)
  console.log(`CSS on load: ${plain['on load'].bytes} → ${pruned['on load'].bytes} bytes`)
}

export const noteMisses = (page) =>
  page.addInitScript(() => {
    window.misses = []
    addEventListener('unladen:miss', ({ detail }) => window.misses.push(detail.name))
  })

/**
 * The guard stays quiet on known pages. The notice, whose class the build could not know, is styled: after a miss, or
 * with none where the server has seen the class and linked the full stylesheet.
 */
export async function expectToRecover(page, origin, { path = '/notice', misses = false } = {}) {
  const faults = watch(page)
  await noteMisses(page)
  const hasRule = (name) =>
    [...document.styleSheets].some(({ cssRules }) => [...cssRules].some(({ cssText }) => cssText.includes(name)))

  await page.goto(origin)
  await order(page)
  await page.getByRole('link', { name: 'About' }).first().click()
  await expect(page.locator('.card')).toHaveCSS('display', 'flex')
  expect(await page.evaluate(() => window.misses)).toEqual([])
  expect(await page.evaluate(hasRule, NOTICE)).toBe(false)

  await page.goto(origin + path)
  await expect(page.locator('#notice')).toHaveCSS('display', 'flex')
  expect(await page.evaluate(() => window.misses)).toEqual(misses ? [expect.stringContaining(NOTICE)] : [])

  // The router goes on working, and keeps the full stylesheet that the guard has loaded.
  await page.waitForLoadState('networkidle')
  await page.getByRole('link', { name: 'Home' }).first().click()
  await order(page)
  if (!misses) await missAndComeBack(page, origin)
  await expect.poll(() => page.evaluate(hasRule, NOTICE)).toBe(true)
  expect(faults).toEqual([])
}

/** No server can see a class that a script adds later. */
async function missAndComeBack(page, origin) {
  await page.evaluate(() => sessionStorage.clear())
  await page.goto(origin)
  await order(page)
  await page.locator('body').evaluate((body, name) => body.classList.add(name), NOTICE)
  await expect(page.locator('body')).toHaveCSS('align-items', 'center')
  await expect.poll(() => page.evaluate(() => window.misses)).toEqual([expect.stringContaining(NOTICE)])
  await page.locator('body').evaluate((body, name) => body.classList.remove(name), NOTICE)
  await page.getByRole('link', { name: 'About' }).first().click()
  await expect(page.locator('.card')).toBeVisible()
  await page.getByRole('link', { name: 'Home' }).first().click()
  await expect(page.getByRole('button', { name: 'Order' })).toBeVisible()
}

export async function expectToWork(page, origin) {
  const faults = watch(page)
  await page.goto(origin)
  await order(page)
  await expect(page.getByText('Ordered')).toHaveCSS('background-color', 'rgb(209, 231, 221)')
  expect(faults).toEqual([])
}

const HASHED = /\/(?:.*[-./])?[\w-]{8}(?:\.lean)?\.(?:css|js)$/
const UNPACK = { gz: gunzipSync, br: brotliDecompressSync }

/** Takes the served files of two builds. */
export function expectNamesToFollow(plain, pruned) {
  const hashed = [...pruned.keys()].filter((path) => HASHED.test(path))
  expect(hashed).not.toEqual([])
  expect(hashed.filter((path) => plain.has(path) && !plain.get(path).equals(pruned.get(path)))).toEqual([])
  const isStale = ([path, bytes]) => {
    const unpack = UNPACK[path.slice(-2)]
    return unpack && !pruned.get(path.slice(0, -3))?.equals(unpack(bytes))
  }
  expect([...pruned].filter(isStale).map(([path]) => path)).toEqual([])
}

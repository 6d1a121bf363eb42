// Takes the same walk through two builds, and compares the computed styles of each state. Unlike compare-styles.mjs it
// adds nothing to the page, so it suits routers that swap the head. The site must behave the same on each walk.
import { expect } from '@playwright/test'
import { whenIdle } from './page-loads.mjs'
import { serveGzipped } from './serve-gzipped.mjs'
import { onErrorResponse } from '../../testing/page-faults.mjs'

/** Runs in the page. Custom properties are left out, as the unused ones are meant to go. */
export async function readStyles() {
  await document.fonts.ready
  const ending = document.getAnimations().filter(({ effect }) => effect.getComputedTiming().endTime < Infinity)
  await Promise.allSettled(ending.map(({ finished }) => finished))
  const names = [...getComputedStyle(document.body)].filter((name) => !name.startsWith('--'))
  const elements = [...document.querySelectorAll('html, body, body :not(script, style, link, noscript, template)')]
  const boxes = elements.flatMap((element) =>
    ['', '::before', '::after'].flatMap((pseudo) => {
      const style = getComputedStyle(element, pseudo)
      if (pseudo && style.content === 'none') return []
      const values = names.map((name) => style.getPropertyValue(name)).join('\0')
      return { box: [element.localName, ...element.classList].join('.') + pseudo, values }
    }),
  )
  // One string crosses to Node many times faster than its parts.
  return JSON.stringify({ names, boxes }).replaceAll(location.origin, '')
}

async function record(browser, folder, walk, isReady) {
  const { origin, close } = await serveGzipped(folder)
  const page = await browser.newPage({ reducedMotion: 'reduce' })
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  onErrorResponse(page, (response) => faults.push(`${response.url()}: not found`))
  await page.exposeFunction('noteMiss', (name) => faults.push(`A miss of ${name}`))
  await page.addInitScript(() => addEventListener('unladen:miss', ({ detail }) => window.noteMiss(detail.name)))

  const states = []
  async function note(state) {
    await page.mouse.move(0, 0)
    if (isReady) await page.waitForFunction(isReady)
    await page.evaluate(whenIdle)
    // A router may bring critical CSS and not run our script again. It then stays switched off.
    await expect(
      page.locator('style[data-unladen-critical]:not([media="not all"]), link[data-unladen-media]'),
    ).toHaveCount(0)
    states.push({ state, ...JSON.parse(await page.evaluate(readStyles)) })
  }
  async function open(path) {
    await page.goto(origin + path)
    await note(path)
  }
  try {
    await walk({ page, open, note })
  } finally {
    await page.close()
    close()
  }
  expect(faults).toEqual([])
  return states
}

export function differencesIn({ names, boxes }, others) {
  return boxes.flatMap(({ box, values }, index) => {
    if (values === others[index].values) return []
    const [before, after] = [values.split('\0'), others[index].values.split('\0')]
    return names.flatMap((name, at) => (before[at] === after[at] ? [] : `${box} ${name}: ${before[at]} → ${after[at]}`))
  })
}

/**
 * `walk({ page, open, note })` calls `note(state)` wherever the two must look the same; `open(path)` does so too.
 * Each state is read once `isReady()` holds in the page.
 */
export async function expectSameWalk(browser, { original, inlined, isReady }, walk) {
  const expected = await record(browser, original, walk, isReady)
  const actual = await record(browser, inlined, walk, isReady)
  const boxesOf = ({ boxes }) => boxes.map(({ box }) => box)
  for (const [index, before] of expected.entries()) {
    expect(boxesOf(actual[index]), before.state).toEqual(boxesOf(before))
    expect.soft(differencesIn(before, actual[index].boxes).slice(0, 20), before.state).toEqual([])
  }
}

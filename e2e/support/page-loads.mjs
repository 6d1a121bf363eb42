// Loads every page of a site with an empty cache, and notes what it costs. It shares no code with the pruner.
import { expect } from '@playwright/test'
import { globSync } from 'tinyglobby'
import { serveGzipped, totalBytes } from './serve-gzipped.mjs'

/** The site's own scripts, images and fonts are the same in every build, but when they are requested is not. */
const COUNTED = /\.(?:html|css)$|unladen[^/]*$/

/** Runs in the page. Scripts that draw the page or load a route's stylesheet have done so once it is idle. */
export async function whenIdle() {
  const countRequests = () => performance.getEntriesByType('resource').length
  const isLoading = (link) => link.href.startsWith(location.origin) && !link.disabled && !link.sheet
  let known
  while (known !== countRequests() || [...document.querySelectorAll('link[rel~=stylesheet]')].some(isLoading)) {
    known = countRequests()
    await new Promise(requestAnimationFrame)
    await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 500 }))
  }
}

/** The paths of a site's HTML files, as a visitor would ask for them. */
export const pathsOf = (folder) =>
  globSync('**/*.html', { cwd: folder }).map((file) => `/${file.replace(/(?<=^|\/)index\.html$/, '')}`)

/** For each path, `{ bytes, misses }`: the gzipped HTML, stylesheets and files of ours, and the names that were missed. */
export async function loadPages(browser, folder, paths) {
  const { origin, close, sent } = await serveGzipped(folder)
  const page = await browser.newPage()
  try {
    const devtools = await page.context().newCDPSession(page)
    await page.addInitScript(() => {
      if (window === top) sessionStorage.clear()
      window.misses = []
      addEventListener('unladen:miss', ({ detail }) => window.misses.push(detail.name))
    })
    await devtools.send('Network.enable')
    await devtools.send('Network.setCacheDisabled', { cacheDisabled: true })
    const loads = {}
    for (const path of paths) {
      sent.length = 0
      const response = await page.goto(origin + path)
      expect(response.status(), path).toBe(200)
      await page.evaluate(whenIdle)
      const counted = new Map(sent.filter(({ file }) => COUNTED.test(file)).map((one) => [one.file, one]))
      loads[path] = { bytes: totalBytes([...counted.values()]), misses: await page.evaluate(() => window.misses) }
    }
    return loads
  } finally {
    await page.close()
    close()
  }
}

/** With the guard alone, with and without `observed`, no page loads more than it did, and no load causes a miss. */
export async function expectNoPageHeavier(browser, builds, paths = pathsOf(builds.original)) {
  expect(paths).not.toEqual([])
  const before = await loadPages(browser, builds.original, paths)
  for (const build of ['guarded', 'guardedObserved'].filter((name) => builds[name])) {
    for (const [path, { bytes, misses }] of Object.entries(await loadPages(browser, builds[build], paths))) {
      expect.soft(misses, `the misses of ${path}, ${build}`).toEqual([])
      expect.soft(bytes, `the bytes of ${path}, ${build}`).toBeLessThanOrEqual(before[path].bytes)
    }
  }
}

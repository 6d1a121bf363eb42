// SB Admin 2, untouched, through Vite with later and css.
import { appendFileSync, cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { expect, test } from '@playwright/test'
import { globSync } from 'tinyglobby'
import later from 'unladen/later/vite'
import { FULL } from '../testing/extent.mjs'
import { buildWithVite, expectNamesAllowed, EXPLORING, runCommand, viteBuild } from './support/build.mjs'
import { expectUnbroken, walkAndCompare } from './support/compare-styles.mjs'
import { expectNoPageHeavier, loadPages, pathsOf } from './support/page-loads.mjs'
import { copySbAdmin, linkedFiles, minifiedBytes, pagesOf, purge, readSheets } from './support/sites.mjs'

let out, root, builds
const configure = (plugins = [later()]) => ({ root, plugins, build: { rollupOptions: { input: pagesOf(root) } } })
const contents = (files) => files.map((file) => readFileSync(file, 'utf8'))
const scriptsIn = (folder) => contents(globSync('**/*.js', { cwd: folder, absolute: true }))

test.beforeAll(async () => {
  test.setTimeout(600_000)
  out = realpathSync(mkdtempSync(join(tmpdir(), 'unladen-sb-admin-')))
  root = copySbAdmin(join(out, 'source'))
  builds = await buildWithVite(out, configure, { without: FULL ? [] : EXPLORING })
})
test.afterAll(() => rmSync(out, { recursive: true }))

async function prune(site) {
  const pruned = `${site}-pruned`
  return { pruned, ...(await runCommand(out, [site, '--out', pruned, '--no-cache'])) }
}
let prunedRoot
const pruneRoot = () => (prunedRoot ??= prune(root))

/** The theme's own script comes last but for the demos, and listens for resizing. */
const themeHasRun = (page) => page.waitForFunction(() => window.jQuery?._data(window, 'events')?.resize)

test('plain Vite emits none of the scripts, and ours emits each', async () => {
  const written = contents(linkedFiles(root, 'js'))
  const countIn = (folder) => written.filter((script) => scriptsIn(folder).includes(script)).length
  expect(written).toHaveLength(11)
  expect(countIn(await viteBuild(join(out, 'plain'), configure([])))).toBe(0)
  expect(countIn(builds.safe)).toBe(11)
})

test('no script blocks the parser', async ({ page }) => {
  const blockingIn = (folder) =>
    page.evaluate(
      (pages) =>
        pages.flatMap((html) => {
          const blocking =
            'script[src]:not([async], [defer], [data-later-own]):is(:not([type]), [type=""], [type$=javascript])'
          return [...new DOMParser().parseFromString(html, 'text/html').querySelectorAll(blocking)].map(
            ({ src }) => src,
          )
        }),
      contents(pagesOf(folder)),
    )
  expect(await blockingIn(root)).toHaveLength(66)
  expect(pagesOf(builds.safe)).toHaveLength(14)
  expect(await blockingIn(builds.safe)).toEqual([])
})

test('the plain pruner leaves at most 40% of the CSS, and `observed` less than PurgeCSS does', async () => {
  const bytes = (folder) => minifiedBytes(readSheets(folder))
  // Both start from Vite's sheets, which have already lost some prefixes.
  const purged = minifiedBytes(await purge(root, readSheets(builds.original)))
  expect.soft(bytes(builds.safe) / bytes(builds.original)).toBeLessThanOrEqual(0.4)
  // Its libraries join unknown parts with dashes, so each name that their strings can form stays.
  expect.soft(bytes(builds.safe) / purged).toBeLessThanOrEqual(1.3)
  if (FULL) expect.soft(bytes(builds.observed) / purged).toBeLessThanOrEqual(0.8)
})

test('with the guard, no page is heavier and no load causes a miss', ({ browser }) =>
  expectNoPageHeavier(browser, builds))

test('that check notices a miss on load, and its bytes', async ({ browser }) => {
  const changed = join(out, 'changed')
  cpSync(builds.guarded, changed, { recursive: true })
  appendFileSync(join(changed, 'blank.html'), '<i class="fa-dragon"></i>')
  const loadOf = async (folder) => (await loadPages(browser, folder, ['/blank.html']))['/blank.html']
  const { misses, bytes } = await loadOf(changed)
  expect(misses).toEqual([expect.stringContaining('fa-dragon')])
  expect(bytes).toBeGreaterThan((await loadOf(builds.guarded)).bytes + 10_000)
})

test('the summary gives the bytes that a browser loads', async ({ browser }) => {
  const { pruned, firstVisit } = await pruneRoot()
  const [before, after] = [
    await loadPages(browser, root, pathsOf(root)),
    await loadPages(browser, pruned, pathsOf(root)),
  ]
  for (const { page, gzipBefore, gzipAfter } of Object.values(firstVisit)) {
    const path = `/${page.replace('index.html', '')}`
    expect([gzipBefore, gzipAfter]).toEqual([before[path].bytes, after[path].bytes])
  }
  const growths = pathsOf(root).map((path) => after[path].bytes - before[path].bytes)
  expect(firstVisit.worst.gzipAfter - firstVisit.worst.gzipBefore).toBe(Math.max(...growths))
})

test('every page looks the same, wide and narrow', ({ page }) =>
  expectUnbroken(page, builds, async ({ open, compare }) => {
    for (const name of pagesOf(root).map((file) => basename(file))) {
      await page.setViewportSize({ width: 1280, height: 800 })
      await open(`/${name}`)
      await themeHasRun(page)
      await page.setViewportSize({ width: 390, height: 700 })
      await expect(page.locator('body')).toContainClass('sidebar-toggled')
      await compare(`${name} on a phone`)
    }
  }))

test('the sidebar folds and opens its menus', ({ page }) =>
  expectUnbroken(page, builds, async ({ open, compare }) => {
    async function useMenu(name, id, state) {
      await page.locator('.sidebar').getByRole('link', { name }).click()
      await expect(page.locator(id)).toContainClass('show')
      await page.locator(`${id} .collapse-item`).first().hover()
      await compare(state)
    }
    await open('/blank.html')
    await themeHasRun(page)
    await useMenu('Components', '#collapseTwo', 'a menu of the sidebar')

    await page.locator('#sidebarToggle').click()
    await expect(page.locator('.sidebar')).toHaveCSS('width', '104px')
    await expect(page.locator('#collapseTwo')).toHaveClass('collapse')
    await compare('the folded sidebar')
    await useMenu('Utilities', '#collapseUtilities', 'a menu of the folded sidebar')

    await page.setViewportSize({ width: 390, height: 700 })
    await expect(page.locator('.sidebar')).toHaveCSS('width', '0px')
    await expect(page.locator('#collapseUtilities')).toHaveClass('collapse')
    await compare('no sidebar on a phone')
    await page.locator('#sidebarToggleTop').click()
    await expect(page.locator('.sidebar')).toHaveCSS('width', '104px')
    await useMenu('Pages', '#collapsePages', 'a menu of the sidebar on a phone')

    await page.locator('#searchDropdown').click()
    await page.locator('.dropdown-menu.show input').fill('Austen')
    await compare('search on a phone')
  }))

test('the dropdowns, the logout modal and the way back to the top work', ({ page }) =>
  expectUnbroken(page, builds, async ({ open, compare }) => {
    await open('/cards.html')
    await themeHasRun(page)
    for (const id of ['#dropdownMenuLink', '#alertsDropdown', '#messagesDropdown', '#userDropdown']) {
      await page.locator(id).click()
      await page.locator(`${id} + .dropdown-menu .dropdown-item`).first().hover()
      await compare(id)
    }

    const modal = page.locator('#logoutModal')
    await page.getByRole('link', { name: 'Logout' }).click()
    await expect(modal).toBeFocused()
    await expect(page.locator('.modal-backdrop')).toHaveCSS('opacity', '0.5')
    await compare('the logout modal')
    await modal.getByRole('button', { name: 'Cancel' }).click()
    await expect(page.locator('.modal-backdrop')).toHaveCount(0)

    await page.getByRole('button', { name: 'Collapsable Card Example' }).click()
    await expect(page.locator('#collapseCardExample')).toHaveClass('collapse')
    await page.setViewportSize({ width: 1280, height: 400 })
    await page.mouse.wheel(0, 300)
    await page.locator('.scroll-to-top').hover()
    await compare('a folded card, scrolled down')
  }))

test('the charts are drawn and answer the pointer', ({ page }) =>
  expectUnbroken(page, builds, async ({ open, compare }) => {
    await open('/charts.html')
    for (const id of ['myAreaChart', 'myBarChart', 'myPieChart']) {
      const hasInk = (canvas) =>
        canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean)
      await expect.poll(() => page.locator(`#${id}`).evaluate(hasInk)).toBe(true)
    }
    await expect(async () => {
      const position = await page.evaluate(() => window.myBarChart.getDatasetMeta(0).data.at(-1).getCenterPoint())
      await page.locator('#myBarChart').hover({ position })
      expect(await page.evaluate(() => window.myBarChart.tooltip._model.title)).toEqual(['June'])
    }).toPass()
    await compare('the charts')
  }))

test('the table sorts, pages and searches', ({ page }) =>
  expectUnbroken(page, builds, async ({ open, compare }) => {
    const info = page.locator('#dataTable_info')
    await open('/tables.html')
    await expect(info).toHaveText('Showing 1 to 10 of 57 entries')
    for (const age of ['19', '66']) {
      await page.locator('thead').getByText('Age').click()
      await expect(page.locator('tbody td:nth-child(4)').first()).toHaveText(age)
      await compare(`sorted from ${age}`)
    }
    await page.locator('.pagination').getByText('6').click()
    await expect(info).toHaveText('Showing 51 to 57 of 57 entries')
    await compare('the last page')
    for (const [text, found] of [
      ['Tokyo', 5],
      ['Pemberley', 0],
    ]) {
      await page.getByRole('searchbox').fill(text)
      await expect(info).toContainText(`of ${found} entries`)
      await compare(`a search for ${text}`)
    }
  }))

test('each name that exploring and the walks above have met is one that the default allowed', () =>
  expectNamesAllowed(builds))

test('with the guard, a script of another host on each page costs no rule', async () => {
  const tagged = join(out, 'tagged')
  cpSync(root, tagged, { recursive: true })
  for (const file of pagesOf(tagged)) appendFileSync(file, '<script async src="http://127.0.0.1:9/chat.js"></script>')
  const { pruned, notes } = await prune(tagged)
  expect(notes).toContainEqual(expect.stringContaining('chat.js'))
  const bytes = (folder) => minifiedBytes(readSheets(folder))
  expect(bytes(pruned)).toBeLessThanOrEqual(bytes((await pruneRoot()).pruned) * 1.01)
  expect(bytes(pruned)).toBeLessThan(bytes(root) / 2)
})

test('the comparison notices a lost rule, pseudo-element, passing state, animation and font', async ({ page }) => {
  const damaged = join(out, 'damaged')
  cpSync(builds.original, damaged, { recursive: true })
  const lost =
    /(?<=\})(?:\.dropdown-menu\.show|\.fa-bell:before|\.collapsing)\{.*?\}|@font-face\{.*?\}|(?<=@keyframes )growIn/g
  for (const file of linkedFiles(damaged, 'css')) {
    writeFileSync(
      file,
      readFileSync(file, 'utf8').replaceAll(lost, (text) => (text === 'growIn' ? 'gone' : '')),
    )
  }

  const { differences } = await walkAndCompare(
    page,
    { original: builds.original, damaged },
    async ({ open, compare }) => {
      await open('/blank.html')
      await themeHasRun(page)
      await page.getByRole('link', { name: 'Components' }).click()
      await expect(page.locator('#collapseTwo')).toContainClass('show')
      await page.locator('#userDropdown').click()
      await compare('open')
    },
  )
  const found = differences.flatMap(({ element, changes }) =>
    Object.entries(changes).map(([name, change]) => `${element} ${name}: ${change}`),
  )
  for (const expected of [
    /\.dropdown-menu.*\.show display: block → none/,
    /\.fa-bell.*::before content: ".+" → none/,
    /#collapseTwo\.collapsing overflow-y: hidden → visible/,
    /\.animated--grow-in.* opacity: 0.* → 1/,
    /@font-face .*Font Awesome 5 Free.* 900 normal: present → missing/,
  ]) {
    expect
      .soft(
        found.some((line) => expected.test(line)),
        String(expected),
      )
      .toBe(true)
  }
})

// Sites from npm whose scripts assemble class names, pruned by the command. On each, no page gets heavier
// with the guard, and a visitor's walk finds no computed style changed.
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { FULL } from '../testing/extent.mjs'
import { buildWithCommand, expectNamesAllowed, EXPLORING } from './support/build.mjs'
import { expectRepaired, expectUnbroken } from './support/compare-styles.mjs'
import { expectNoPageHeavier } from './support/page-loads.mjs'
import {
  buildElementPlus,
  buildNotes,
  buildVuetify,
  buildWithWebpack,
  copyAdminLte,
  copyReveal,
  copySwaggerUi,
  copyUikit,
  gzippedCss,
  readSheets,
} from './support/sites.mjs'

test.describe.configure({ timeout: 600_000 })

/** Exploring takes most of the time, and `observed` is not the default, so for most sites only a full run does it. */
async function prune(browser, make, { without = [], explores = FULL } = {}) {
  const out = test.info().outputPath()
  const options = { without: explores ? without : [...without, ...EXPLORING] }
  const builds = await buildWithCommand(out, await make(join(out, 'original')), options)
  await expectNoPageHeavier(browser, builds)
  return builds
}

async function walkBoth(context, builds, walk) {
  for (const expectWalk of FULL || builds.guardedObserved ? [expectUnbroken, expectRepaired] : [expectUnbroken]) {
    const page = await context.newPage()
    await expectWalk(page, builds, walk)
    await page.close()
  }
}

const press = (page, name) => page.getByRole('button', { name, exact: true }).first().click()

/** Of the original's gzipped CSS, what a first visit loads, the guard counted. */
function expectGuardedShare({ guardedObserved, original }, most) {
  if (FULL || guardedObserved) expect.soft(gzippedCss(guardedObserved) / gzippedCss(original)).toBeLessThanOrEqual(most)
}

/** What remains of a sheet in each build. A comparison proves nothing unless rules went. */
function shares({ original, safe, observed }, sheet) {
  const share = (folder) => statSync(join(folder, sheet)).size / statSync(join(original, sheet)).size
  return { safe: share(safe), observed: observed && share(observed) }
}

test('Swagger UI: operations, a request, schemas and the dialog', async ({ browser, context }) => {
  const builds = await prune(browser, copySwaggerUi)
  expectGuardedShare(builds, 0.42)
  const { safe, observed } = shares(builds, 'swagger-ui.css')
  expect.soft(safe).toBeLessThan(0.85)
  if (FULL) expect.soft(observed).toBeLessThan(safe)

  await walkBoth(context, builds, async ({ page, open, compare }) => {
    await open('/')
    await page.getByText('List the books').click()
    await expect(page.locator('.opblock-get .highlight-code')).toContainText('Emma')
    await compare('an operation')

    await press(page, 'Try it out')
    await press(page, 'Execute')
    await expect(page.getByPlaceholder('author')).toContainClass('invalid')
    await compare('a missing parameter')
    await page.getByPlaceholder('author').fill('Austen')
    // The field hands its value on only after a pause in typing.
    await expect(async () => {
      await press(page, 'Execute')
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

    await press(page, 'Authorize')
    await page.locator('.modal-ux input').fill('1815')
    await compare('the dialog')
    await press(page, 'Apply credentials')
    await expect(page.getByText('Authorized')).toBeVisible()
    await press(page, 'Close')
    await page.setViewportSize({ width: 390, height: 700 })
    await compare('authorized, on a phone')
  })
  await expectNamesAllowed(builds)
})

test('reveal.js: every slide and fragment, the overview, the pause, the help and another theme', async ({
  browser,
  page,
}) => {
  const builds = await prune(browser, copyReveal)
  const { safe, observed } = shares(builds, 'dist/reveal.css')
  if (FULL) expect.soft(observed).toBeLessThan(safe)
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

    await page.locator('#themes a', { hasText: /^White$/ }).dispatchEvent('click')
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)')
    await compare('the white theme')

    await page.setViewportSize({ width: 390, height: 700 })
    await expect(page.locator('body')).toContainClass('reveal-scroll')
    await compare('the scrolling view of a phone')
  })
  await expectNamesAllowed(builds)
})

test('Element Plus: a refused form, a list, a calendar, a sorted table and a dialog with columns', async ({
  browser,
  context,
}) => {
  const builds = await prune(browser, buildElementPlus, { without: ['observed'] })
  expectGuardedShare(builds, 0.5)

  await walkBoth(context, builds, async ({ page, open, compare }) => {
    await open('/')
    await press(page, 'Lend')
    await expect(page.getByText('A title is needed')).toBeVisible()
    await page.getByText('Choose', { exact: true }).click()
    await page.getByRole('option', { name: 'Poems' }).click()
    await page.getByPlaceholder('Day').click()
    await page.locator('td.available').nth(9).hover()
    await compare('a refused form, and the calendar')
    await page.locator('td.available').nth(9).click()
    await page.getByLabel('Title').fill('Ivanhoe')
    await page.locator('.el-switch').click()
    await press(page, 'Lend')
    await expect(page.getByRole('cell', { name: 'Ivanhoe' })).toBeVisible()
    await page.getByText('Book', { exact: true }).click()
    await page.locator('tbody .el-checkbox').first().click()
    await press(page, 'Details')
    await expect(page.locator('.is-guttered').first()).toHaveCSS('display', 'block')
    await compare('the table and the dialog')
  })
  await expectNamesAllowed(builds)
})

test('Vuetify: a refused form, a list, a sorted table, a dialog and the dark theme', async ({ browser, context }) => {
  const builds = await prune(browser, buildVuetify, { without: ['safe', 'noBrowser', 'observed'], explores: true })
  expectGuardedShare(builds, 0.5)

  await walkBoth(context, builds, async ({ page, open, compare }) => {
    await open('/')
    await press(page, 'Lend')
    await expect(page.getByText('A title is needed')).toBeVisible()
    await page.locator('.v-select').click()
    await page.getByRole('option', { name: 'Poems' }).hover()
    await compare('a refused form, and the list')
    await page.getByRole('option', { name: 'Poems' }).click()

    await page.getByRole('tab', { name: 'Loans' }).click()
    await page.getByText('Book', { exact: true }).click()
    await expect(page.locator('tbody td').first()).toHaveText('Emma')
    await press(page, 'Theme')
    await expect(page.locator('.v-application')).toContainClass('v-theme--dark')
    await press(page, 'Renew')
    await expect(page.getByText('Renew all loans?')).toBeVisible()
    await compare('the table and the dialog, in the dark theme')
  })
  await expectNamesAllowed(builds)
})

test('UIkit: an accordion, a dropdown, a modal, an off-canvas bar and tabs', async ({ browser, context }) => {
  const builds = await prune(browser, copyUikit, { without: ['observed'] })
  expectGuardedShare(builds, 0.345)

  await walkBoth(context, builds, async ({ page, open, compare }) => {
    for (const [name, control, shown] of [
      ['accordion', '.uk-accordion-title >> nth=1', '.uk-accordion > .uk-open:nth-child(2)'],
      ['dropdown', 'button:has-text("Scrollable")', '.uk-dropdown.uk-open'],
      ['modal', '[href="#modal"], [uk-toggle*="#modal"]', '.uk-modal.uk-open'],
      ['offcanvas', 'button[uk-toggle*=offcanvas]', '.uk-offcanvas.uk-open'],
      ['tab', '.uk-tab > :nth-child(3) > a', '.uk-tab > .uk-active:nth-child(3)'],
    ]) {
      await open(`/${name}.html`)
      await page.locator(control).first()[name === 'dropdown' ? 'hover' : 'click']()
      await expect(page.locator(shown).first()).toBeAttached()
      await compare(`${name}, opened`)
      await page.keyboard.press('Escape')
    }
  })
  await expectNamesAllowed(builds)
})

test('AdminLTE: the sidebar, a menu, the search, a card and the control bar', async ({ browser, context }) => {
  const builds = await prune(browser, copyAdminLte, { without: ['safe', 'noBrowser', 'observed'] })
  expectGuardedShare(builds, 0.18)

  await walkBoth(context, builds, async ({ page, open, compare }) => {
    await open('/starter.html')
    await page.locator('[data-widget=pushmenu]').click()
    await expect(page.locator('body')).toContainClass('sidebar-collapse')
    await page.locator('.navbar [data-toggle=dropdown]').first().click()
    await compare('a folded sidebar and a menu')
    await page.locator('a[data-widget=navbar-search]').click()
    await expect(page.locator('.navbar-search-block')).toContainClass('navbar-search-open')
    await compare('the search')

    await open('/index2.html')
    await page.locator('[data-card-widget=collapse]').first().click()
    await expect(page.locator('.collapsed-card')).toHaveCount(1)
    await page.locator('[data-widget=control-sidebar]').click()
    await expect(page.locator('body')).toContainClass('control-sidebar-slide-open')
    await compare('a folded card and the control bar')
  })
  await expectNamesAllowed(builds)
})

const NOTE = `## Plan
> A ~~long~~ *short* list

- [x] [Read](#read)

| Book | Year |
|---|--:|
| Emma | 1815 |

\`\`\`js
class Shelf extends Base { constructor(size = 3) { super(); this.name = \`no. \${size}\` /* a note */; console.log(/a+/) } }
\`\`\`
\`\`\`html
<a href="#">&amp;</a>
\`\`\`
\`\`\`diff
+ new
- old
\`\`\``

test('highlight.js with marked: a note with a table and code that no build has seen', async ({ browser, page }) => {
  const builds = await prune(browser, buildNotes, { without: ['observed'] })
  expect(readSheets(builds.safe).join()).not.toContain('.word-counter')

  await expectUnbroken(page, builds, async ({ open, compare }) => {
    await open('/')
    await page.getByLabel('Note').fill(NOTE)
    await expect(page.locator('.hljs-variable.language_').first()).toHaveCSS('color', 'rgb(215, 58, 73)')
    await compare('the note')
  })
  await expectNamesAllowed(builds)
})

test('webpack: lazy chunks that are found by number', async ({ browser, page }) => {
  const builds = await prune(browser, buildWithWebpack)
  expect(shares(builds, 'bootstrap.css').safe).toBeLessThan(0.15)

  await expectUnbroken(page, builds, async ({ open, compare }) => {
    await open('/')
    for (const name of ['Hours', 'Notice']) await page.getByRole('button', { name }).click()
    await expect(page.locator('.list-group-item-danger, .alert-link')).toHaveCount(2)
    await compare('both panels')
  })
  await expectNamesAllowed(builds)
})

// Sites from npm whose scripts assemble class names, pruned by the command.
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { buildWithCommand, expectNamesAllowed } from './support/build.mjs'
import { expectUnbroken } from './support/compare-styles.mjs'
import {
  buildElementPlus,
  buildNotes,
  buildWithWebpack,
  copyAdminLte,
  copyReveal,
  copySwaggerUi,
  copyUikit,
  gzippedCss,
  readSheets,
} from './support/sites.mjs'

test.describe.configure({ timeout: 600_000 })

async function prune(make, ways) {
  const out = test.info().outputPath()
  return buildWithCommand(out, await make(join(out, 'original')), ways)
}

/** Of the original's gzipped CSS, what a first visit loads, the guard counted. */
const expectGuardedShare = ({ guarded, original }, most) =>
  expect.soft(gzippedCss(guarded) / gzippedCss(original)).toBeLessThanOrEqual(most)

/** What remains of a sheet in each build. A comparison proves nothing unless rules went. */
function shares({ original, safe, observed }, sheet) {
  const share = (folder) => statSync(join(folder, sheet)).size / statSync(join(original, sheet)).size
  return { safe: share(safe), observed: share(observed) }
}

test('Swagger UI: operations, a request, schemas and the dialog', async ({ page }) => {
  const builds = await prune(copySwaggerUi, ['guarded', 'safe', 'observed'])
  expectGuardedShare(builds, 0.4)
  const { safe, observed } = shares(builds, 'swagger-ui.css')
  expect.soft(safe).toBeLessThan(0.85)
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
  await expectNamesAllowed(builds)
})

test('reveal.js: every slide and fragment, the overview, the pause and the help', async ({ page }) => {
  const builds = await prune(copyReveal)
  const { safe, observed } = shares(builds, 'dist/reveal.css')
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
  await expectNamesAllowed(builds)
})

test('Element Plus: a refused form, a list, a calendar, a sorted table and a dialog with columns', async ({ page }) => {
  const builds = await prune(buildElementPlus, ['guarded', 'safe'])
  expectGuardedShare(builds, 0.5)
  const press = (name) => page.getByRole('button', { name, exact: true }).first().click()

  await expectUnbroken(page, builds, async ({ open, compare }) => {
    await open('/')
    await press('Lend')
    await expect(page.getByText('A title is needed')).toBeVisible()
    await page.getByText('Choose', { exact: true }).click()
    await page.getByRole('option', { name: 'Poems' }).click()
    await page.getByPlaceholder('Day').click()
    await page.locator('td.available').nth(9).hover()
    await compare('a refused form, and the calendar')
    await page.locator('td.available').nth(9).click()
    await page.getByLabel('Title').fill('Ivanhoe')
    await page.locator('.el-switch').click()
    await press('Lend')
    await expect(page.getByRole('cell', { name: 'Ivanhoe' })).toBeVisible()
    await page.getByText('Book', { exact: true }).click()
    await page.locator('tbody .el-checkbox').first().click()
    await press('Details')
    await expect(page.locator('.is-guttered').first()).toHaveCSS('display', 'block')
    await compare('the table and the dialog')
  })
  await expectNamesAllowed(builds)
})

test('UIkit: an accordion, a dropdown, a modal, an off-canvas bar and tabs', async ({ page }) => {
  const builds = await prune(copyUikit, ['guarded', 'safe'])
  expectGuardedShare(builds, 0.28)

  await expectUnbroken(page, builds, async ({ open, compare }) => {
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

test('AdminLTE: the sidebar, a menu, the search, a card and the control bar', async ({ page }) => {
  const builds = await prune(copyAdminLte, ['guarded'])
  expectGuardedShare(builds, 0.18)

  await expectUnbroken(page, builds, async ({ open, compare }) => {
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

test('highlight.js with marked: a note with a table and code that no build has seen', async ({ page }) => {
  const builds = await prune(buildNotes, ['safe'])
  expect(readSheets(builds.safe).join()).not.toContain('.word-counter')

  await expectUnbroken(page, builds, async ({ open, compare }) => {
    await open('/')
    await page.getByLabel('Note').fill(NOTE)
    await expect(page.locator('.hljs-variable.language_').first()).toHaveCSS('color', 'rgb(215, 58, 73)')
    await compare('the note')
  })
  await expectNamesAllowed(builds)
})

test('webpack: lazy chunks that are found by number', async ({ page }) => {
  const builds = await prune(buildWithWebpack)
  expect(shares(builds, 'bootstrap.css').safe).toBeLessThan(0.15)

  await expectUnbroken(page, builds, async ({ open, compare }) => {
    await open('/')
    for (const name of ['Hours', 'Notice']) await page.getByRole('button', { name }).click()
    await expect(page.locator('.list-group-item-danger, .alert-link')).toHaveCount(2)
    await compare('both panels')
  })
  await expectNamesAllowed(builds)
})

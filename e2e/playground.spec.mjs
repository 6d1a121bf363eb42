// The library as a visitor uses it: the same tests against the dev server and against build + preview.
import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { get } from 'node:http'
import { expect, test } from '@playwright/test'
import { copyOfPlayground } from './walker/playground.mjs'
import { styleDifferences } from './walker/styles.mjs'
import { onConsole } from '../testing/page-faults.mjs'
import { cssBeforeMiss, expectOriginalsUntouched } from './support/stylesheets.mjs'

const sheetOf = (project) => cssBeforeMiss(project.path('dist/client/assets'))
const isViolation = (message) => message.text().includes('Content Security Policy')
const widgets = (page, ...names) => page.evaluate((wanted) => later(wanted), names)

async function signIn(page, url, password) {
  await page.goto(`${url}desk`)
  await page.getByLabel('Password').fill(password)
  await page.getByRole('button', { name: 'Sign in' }).click()
}

let project, printed
test.beforeAll(async () => {
  project = copyOfPlayground()
  printed = await project.build()
})
test.afterAll(() => project.close())

for (const mode of ['dev', 'preview']) {
  test.describe(mode, () => {
    let url, errors
    test.beforeAll(async () => ({ url } = await project.serve(mode)))
    test.beforeEach(({ page }) => {
      errors = []
      page.on('pageerror', (error) => errors.push(error.message))
      onConsole(page, (message) => isViolation(message) && errors.push(message.text()))
      page.on('response', (r) => r.status() >= 400 && !r.request().isNavigationRequest() && errors.push(r.url()))
    })
    test.afterEach(() => expect(errors).toEqual([]))

    test('leads from the menu to an author, a book and its JSON', async ({ page }) => {
      await page.setViewportSize({ width: 390, height: 800 })
      await page.goto(url)
      await widgets(page, 'menu')
      await expect(page.getByRole('button', { name: 'Authors' })).toBeHidden()
      await page.getByRole('button', { name: 'Menu' }).click()
      await page.getByRole('button', { name: 'Authors' }).click()
      await page.getByRole('link', { name: 'Charlotte Brontë', exact: true }).click()
      await page.getByRole('link', { name: 'Jane Eyre' }).click()
      await expect(page.locator('.breadcrumb-item')).toHaveText([
        'The Swallow Library',
        'Charlotte Brontë',
        'Jane Eyre',
      ])
      await page.getByRole('link', { name: 'This page as JSON' }).click()
      expect(await (await fetch(page.url())).json()).toMatchObject({ title: 'Jane Eyre', year: 1847 })
    })

    test('filters while another widget has not arrived, and keeps the theme', async ({ page }) => {
      await page.route(/menu[.-]/, () => {})
      await page.goto(url, { waitUntil: 'domcontentloaded' })
      await page.getByLabel('Filter').fill('bronte')
      await expect(page.locator('#catalogue li:visible')).toHaveCount(2)
      await page.getByLabel('Filter').fill('dickens')
      await expect(page.getByText('No book matches.')).toBeVisible()

      await widgets(page, 'theme')
      await page.getByRole('button', { name: 'Dark theme' }).click()
      await page.reload({ waitUntil: 'domcontentloaded' })
      await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(28, 26, 24)')
    })

    test('loads the timeline when it comes into view, and it follows a drag', async ({ page }) => {
      const requested = []
      page.on('request', (request) => requested.push(request.url()))
      await page.setViewportSize({ width: 1000, height: 400 })
      await page.goto(url)
      await widgets(page, 'menu', 'theme', 'filter')
      expect(requested.filter((each) => each.includes('timeline'))).toEqual([])

      const timeline = page.getByRole('slider')
      await timeline.hover({ position: { x: 5, y: 5 } })
      await widgets(page, 'timeline')
      const { x, y, width } = await timeline.boundingBox()
      await page.mouse.down()
      await page.mouse.move(x + width * 0.52, y, { steps: 10 })
      await page.mouse.up()
      await expect(page.locator('#year')).toHaveText('1852: the newest book is Moby-Dick')
      await expect(page.locator('[data-title="Moby-Dick"]')).toHaveCSS('scale', '1 1.6')
    })

    test('refuses an empty note, and shows a note as text', async ({ page }) => {
      await page.goto(`${url}jane-austen/emma`)
      await page.getByRole('button', { name: 'Leave a note' }).click()
      await expect(page.locator('.invalid-feedback')).toBeVisible()
      await page.getByLabel('Your note').fill('<b>Badly done</b>')
      await page.getByRole('button', { name: 'Leave a note' }).click()
      await expect(page.locator('.list-group-item')).toHaveText('<b>Badly done</b>')
    })

    test('lets the librarian alone add a shelf, at any depth', async ({ page }) => {
      const deep = `${url}shelves/the-fantastic/science-fiction/the-future/time-travel`
      expect((await fetch(deep, { method: 'POST', body: new URLSearchParams({ title: 'a' }) })).status).toBe(403)
      await signIn(page, url, 'ptolemy')
      await expect(page.getByRole('alert')).toHaveText('That is not the password.')
      await signIn(page, url, 'alexandria')
      await expect(page.locator('h1')).toHaveText("The librarian's desk")

      await page.goto(deep)
      await page.getByLabel('Name of a new shelf').fill('Morlocks & Eloi')
      await page.keyboard.press('Enter')
      await expect(page).toHaveURL(`${deep}/morlocks-eloi`)
      await expect(page.locator('.breadcrumb-item')).toHaveCount(7)

      await page.goto(`${url}desk`)
      await page.getByRole('button', { name: 'Sign out' }).click()
      await page.waitForURL(url)
      expect((await page.goto(`${url}desk`)).status()).toBe(403)
    })

    test('has a sitemap with absolute URLs, which robots.txt names', async ({ page }) => {
      expect(await (await fetch(`${url}robots.txt`)).text()).toBe(`Sitemap: ${url}sitemap.xml\n`)
      const xml = await (await fetch(`${url}sitemap.xml`)).text()
      const read = (text) =>
        [...new DOMParser().parseFromString(text, 'text/xml').querySelectorAll('urlset > url > loc')].map(
          (loc) => loc.textContent,
        )
      const listed = await page.evaluate(read, xml)
      expect(listed).toEqual(expect.arrayContaining([url, `${url}jane-austen/emma`]))
      for (const each of listed) expect((await fetch(each)).status).toBe(200)
    })

    test('streams the stocktake, and has a 404 page of its own', async ({ page }) => {
      const chunks = []
      // Unlike fetch, these events keep the server's chunks apart however late they are read.
      const [response] = await once(get(`${url}stocktake`), 'response')
      await once(
        response.setEncoding('utf8').on('data', (chunk) => chunks.push(chunk)),
        'end',
      )
      expect(chunks[0]).not.toContain('in their places')
      expect(chunks.join('')).toContain('All 14 books are in their places.')

      expect((await page.goto(`${url}jane-austen/dracula`)).status()).toBe(404)
      await expect(page.getByRole('link', { name: 'Back to Jane Austen' })).toBeVisible()
      await expect(page.locator('#walker-explanation')).toHaveCount(mode === 'dev' ? 1 : 0)
    })
  })
}

test('the build drops most of Bootstrap, and says so', () => {
  expect(sheetOf(project).length).toBeLessThan(80_000)
  expect(sheetOf(project)).not.toContain('.accordion')
  expect(printed).toMatch(/\[unladen:css\][^]*style-.*\.css.*kB/)
})

test('its pages have critical CSS, and the build has no note about that', async () => {
  const { url } = await project.serve('built')
  for (const path of ['', 'shelves', 'wiki'])
    expect(await (await fetch(url + path)).text()).toContain('data-unladen-critical=')
  expect(printed).not.toMatch(/critical CSS|blocks/)
})

test('under the strict CSP, a class that a reader types is styled after a miss, and so is the next page', async ({
  page,
}) => {
  const violations = []
  onConsole(page, (message) => isViolation(message) && violations.push(message.text()))
  const { url } = await project.serve('built')
  const wholeSheets = page.locator('link[data-unladen]')
  await page.goto(`${url}notice`)
  await widgets(page, 'notice')
  await expect(wholeSheets).toHaveCount(0)
  await page.getByLabel('Classes').fill('fst-italic')
  await page.keyboard.press('Enter')
  await expect(page.locator('#notice')).toHaveCSS('font-style', 'italic')
  await expect(page.getByRole('status')).toContainText('The guard met .fst-italic')
  await page.goto(url)
  await expect(wholeSheets).toHaveCount(1)
  expect(violations).toEqual([])

  // The policy is in force, and a violation would have been seen.
  await page.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<style>p { order: 1 }</style>'))
  await expect.poll(() => violations).toHaveLength(1)
})

test('with the secret in .env, a sign-in outlasts the server', async ({ page }) => {
  const secret = 'SESSION_SECRET='
  project.write('.env', project.read('.env.example').replace(secret, secret + 'x'.repeat(32)))
  try {
    const start = async () => (await project.serve('built', { SERVER: 'start.js' })).url
    await signIn(page, await start(), 'alexandria')
    await page.getByRole('button', { name: 'Sign out' }).waitFor()
    // Cookies are shared between ports.
    expect((await page.goto(`${await start()}desk`)).status()).toBe(200)
  } finally {
    rmSync(project.path('.env'))
  }
})

test('neither pruning nor the preset changes a computed style, in either theme', async ({ page }) => {
  const [plain, withPreset] = [copyOfPlayground(), copyOfPlayground()]
  try {
    for (const copy of [plain, withPreset]) copy.edit('vite.config.ts', 'pruneCss(),', '')
    const preset = "preset({ browsers: 'chrome 100, firefox 100, safari 15', inlineVariables: true })"
    withPreset.edit('vite.config.ts', 'plugins: [', `css: { postcss: { plugins: [${preset}] } }, plugins: [`)
    withPreset.edit('vite.config.ts', 'import ', "import preset from 'unladen/css/preset'\nimport ")
    await Promise.all([plain.build(), withPreset.build()])
    expectOriginalsUntouched(plain.path('dist/client'), project.path('dist/client'))
    expect(sheetOf(withPreset)).not.toBe(sheetOf(plain))

    // One server, and each sheet in turn in the same page: then nothing but the sheet can differ.
    const { url } = await plain.serve('built')
    const sheets = { pruned: sheetOf(project), preset: sheetOf(withPreset) }
    const differences = (others) => page.evaluate(styleDifferences, { original: sheetOf(plain), sheets: others })
    const compare = async (label) => expect(await differences(sheets), label).toEqual([])

    // The comparison has to be able to fail, and in the theme that is not showing.
    await page.goto(`${url}missing`)
    const lighter = `${sheetOf(plain)}[data-bs-theme=dark] footer { opacity: 0.9 }`
    expect(await differences({ lighter })).toEqual([expect.stringMatching(/^lighter, dark .* footer.*opacity was 1/)])

    await page.goto(url)
    await widgets(page, 'menu')
    await page.getByRole('button', { name: 'Authors' }).click()
    await compare('home, with the menu open')
    // The build has seen none of these: a refused form, a list that was empty, guarded pages, error pages.
    await fetch(`${url}jane-austen/emma`, { method: 'POST', body: new URLSearchParams({ note: 'Badly done' }) })
    await page.goto(`${url}jane-austen/emma`)
    await page.getByRole('button', { name: 'Leave a note' }).click()
    await page.locator('.is-invalid').waitFor()
    await compare('a refused note')
    await signIn(page, url, 'ptolemy')
    await page.getByRole('alert').waitFor()
    await compare('a refused password')
    await signIn(page, url, 'alexandria')
    await page.getByRole('button', { name: 'Sign out' }).waitFor()
    await compare('the desk')
    for (const path of ['shelves/the-fantastic', 'stocktake', 'missing', 'wiki/staff', 'wiki/opening-hours.md/edit']) {
      await page.goto(url + path)
      await compare(path)
    }
  } finally {
    await Promise.all([plain.close(), withPreset.close()])
  }
})

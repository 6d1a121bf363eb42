// The guard and critical CSS beside libraries that take over the document: Turbo, and React's `hydrateRoot(document)`.
// Astro's ClientRouter is in frameworks/real-sites.test.mjs.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { test as base, expect } from '@playwright/test'
import { build } from 'rolldown'
import { rollup } from 'rollup'
import sirv from 'sirv'
import pruneCss from 'unladen/css/rollup'
import { runCommand } from './support/build.mjs'
import { serve } from '../testing/serve.mjs'
import { appFolder, installed } from './support/sites.mjs'
import { onError } from '../testing/page-faults.mjs'

/** So much of it is unused that the guard pays. */
const BOOTSTRAP = readFileSync(join(installed('bootstrap'), 'dist/css/bootstrap.min.css'), 'utf8')
const PRIMARY = 'rgb(13, 110, 253)'

const test = base.extend({
  /** Serves a folder and opens it. URLs that match `slow` are answered late. Any error in the page fails the test. */
  async open({ page }, use) {
    const errors = []
    onError(page, (text) => errors.push(text))
    const servers = []
    await use(async (folder, { slow } = {}) => {
      const send = sirv(folder)
      const server = await serve(async (request, response) => {
        if (slow?.test(request.url)) await delay(400)
        send(request, response)
      })
      servers.push(server)
      await page.goto(server.origin)
    })
    for (const server of servers) server.close()
    expect(errors).toEqual([])
  },
})

/** `whyLeft` is the reason for which the stylesheet is expected to stay as it is. */
async function prune(folder, whyLeft) {
  const pruned = test.info().outputPath('pruned')
  const { guard, notes } = await runCommand(folder, [folder, '--out', pruned, '--no-cache'])
  if (whyLeft) expect(notes).toContainEqual(expect.stringMatching(whyLeft))
  expect(Boolean(guard)).toBe(!whyLeft)
  return pruned
}

function writeSite(files) {
  const folder = test.info().outputPath('site')
  mkdirSync(folder, { recursive: true })
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  return folder
}

/** Gives an element a class that the build has removed, which the guard must bring back. */
async function expectMissRepaired(element) {
  await element.evaluate(({ classList }) => classList.add('text-uppercase'))
  await expect(element).toHaveCSS('text-transform', 'uppercase')
}

for (const tracking of ['', ' data-turbo-track="reload"']) {
  test(`Turbo 8${tracking && ` with${tracking}`}: no full load and no second link`, async ({ page, open }) => {
    const html = (title, next, body) =>
      `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${title}</title>
      <link rel="stylesheet" href="/site.css"${tracking}><script type="module" src="/app.js"${tracking}></script>
      </head><body><h1>${title}</h1><a href="${next}">Next</a>${body}</body></html>`
    const folder = writeSite({
      'index.html': html('Shelves', '/loans.html', '<p class="card">Novels</p>'),
      'loans.html': html('Loans', '/', '<p class="alert flex">Due <button class="btn btn-primary">Close</button></p>'),
      'site.css': `.flex{display:flex}.hidden{display:none}${BOOTSTRAP.replace(/^@charset.*?;/, '')}`,
      'app.js': `import './turbo.js'
        addEventListener('click', ({ target }) => target.matches('button') && target.parentNode.classList.add('hidden'))`,
    })
    cpSync(join(installed('@hotwired/turbo'), 'dist/turbo.es2017-esm.js'), join(folder, 'turbo.js'))
    await open(await prune(folder))
    await page.evaluate(() => (window.hasStayed = true))

    async function goTo(title, fullStylesheets) {
      await page.getByRole('link', { name: 'Next' }).click()
      await expect(page.getByRole('heading')).toHaveText(title)
      await expect(page.locator('html')).not.toHaveAttribute('aria-busy')
      expect(await page.evaluate(() => window.hasStayed)).toBe(true)
      await expect(page.locator('link[href^="/site."]:not([data-unladen])')).toHaveCount(1)
      await expect(page.locator('link[rel=stylesheet]')).toHaveCount(1 + fullStylesheets)
    }
    await goTo('Loans', 0)
    await expect(page.getByRole('button')).toHaveCSS('background-color', PRIMARY)
    await page.getByRole('button').click()
    await expect(page.locator('.alert')).toHaveCSS('display', 'none')
    await goTo('Shelves', 0)
    await expect(page.locator('.card')).toHaveCSS('display', 'flex')

    await expectMissRepaired(page.getByRole('heading'))
    await goTo('Loans', 1)
    await expectMissRepaired(page.getByRole('heading'))
  })
}

/** Renders the page with one version of React, and bundles the script that hydrates it. */
async function buildReactSite({ major, precedence, href }) {
  const suffix = major === 18 ? '18' : ''
  const bundle = (name, platform, file) =>
    build({
      input: join(appFolder('hydrated'), name),
      platform,
      resolve: { alias: { react: installed(`react${suffix}`), 'react-dom': installed(`react-dom${suffix}`) } },
      transform: {
        define: {
          'process.env.NODE_ENV': '"production"',
          'process.env.PRECEDENCE': `${JSON.stringify(precedence)}`,
          'process.env.HREF': `${JSON.stringify(href)}`,
        },
      },
      output: { file, minify: true },
    })
  const server = test.info().outputPath('server.mjs')
  await bundle('server.jsx', 'node', server)
  const { html, version } = await import(pathToFileURL(server).href)
  expect(Number.parseInt(version)).toBe(major)
  const folder = writeSite({ 'index.html': html, 'bootstrap.css': BOOTSTRAP })
  await bundle('client.jsx', 'browser', join(folder, 'client.js'))
  return folder
}

/** Has Rollup hash the stylesheet's name, which the plugin can then replace in the script too. */
async function pruneHashed(folder) {
  const dir = test.info().outputPath('pruned')
  const withHashedSheet = {
    name: 'site',
    generateBundle(_options, bundle) {
      const name = this.getFileName(this.emitFile({ type: 'asset', name: 'bootstrap.css', source: BOOTSTRAP }))
      const html = readFileSync(join(folder, 'index.html'), 'utf8')
      bundle['client.js'].code = bundle['client.js'].code.replaceAll('bootstrap.css', name)
      this.emitFile({ type: 'asset', fileName: 'index.html', source: html.replace('bootstrap.css', name) })
    },
  }
  const plugins = [withHashedSheet, pruneCss({ cache: false })]
  await (await rollup({ input: join(folder, 'client.js'), treeshake: false, plugins })).write({ dir })
  expect(readFileSync(join(dir, 'index.html'), 'utf8')).toContain('unladen-guard-')
  return dir
}

/** Runs in the page. If hydration fails, React replaces these elements. */
function noteServersElements() {
  document.addEventListener('readystatechange', () => {
    window.serversElements ??= [...document.querySelectorAll('title, link[rel=stylesheet], body, button')]
  })
}

for (const [name, setup] of Object.entries({
  'React 18': { major: 18 },
  'React 19': { major: 19 },
  'React 19 with `precedence`': { major: 19, precedence: 'default', href: '/bootstrap.css', isHashed: true },
  'React 19 with the URL in its bundle': { major: 19, precedence: 'default', href: '/bootstrap.css' },
})) {
  test(`${name} hydrates the document and keeps its DOM, whichever file comes last`, async ({ page, open }) => {
    const built = await buildReactSite(setup)
    const site = await (setup.isHashed ? pruneHashed(built) : prune(built, setup.href && /client\.js names it/))
    const button = page.getByRole('button')
    await page.addInitScript(noteServersElements)
    for (const slow of [/\.css/, /client\.js/, /unladen.*\.js/]) {
      await open(site, { slow })
      await expect(button).toHaveCSS('background-color', PRIMARY)
      await button.click()
      await expect(button).toHaveText('Renewed')
      await page.mouse.move(0, 0)
      await expect(button).toHaveCSS('background-color', 'rgb(25, 135, 84)')
      const kept = await page.evaluate(() => window.serversElements.map(({ isConnected }) => isConnected))
      expect(kept, `${slow} is slow`).toEqual([true, true, true, true])
      await expect(page.locator('link[rel=stylesheet]')).toHaveCount(1)
      await expectMissRepaired(button)
    }
  })
}

test('React 18 keeps its DOM after a miss that comes before it hydrates', async ({ page, open }) => {
  const site = await prune(await buildReactSite({ major: 18 }))
  let release
  const released = new Promise((resolve) => (release = resolve))
  await page.route('**/client.js', (route) => released.then(() => route.continue()))
  await page.addInitScript(noteServersElements)
  const opened = open(site)
  const button = page.getByRole('button')
  await expectMissRepaired(button)
  release()
  await opened
  await button.click()
  await expect(button).toHaveText('Renewed')
  expect(await page.evaluate(() => window.serversElements.every(({ isConnected }) => isConnected))).toBe(true)
})

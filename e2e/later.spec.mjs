// later beside css and walker: the Rollup example, integrity under a strict policy, and the printed sizes.
import { createHash } from 'node:crypto'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { execFileSync } from 'node:child_process'
import { test as base, expect } from '@playwright/test'
import sirv from 'sirv'
import pruneCss from 'unladen/css/vite'
import later, { loaderHashes } from 'unladen/later/vite'
import walker from 'unladen/walker/vite'
import { createBuilder, createLogger, preview } from 'vite'
import { onError } from '../testing/page-faults.mjs'
import { cssBeforeMiss } from './support/stylesheets.mjs'

const test = base.extend({
  /** Opens a built folder's index.html, and fails the test on any error in the page. */
  async open({ page }, use) {
    const errors = []
    const servers = []
    onError(page, (text) => errors.push(text))
    await use(async (folder, headers = {}) => {
      const server = createServer(
        sirv(folder, { setHeaders: (response) => response.setHeaders(new Map(Object.entries(headers))) }),
      )
      servers.push(server)
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
      await page.goto(`http://127.0.0.1:${server.address().port}/`)
    })
    for (const server of servers) server.close().closeAllConnections()
    expect(errors).toEqual([])
  },
})

for (const format of ['es', 'iife']) {
  test(`the Rollup example works as ${format}`, async ({ page, open }, info) => {
    const cwd = fileURLToPath(new URL('../playground/rollup/', import.meta.url))
    const dist = info.outputPath('dist')
    execFileSync(
      process.execPath,
      ['node_modules/rollup/dist/bin/rollup', '--config', '--silent', '--format', format, '--dir', dist],
      { cwd },
    )
    const whole = readFileSync(join(cwd, 'node_modules/bootstrap/dist/css/bootstrap.min.css'))
    expect(readFileSync(join(dist, 'bootstrap.css')).equals(whole)).toBe(true)
    expect(cssBeforeMiss(dist).length / whole.length).toBeLessThan(0.3)

    const requests = []
    page.on('request', (request) => requests.push(request.url()))
    await open(dist)
    await page.getByRole('searchbox').fill('austen')
    await expect(page.getByRole('listitem')).toHaveText(['Emma Jane Austen', 'Persuasion Jane Austen'])
    expect(requests.filter((url) => url.includes('/chart'))).toEqual([])

    await page.getByRole('button', { name: 'Compare lengths' }).click()
    // Only the script that had not been loaded names these classes.
    await expect(page.locator('.progress-bar')).toHaveText(['55', '24', '38', '86', '135'])
    await expect(page.locator('.progress-bar').last()).toHaveCSS('background-color', 'rgb(13, 110, 253)')
  })
}

const sheet = (name) => `.${name} { color: rgb(1, 2, 3) } .never-${name.length} { color: red }`
const marks = (name) => `document.body.appendChild(document.createElement('p')).className = '${name}';`
/** The stylesheets below are too small for the guard to pay. */
const PLAIN = { guard: false, inline: false }
const FILES = {
  'index.html': `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><link rel="stylesheet" href="site.css"><main></main>
    <script src="old.js"></script><script type="module" src="menu.js" data-later="menu"></script>
    <script type="module" src="chart.js" data-needs="menu search" data-when="interaction"></script>`,
  'site.css': sheet('classic'),
  'old.js': marks('classic'),
  // A dynamic import names its sheet in the importer, so pruning that sheet changes and renames a script too.
  'menu.js': `import './menu.css'; import('./extra.js'); ${marks('menu')}`,
  ...Object.fromEntries(['menu', 'extra', 'chart', 'search'].map((name) => [`${name}.css`, sheet(name)])),
  ...Object.fromEntries(
    ['extra', 'chart', 'search'].map((name) => [`${name}.js`, `import './${name}.css'; ${marks(name)}`]),
  ),
}

for (const [version, order] of [
  ['vite', 'later, css'],
  ['vite', 'css, later'],
  ['vite7', 'later, css'],
  ['vite7', 'css, later'],
]) {
  test(`integrity and a policy of hashes hold after pruning: ${version} with ${order}`, async ({
    page,
    open,
  }, info) => {
    const root = info.outputPath('site')
    mkdirSync(root, { recursive: true })
    for (const [name, text] of Object.entries(FILES)) writeFileSync(join(root, name), text)
    const plugins = [
      later({ integrity: true, bundles: { search: { src: 'search.js', when: 'manual' } } }),
      pruneCss(PLAIN),
    ]
    const { build } = await import(version)
    await build({
      root,
      configFile: false,
      logLevel: 'silent',
      cacheDir: join(root, 'cache'),
      plugins: order === 'css, later' ? plugins.reverse() : plugins,
    })

    const read = (file) => readFileSync(join(root, 'dist', file), 'utf8')
    const digest = (file) => `sha384-${createHash('sha384').update(read(file)).digest('base64')}`
    const { search } = JSON.parse(read('later.json')).bundles
    const tags = (read('index.html') + search.tags).match(/<(?:script|link)[^>]* (?:src|href)="\/[^>]*>/g)
    const files = tags.map((tag) => / (?:src|href)="(.*?)"/.exec(tag)[1])
    expect(tags.map((tag) => /integrity="(.*?)"/.exec(tag)?.[1])).toEqual(files.map(digest))
    expect(search.integrity).toBe(digest(search.file))
    const sheets = new Set(files.filter((file) => file.endsWith('.css')))
    expect(sheets.size).toBe(4)
    for (const file of sheets) expect(read(file)).not.toContain('never')

    await open(join(root, 'dist'), { 'Content-Security-Policy': `script-src 'self' ${loaderHashes.join(' ')}` })
    await page.keyboard.press('a')
    for (const name of ['classic', 'menu', 'extra', 'search', 'chart']) {
      await expect(page.locator(`.${name}`)).toHaveCSS('color', 'rgb(1, 2, 3)')
    }
  })
}

for (const [title, host, chunkImportMap] of [
  ['the size table shows CSS after pruning', 'Vite', false],
  ['the size table shows CSS after pruning', 'walker', false],
  ['a lazy chunk finds the import map', 'walker', true],
]) {
  test(`${title}: ${host}`, async ({ page, open }, info) => {
    const root = info.outputPath('site')
    const unused = Array.from({ length: 2000 }, (_, index) => `.never-${index} { order: ${index} }`).join('')
    const files = {
      'menu.css': sheet('menu') + unused,
      'menu.js': `import './menu.css'; import('./extra.js'); ${marks('menu')}`,
      'extra.js': marks('extra'),
      ...(host === 'Vite'
        ? {
            'index.html':
              '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="menu.js" data-later="page"></script>',
          }
        : {
            'site.js': `import { createSite, html, raw } from 'unladen/walker'
              import { scripts } from 'virtual:unladen/later'
              const site = createSite({ root: {} })
              site.view({}, () => html\`<!doctype html><head><link rel="icon" href="data:,">\${raw(scripts('page'))}</head><body></body>\`)
              export default site`,
          }),
    }
    mkdirSync(root, { recursive: true })
    for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text)
    const printed = []
    const options = host === 'Vite' ? {} : { bundles: { page: { src: 'menu.js', needs: ['dom'] } } }
    const config = () => ({
      root,
      configFile: false,
      logLevel: 'warn',
      customLogger: { ...createLogger('silent'), info: (text) => printed.push(text) },
      cacheDir: join(root, 'cache'),
      build: { chunkImportMap },
      plugins: [later(options), !chunkImportMap && pruneCss(), host === 'walker' && walker({ entry: 'site.js' })],
    })
    await (await createBuilder(config(), null)).buildApp()
    const sizes = printed.flatMap((text) => /^ {2}page +([\d.]+) kB/m.exec(text)?.[1] ?? [])
    expect(sizes.map((size) => size < 5)).toEqual([!chunkImportMap])

    if (host === 'Vite') await open(join(root, 'dist'))
    const server = host === 'walker' && (await preview({ ...config(), preview: { host: '127.0.0.1', port: 0 } }))
    try {
      if (server) await page.goto(server.resolvedUrls.local[0])
      await expect(page.locator('.menu')).toHaveCSS('color', 'rgb(1, 2, 3)')
      await expect(page.locator('.extra')).toBeAttached()
    } finally {
      if (server) await server.close()
    }
  })
}

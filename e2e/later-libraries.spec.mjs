// Libraries that fetch more files from beside their own URL, copied into vendor/ and used as their guides say.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import sirv from 'sirv'
import { globSync } from 'tinyglobby'
import later from 'unladen/later/vite'
import { build, createLogger, createServer } from 'vite'
import { serve } from '../testing/serve.mjs'

const html = (head, body) =>
  `<!doctype html><html><head><meta charset="utf-8"><link rel="icon" href="data:,">${head}</head><body>${body}</body></html>`
const FILES = {
  'index.html': html(
    `<script src="/vendor/tinymce/tinymce.min.js" referrerpolicy="origin"></script>
    <script>tinymce.init({ selector: '#text', plugins: 'lists', toolbar: 'bold bullist' })</script>`,
    '<textarea id="text">Emma</textarea>',
  ),
  'prism.html': html(
    '<link href="vendor/prism/themes/prism.css" rel="stylesheet">',
    `<pre><code class="language-tsx">const title = 'Emma'</code></pre>
    <script src="vendor/prism/components/prism-core.min.js"></script>
    <script src="vendor/prism/plugins/autoloader/prism-autoloader.min.js"></script>`,
  ),
  'ace.html': html(
    '<style>#editor { height: 100px }</style>',
    `<div id="editor">{ "title": }</div><script src="vendor/ace/ace.js"></script>
    <script>var editor = ace.edit('editor'); editor.setTheme('ace/theme/monokai'); editor.session.setMode('ace/mode/json')</script>`,
  ),
  '.env': 'KEY=1',
  'server.js': `require('express')().listen(3000)`,
}

let root
let printed = ''
const sites = {}

test.beforeAll(async () => {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'unladen-later-libraries-')))
  mkdirSync(join(root, 'vendor'))
  for (const [from, to] of [
    ['tinymce', 'tinymce'],
    ['prismjs', 'prism'],
    ['ace-builds/src-min-noconflict', 'ace'],
  ]) {
    cpSync(realpathSync(new URL(`node_modules/${from}`, import.meta.url)), join(root, 'vendor', to), {
      recursive: true,
    })
  }
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(root, name), text)
  const customLogger = { ...createLogger('silent'), info: (text) => (printed += text) }
  const config = () => ({ root, configFile: false, logLevel: 'warn', customLogger, plugins: [later()] })
  const input = globSync('*.html', { cwd: root, absolute: true })
  await build({ ...config(), build: { rollupOptions: { input } } })
  sites.build = await serve(sirv(join(root, 'dist'), { dev: true }))
  const dev = await createServer({ ...config(), server: { host: '127.0.0.1', port: 0, watch: null } })
  await dev.listen()
  sites.dev = { origin: `http://127.0.0.1:${dev.httpServer.address().port}`, close: () => dev.close() }
})
test.afterAll(async () => {
  for (const site of Object.values(sites)) await site.close()
  rmSync(root, { recursive: true })
})

for (const mode of ['dev', 'build']) {
  test(`TinyMCE, Prism with its autoloader, and Ace work with no option: ${mode}`, async ({ page }) => {
    const faults = []
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('response', (response) => response.status() >= 400 && faults.push(response.url()))
    const { origin } = sites[mode]

    await page.goto(`${origin}/index.html`)
    await page.frameLocator('iframe').getByText('Emma').click({ timeout: 30_000 })
    await page.getByRole('button', { name: 'Bullet list' }).click()
    await expect(page.frameLocator('iframe').getByRole('listitem')).toHaveText('Emma')
    await expect(page.locator('.tox-tinymce')).toHaveCSS('border-radius', '10px')

    await page.goto(`${origin}/prism.html`)
    await expect(page.locator('.token.keyword')).toHaveCSS('color', 'rgb(0, 119, 170)', { timeout: 30_000 })

    await page.goto(`${origin}/ace.html`)
    // The mode's worker finds the fault in the JSON.
    await expect(page.locator('.ace_error').first()).toBeAttached({ timeout: 30_000 })
    await expect(page.locator('#editor')).toHaveCSS('background-color', 'rgb(39, 40, 34)')
    expect(faults).toEqual([])
  })
}

test('only the libraries are shipped, without their own tooling, and the build lists them', () => {
  const files = globSync('**', { cwd: join(root, 'dist'), dot: true, ignore: ['assets', '*.html'] })
  expect(files.filter((file) => !/^vendor\/(?:tinymce|prism|ace)\//.test(file))).toEqual([])
  expect(files.filter((file) => /(?:package|composer|bower)\.json$|\.(?:md|ts)$|\/index\.js$/.test(file))).toEqual([])
  expect(printed).toMatch(/vendor\/ace\/ \(\d+ files\)[^]*vendor\/prism\/components\/ [^]*vendor\/tinymce\/ /)
})

// The playground's Express application, in dev and in production, and other ways to mount a site.
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { shell } from './support/consumer.mjs'
import { ask } from './walker/http.mjs'
import { openConnected, Project } from './walker/project.mjs'

let project, installed
test.beforeAll(async () => {
  const from = Object.fromEntries(
    ['src', 'server.js', 'vite.config.ts', 'package.json'].map((name) => [`playground/express/${name}`, name]),
  )
  project = new Project({ from, scratch: 'playground/express/.scratch' })
  project.write('public/robots.txt', 'User-agent: *')
  const source = project.read('server.js')
  // In dev this one also stands for Vite 7, which has another name for the option.
  const atRoot = source.replaceAll("app.use('/handbook', ", 'app.use(')
  project.write('at-root.js', atRoot.replace("import('vite')", "import('vite7')").replace('ws: {', 'hmr: {'))
  await project.build()
})
test.afterAll(async () => {
  await project.close()
  if (installed) rmSync(installed, { recursive: true })
})

/** As a deployment does: outside the checkout, with the build and the dependencies alone. */
async function installForProduction() {
  installed = mkdtempSync(join(tmpdir(), 'walker-express-'))
  for (const name of ['server.js', 'at-root.js', 'dist'])
    cpSync(project.path(name), join(installed, name), { recursive: true })
  // npm has no `workspace:`. Any package can stand in for one that is not going to be installed.
  const manifest = readFileSync(project.path('package.json'), 'utf8').replace('workspace:*', 'npm:mrmime@2')
  writeFileSync(join(installed, 'package.json'), manifest)
  await shell('npm install --package-lock-only && npm ci --omit=dev', installed)
  expect(['express', 'unladen', 'vite'].filter((name) => existsSync(join(installed, 'node_modules', name)))).toEqual([
    'express',
  ])
}

async function start(mode, file = 'server.js') {
  if (mode === 'production' && !installed) await installForProduction()
  return project.listen(mode === 'dev' ? [file, '--dev'] : [join(installed, file)])
}

for (const mode of ['production', 'dev']) {
  test.describe(mode, () => {
    let server
    test.beforeAll(async () => (server = await start(mode)))

    test('a visitor signs in with Express, and reads and writes in the site', async ({ page }) => {
      const errors = []
      page.on('pageerror', (error) => errors.push(error.message))
      page.on('console', (message) => message.text().includes('Content Security') && errors.push(message.text()))
      page.on('response', (r) => r.status() >= 400 && !r.request().isNavigationRequest() && errors.push(r.url()))

      await page.goto(server.url)
      await expect(page.locator('h1')).toHaveCSS('color', 'rgb(120, 60, 20)')
      await expect(page.getByRole('listitem')).toHaveText(['Opening hours'])
      expect((await page.goto(`${server.url}handbook/recipes/rye`)).status()).toBe(403)
      await page.getByLabel('Name').fill('Ada')
      await page.getByRole('button', { name: 'Sign in' }).click()
      await page.getByRole('link', { name: 'Recipes' }).click()
      await expect(page.locator('output')).toHaveText('80 characters left')
      await page.getByLabel('Note').fill('Crème & <b>')
      await page.getByRole('button', { name: 'Add' }).click()
      await expect(page.locator('blockquote')).toHaveText('Crème & <b>')

      const headers = (await page.reload()).headers()
      expect(headers['cache-control']).toBe('private')
      expect(headers['content-security-policy']).toMatch(/script-src 'self'(?: 'sha256-[^']+')+;/)
      await page.screenshot({ path: test.info().outputPath('page.png') })
      expect(errors).toEqual([])
    })

    test('requests are routed alike, with the site at its prefix or at the root', async () => {
      const other = await start(mode, 'at-root.js')
      for (const { url } of [server, other]) {
        const get = (path, options) => ask(url, path, options).then(({ status, text }) => [status, text])
        expect(await get('/handbook/health')).toEqual([200, '{"up":true}'])
        expect(await get('/handbook/robots.txt')).toEqual([200, 'User-agent: *'])
        expect(await get('/handbook')).toEqual([200, expect.stringContaining('href="/handbook/hours"')])
        expect((await ask(url, '/')).headers.location).toBe('/handbook/')
        for (const path of [
          '/handbook/a/b?c',
          '/handbook/a.js',
          '/handbooks',
          '/package.json',
          '/robots.txt',
          '/src/site.ts',
        ]) {
          const headers = path.endsWith('.js') ? { 'sec-fetch-dest': 'script' } : {}
          expect(await get(path, { headers })).toEqual([404, JSON.stringify({ missing: path })])
        }
        expect((await get('/other', { method: 'OPTIONS' }))[0]).toBe(404)
        expect((await get('/handbook/hours', { method: 'DELETE' }))[0]).toBe(405)
        const script = /<script[^>]* src="([^"]*counter[^"]*)"/.exec((await ask(url, '/handbook/')).text)[1]
        expect(await get(script)).toEqual([200, expect.stringContaining('characters left')])
      }
      other.child.kill()
    })

    test('a form from another site is refused, even with the session', async () => {
      const form = { method: 'POST', headers: { 'content-type': 'application/x-www-form-urlencoded' } }
      const [cookie] = (await ask(server.url, '/sign-in', { ...form, body: 'name=Bo' })).headers['set-cookie'][0].split(
        ';',
      )
      const post = (relation) =>
        ask(server.url, '/handbook/hours', {
          ...form,
          body: 'note=a',
          headers: { ...form.headers, cookie, 'sec-fetch-site': relation },
        })
      expect([(await post('cross-site')).status, (await post('same-origin')).status]).toEqual([403, 303])
    })

    if (mode === 'production') return

    test('an edit shows at once, and an error shows in the overlay until it is fixed', async ({ page }) => {
      const reconnected = () => page.waitForEvent('console', (message) => message.text().includes('[vite] connected'))
      async function edit(from, to) {
        const connected = reconnected()
        project.edit('src/site.ts', from, to)
        await connected
      }
      await openConnected(page, `${server.url}handbook/hours`)
      project.edit('src/styles.css', 'rgb(120, 60, 20)', 'rgb(1, 2, 3)')
      await expect(page.locator('h1')).toHaveCSS('color', 'rgb(1, 2, 3)')
      await edit('${title}</h1>', '${title}!</h1>')
      await expect(page.locator('h1')).toHaveText('Opening hours!')

      const fault = 'const user = visit.no.such'
      await edit('const user = userOf(visit)', fault)
      const line = project.read('src/site.ts').split(fault)[0].split('\n').length
      await expect(page.locator('vite-error-overlay .file')).toContainText(`src/site.ts:${line}:`)
      await page.screenshot({ path: test.info().outputPath('overlay.png') })
      expect((await ask(server.url, '/handbook/')).status).toBe(500)
      await edit(fault, 'const user = (((')
      await expect(page.locator('vite-error-overlay .message')).not.toContainText('such')
      expect((await ask(server.url, '/')).status).toBe(302)
      await edit('const user = (((', 'const user = userOf(visit)')
      await expect(page.locator('h1')).toHaveText('Opening hours!')
    })
  })
}

// The same site under the dev server, `vite preview` and the built server, on both versions of Vite.
import { once } from 'node:events'
import { connect } from 'node:http2'
import { expect, test } from '@playwright/test'
import { getCertificate } from '@vitejs/plugin-basic-ssl'
import { Project, viteConfig } from './walker/project.mjs'

const plugin = "walker({ entry: 'src/site.ts', client: 'src/client.ts' })"
const modes = ['dev', 'preview', 'built']

async function readUntil(reader, wanted) {
  let text = ''
  while (!text.includes(wanted)) {
    const { done, value } = await reader.read()
    if (done) throw new Error(`The stream ended without "${wanted}": ${text}`)
    text += Buffer.from(value)
  }
  return text
}

for (const vite of [7, 8]) {
  test.describe(`Vite ${vite}, base /app/`, () => {
    let project
    test.beforeAll(async () => {
      const files = { 'vite.config.js': viteConfig(plugin, { base: '/app/' }) }
      project = new Project({ from: 'e2e/walker/site', vite, files })
      expect(await project.build()).not.toMatch(/warn|empty chunk/i)
    })
    test.afterAll(() => project.close())

    for (const mode of modes) {
      test.describe(mode, () => {
        let server
        const get = (path, init) => fetch(new URL(path, server.url), init)
        test.beforeAll(async () => (server = await project.serve(mode)))

        test('the first paint is styled with scripts off, and server-only assets load', async ({ browser }) => {
          const page = await browser.newPage({ javaScriptEnabled: false })
          await page.goto(`${server.url}austen/book`)
          await expect(page.locator('h1')).toHaveCSS('color', 'rgb(1, 2, 3)')
          await expect(page.locator('h1')).toHaveCSS('margin-top', '3px')
          await expect(page.locator('output')).toHaveCSS('color', 'rgb(4, 5, 6)')
          await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 8)
          const background = await page.locator('h1').evaluate((h1) => getComputedStyle(h1).backgroundImage)
          expect(await (await get(background.slice(5, -2))).text()).toContain('<title>paper')
          await expect(page.locator('style[data-vite-dev-id]')).toHaveCount(mode === 'dev' ? 3 : 0)
          await page.goto(`${server.url}lazy`)
          await expect(page.getByText('Lazy')).toHaveCSS('color', 'rgb(7, 8, 9)')
          await page.close()
        })

        test('a page loads its client module, and its links carry the base', async ({ page }) => {
          const failures = []
          page.on('response', (response) => response.status() >= 400 && failures.push(response.url()))
          await page.goto(`${server.url}package`)
          await expect(page.locator('h1')).toHaveText('Package!')
          await expect(page.locator('output')).toHaveText('client one')
          await expect(page.locator('a')).toHaveAttribute('href', '/app/austen/book')
          expect(failures).toEqual([])
        })

        test("pages win over the project's files, also without Sec-Fetch-Dest", async () => {
          expect(await (await get('package')).text()).toContain('<h1>Package!</h1>')
          expect(await (await get('index.json')).json()).toEqual({ title: 'Home' })
          expect(await (await get('robots.txt')).text()).toContain('User-agent')
          expect((await get('src/client.ts')).status).toBe(mode === 'dev' ? 200 : 404)
          if (mode === 'dev') expect(await (await get('index.json?import')).text()).toContain('export default')
          else expect((await get('..%2fserver%2fsite.js')).status).toBe(400)
        })

        test('the base ends at a segment boundary, and bad paths are refused', async () => {
          const paths = ['/app', '/app//austen', '/appausten', '/austen', '%zz', 'a/'.repeat(129)]
          const statuses = await Promise.all(paths.map(async (path) => (await get(path)).status))
          expect(statuses).toEqual([200, 200, 404, 404, 400, 414])
        })

        test('a POST has its body, and sets two cookies', async () => {
          const body = 'é'.repeat(90_000)
          const response = await get('austen/echo?a', { method: 'POST', body })
          expect([response.status, response.headers.getSetCookie().length]).toEqual([201, 2])
          expect(await response.json()).toEqual({ url: `${server.url}austen/echo?a`, text: body })
          expect((await get('echo', { method: 'POST', body: body + body })).status).toBe(413)
        })

        test('a response streams, and stops when the client leaves', async () => {
          const reader = (await get('stream')).body.getReader()
          expect(await readUntil(reader, 'the start')).toMatch(/<style|rel="stylesheet"/)
          await get('release', { method: 'POST' })
          await readUntil(reader, 'the rest')

          const endless = (await get('endless/mine')).body.getReader()
          await readUntil(endless, 'the start')
          await endless.cancel()
          await expect.poll(async () => (await get('stopped')).json()).toEqual(['mine'])
        })

        test('a fault has its detail in dev alone', async () => {
          const response = await get('broken')
          expect(response.status).toBe(500)
          expect((await response.text()).includes('a private detail')).toBe(mode === 'dev')
          await expect.poll(() => server.output).toContain('a private detail')
        })
      })
    }
  })

  test(`Vite ${vite}: an installed copy serves HTTP/2 alike in dev, preview and production`, async () => {
    const https = { cert: 'cert.pem', key: 'cert.pem' }
    const files = { 'vite.config.js': viteConfig("walker({ entry: './src/site' })", { server: { https } }) }
    const project = new Project({ from: 'e2e/walker/site', vite, files })
    try {
      project.install()
      project.write('cert.pem', await getCertificate(project.path('../certificate')))
      await project.build()
      for (const mode of modes) {
        const { url, child, exited } = await project.serve(mode, { TLS_CERT: 'cert.pem', TLS_KEY: 'cert.pem' })
        const session = connect(url, { rejectUnauthorized: false })
        const ask = async (path, body) => {
          const stream = session.request({ ':path': path, ':method': body ? 'POST' : 'GET' }).end(body)
          const [headers] = await once(stream, 'response')
          return { headers, text: String(Buffer.concat(await stream.toArray())) }
        }
        const { headers, text } = await ask('/echo', 'hello')
        expect([headers[':status'], headers['set-cookie'].length], mode).toEqual([201, 2])
        expect(JSON.parse(text)).toEqual({ url: `${url}echo`, text: 'hello' })
        expect((await ask('/austen')).text).toMatch(/(?:<style|rel="stylesheet")[^]*<h1>Austen!/)
        expect((await ask('/robots.txt')).text).toContain('User-agent')

        const endless = session.request({ ':path': '/endless/h2' })
        await once(endless, 'data')
        endless.close(8)
        await expect.poll(async () => (await ask('/stopped')).text).toBe('["h2"]')
        if (mode === 'built') {
          child.kill('SIGTERM')
          expect(await exited).toBe(0)
        }
        session.destroy()
      }
    } finally {
      await project.close()
    }
  })
}

// What a site gets with no options: in dev and built, in a browser, and behind a real shared cache.
import { existsSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import { ask } from './walker/http.mjs'
import { nginx, startCache } from './walker/nginx.mjs'
import { Project, viteConfig } from './walker/project.mjs'

const site = `
  import { createSite, has, html, scriptJson } from 'unladen/walker'
  const page = (body) => html\`<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body>\${body}\`
  const kids = { open: {}, closed: { owner: 'ada' }, both: { owner: 'ada', kind: 'page' } }
  const given = (request) => new URL(request.url).searchParams.get('value')
  const principals = (_, { header }) => (header('x-id') ? [Number(header('x-id'))] : [header('x-user')])
  let count = 0

  const site = createSite({ root: { kids }, principals })
    .child(has('kids'), (root, name) => root.kids[name])
    .children(has('kids'), (root) => Object.keys(root.kids))
    .access(has('owner'), ({ owner }) => [['allow', owner, '*'], ['deny', '*', '*']])
    .access(has('kind', 'page'), () => [['allow', 'editors', 'read']])
    .view({}, () => page(++count))
    .view({ method: 'POST' }, () => page('saved'))
    .view({ name: 'table', accept: 'text/csv', prerender: false }, () => 'a,b')
    .error(404, () => new Response('lost'))
  const view = (name, handler) => site.view({ name, prerender: false }, handler)
  view('cookie', ({ cookies }) => page(cookies.get('user')))
  view('header', ({ request }) => page(request.headers.get('cookie')?.slice(5)))
  view('node', ({ env }) => page(env.req.headers.cookie?.slice(5)))
  view('form', ({ request }) => page(html\`<form method="post" action="\${given(request)}"><button>Send</button></form>\`))
  view('link', ({ request }) => page(html\`<a href="\${given(request)}">Link</a>
    <button onclick="document.title = \${scriptJson(given(request))}">Title</button>\`))
  view('handler', ({ request }) => page(html\`<a onclick="\${given(request)}">\`))
  view('jsx', () => <p>secret</p>)
  export default site`

let project
test.beforeAll(async () => {
  const config = viteConfig(
    "react(), walker({ entry: 'site.jsx', prerender: true })",
    {},
    "import react from '@vitejs/plugin-react'",
  )
  project = new Project({ files: { 'site.jsx': site, 'vite.config.js': config } })
  await project.build()
})
test.afterAll(() => project.close())

test('the build publishes no page that an access list keeps from visitors', () => {
  const written = ['open', 'closed', 'both'].filter((name) => existsSync(project.path(`dist/client/${name}`)))
  expect(written).toEqual(['open'])
})

for (const mode of ['dev', 'built']) {
  test.describe(mode, () => {
    let server
    test.beforeAll(async () => (server = await project.serve(mode)))

    test('access lists hold, and views answer with their type and status', async () => {
      for (const [path, headers, status] of [
        ['/closed', {}, 403],
        ['/both', {}, 403],
        ['/both', { 'x-user': 'ada' }, 200],
        ['/both', { 'x-user': 'editors' }, 200],
        ['/closed', { 'x-id': '7' }, 500],
        ['/missing', {}, 404],
      ]) {
        expect((await ask(server.url, path, { headers })).status, path).toBe(status)
      }
      expect(await ask(server.url, '/table')).toMatchObject({
        text: 'a,b',
        headers: { 'content-type': 'text/csv; charset=utf-8' },
      })
    })

    test('a string in an event handler, and a JSX element, are errors that name the remedy', async () => {
      for (const [path, remedy] of Object.entries({
        '/handler?value=a': 'scriptJson(value)',
        '/jsx': 'renderToReadableStream',
      })) {
        expect((await ask(server.url, path)).status).toBe(500)
        await expect.poll(() => server.output).toContain(remedy)
      }
    })

    test('a form runs from its own origin only', async ({ page }) => {
      const otherOrigin = server.url.replace('127.0.0.1', 'localhost')
      for (const [from, text] of [
        [server.url, 'saved'],
        [otherOrigin, 'Forbidden'],
      ]) {
        await page.goto(`${from}form?value=${server.url}open`)
        await page.getByRole('button').click()
        await expect(page.locator('body')).toHaveText(text)
      }
    })

    test('a javascript: URL does not run, and scriptJson() hands it to a handler as text', async ({ page }) => {
      const value = 'javascript:void console.log("ran")'
      const logged = []
      page.on('console', (message) => logged.push(message.text()))
      await page.goto(`${server.url}link?${new URLSearchParams({ value })}`)
      await page.getByRole('button').click()
      await expect(page).toHaveTitle(value)
      await page.getByRole('link').click()
      await page.waitForURL(/^about:/)
      expect(logged).not.toContain('ran')
    })

    test("nginx's cache keeps a public page, and gives nobody the page of another", async () => {
      test.skip(!nginx, 'nginx is not installed. On Debian: apt-get install nginx-light')
      const cache = await startCache(project, server.url)
      const bodyOf = async (path, headers) => (await ask(cache, path, { headers })).text.split('<body>').at(-1)
      expect(await bodyOf('/open', { cookie: 'theme=dark' })).toBe(await bodyOf('/open'))
      for (const path of ['/cookie', '/header', '/node']) {
        const seen = [
          await bodyOf(path, { cookie: 'user=ada' }),
          await bodyOf(path),
          await bodyOf(path, { cookie: 'user=bo' }),
        ]
        expect(seen, path).toEqual(['ada', '', 'bo'])
      }
      expect([await bodyOf('/closed', { 'x-user': 'ada' }), await bodyOf('/closed')]).toEqual([
        expect.stringMatching(/^\d+$/),
        'Forbidden',
      ])
    })
  })
}

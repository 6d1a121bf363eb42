// The guard and critical CSS in the pages that walker's built server renders.
import { expect, test } from '@playwright/test'
import { ask } from './walker/http.mjs'
import { Project } from './walker/project.mjs'
import { onConsole } from '../testing/page-faults.mjs'

const upload = '<!doctype html><title>An upload</title><p>é'
const files = {
  'vite.config.js': `import pruneCss from 'unladen/css/vite'
    import walker from 'unladen/walker/vite'
    export default { base: '/app/', plugins: [pruneCss(), walker({ entry: 'site.js', client: 'client.js' })] }`,
  'files/upload.html': upload,
  'client.js': `const [{ media }] = document.querySelectorAll('[crossorigin][href], [data-unladen-crossorigin]')
    window.found = { order: getComputedStyle(document.querySelector('p')).order, media, ours: document.querySelectorAll('[data-unladen-critical], body script').length }`,
  'site.css': '.shelf { order: 1 } .overdue { order: 2 }',
  'site.js': `import { createSite, html, respond } from 'unladen/walker'
    import { folder, serveFolders } from 'unladen/walker/node'
    import 'bootstrap/dist/css/bootstrap.css'
    import './site.css'
    const page = (title) => html\`<!doctype html><meta charset="utf-8">
      <p class="shelf \${process.env.LOOK ?? ''}">\${title}</p>\`
    export default serveFolders(createSite({ root: { files: folder('files') } }))
      .use(async ({ request }, next) => {
        const policy = new URL(request.url).searchParams.get('policy')
        const response = await next()
        if (policy) response.headers.set('content-security-policy', policy.replaceAll('NONCE', crypto.randomUUID()))
      })
      .child([null, 'files'], (root) => root.files)
      .view({}, () => respond(page('Emma'), { headers: { etag: '"v1"' } }))
      .view({ name: 'streamed' }, () => page(Promise.resolve('Emma')))
      .view({ name: 'slow' }, () => page(new Promise((resolve) => setTimeout(resolve, 50, 'Emma'))))
      .view({ name: 'plain' }, () => html\`<!doctype html><p>Emma\`)
      .view({ name: 'fragment' }, () => html\`<li>Emma</li>\`)
      .view({ name: 'failing' }, () => Promise.reject(new Error('no database')))
      .view({ name: 'data.json' }, () => ({ title: 'Emma' }))`,
}

let project, url, withoutData
test.beforeAll(async () => {
  project = new Project({ files })
  await project.build()
  ;({ url } = await project.serve('built', { LOOK: 'overdue' }))
  withoutData = (await project.serve('built')).url
})
test.afterAll(() => project.close())

test('the stylesheet is pruned although a page fails, and data, fragments and the files of a folder are sent as they are', async () => {
  const stylesheet = /href="([^"]+\.css)"/.exec((await ask(url, '/app/plain')).text)[1]
  expect((await ask(url, stylesheet)).text).toMatch(/^(?!.*overdue).*shelf/s)
  expect((await ask(url, '/app/data.json')).text).toBe('{"title":"Emma"}')
  expect((await ask(url, '/app/fragment')).text).toBe('<li>Emma</li>')
  expect((await ask(url, '/app/files/upload.html')).text).toBe(upload)
})

for (const policy of ['', "default-src 'self'", "script-src 'nonce-NONCE' 'strict-dynamic'; style-src 'nonce-NONCE'"]) {
  const query = new URLSearchParams({ policy })

  test(`a class that only the running server knows is styled at first paint, under the CSP "${policy}"`, async ({
    page,
  }) => {
    const messages = []
    onConsole(page, (message) => messages.push(message.text()))
    await page.addInitScript(() => addEventListener('unladen:miss', () => console.log('A miss')))
    for (const path of ['', 'streamed']) {
      const release = await holdStylesheets(page)
      await page.goto(`${url}${path}?${query}`, { waitUntil: 'commit' })
      await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length > 0)
      await expect(page.getByText('Emma')).toHaveCSS('order', '2')
      await expect(page.getByText('Emma')).toHaveCSS('margin-top', '0px')
      expect(await page.evaluate(() => window.found)).toBeUndefined()
      await release()
      await expect.poll(() => page.evaluate(() => window.found)).toEqual({ order: '2', media: '', ours: 0 })
      await expect(page.getByText('Emma')).toHaveCSS('order', '2')
    }
    expect(messages).toEqual([])
  })

  test(`so it is in a revalidated page, and after a pause in a stream, under the CSP "${policy}"`, async ({ page }) => {
    const messages = []
    onConsole(page, (message) => messages.push(message.text()))
    for (const path of ['', 'slow', '']) {
      await page.goto(`${url}${path}?${query}`)
      await expect(page.getByText('Emma')).toHaveCSS('order', '2')
    }
    expect(messages).toEqual([])
  })

  test(`the guard repairs a class that a script adds, under the CSP "${policy}"`, async ({ page }) => {
    const messages = []
    onConsole(page, (message) => messages.push(message.text()))
    await page.goto(`${withoutData}?${query}`)
    await page.getByText('Emma').evaluate((title) => title.classList.add('overdue'))
    await expect(page.getByText('Emma')).toHaveCSS('order', '2')
    await expect(page.locator('link[data-unladen]')).toHaveCount(1)
    expect(messages).toEqual([])
  })
}

/** Gives the function that lets them through. */
async function holdStylesheets(page) {
  let release
  const released = new Promise((resolve) => (release = resolve))
  await page.route('**/*.css', (route) => released.then(() => route.continue()))
  return async () => {
    release()
    await page.unrouteAll({ behavior: 'wait' })
  }
}

test('a page is the same gzipped and not, and a HEAD tells its length', async () => {
  const answers = await Promise.all(
    ['gzip', 'identity'].map((one) => fetch(url, { headers: { 'accept-encoding': one } })),
  )
  const [gzipped, plain] = await Promise.all(answers.map((answer) => answer.text()))
  expect(answers.map(({ headers }) => headers.get('content-encoding'))).toEqual(['gzip', null])
  expect(gzipped).toBe(plain)
  expect(plain).toContain('data-unladen-critical=')
  const { headers } = await fetch(url, { method: 'HEAD', headers: { 'accept-encoding': 'identity' } })
  expect(headers.get('content-length')).toBe(String(Buffer.byteLength(plain)))
})

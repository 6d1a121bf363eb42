// The guard in the pages that walker's built server renders.
import { expect, test } from '@playwright/test'
import { ask } from './walker/http.mjs'
import { Project } from './walker/project.mjs'
import { onConsole } from '../testing/page-faults.mjs'

const upload = '<!doctype html><title>An upload</title><p>é'
const files = {
  'vite.config.js': `import pruneCss from 'unladen/css/vite'
    import walker from 'unladen/walker/vite'
    export default { base: '/app/', plugins: [pruneCss(), walker({ entry: 'site.js' })] }`,
  'files/upload.html': upload,
  'site.css': '.shelf { order: 1 } .overdue { order: 2 }',
  'site.js': `import { createSite, html, respond } from 'unladen/walker'
    import { folder, serveFolders } from 'unladen/walker/node'
    import 'bootstrap/dist/css/bootstrap.css'
    import './site.css'
    const page = (title) => html\`<!doctype html><meta charset="utf-8"><p class="shelf \${process.env.LOOK ?? ''}">\${title}</p>\`
    export default serveFolders(createSite({ root: { files: folder('files') } }))
      .use(async ({ request }, next) => {
        const policy = new URL(request.url).searchParams.get('policy')
        const response = await next()
        if (policy) response.headers.set('content-security-policy', policy.replaceAll('NONCE', crypto.randomUUID()))
      })
      .child([null, 'files'], (root) => root.files)
      .view({}, () => respond(page('Emma'), { headers: { etag: '"v1"' } }))
      .view({ name: 'streamed' }, () => page(Promise.resolve('Emma')))
      .view({ name: 'fragment' }, () => html\`<li>Emma</li>\`)
      .view({ name: 'failing' }, () => Promise.reject(new Error('no database')))
      .view({ name: 'data.json' }, () => ({ title: 'Emma' }))`,
}

let project, url
test.beforeAll(async () => {
  project = new Project({ files })
  await project.build()
  ;({ url } = await project.serve('built', { LOOK: 'overdue' }))
})
test.afterAll(() => project.close())

test('the stylesheet is pruned although a page fails, and data, fragments and the files of a folder are sent as they are', async () => {
  const stylesheet = /href="([^"]+\.css)"/.exec((await ask(url, '/app/')).text)[1]
  expect((await ask(url, stylesheet)).text).toMatch(/^(?!.*overdue).*shelf/s)
  expect((await ask(url, '/app/data.json')).text).toBe('{"title":"Emma"}')
  expect((await ask(url, '/app/fragment')).text).toBe('<li>Emma</li>')
  expect((await ask(url, '/app/files/upload.html')).text).toBe(upload)
})

for (const policy of ['', "default-src 'self'", "script-src 'nonce-NONCE' 'strict-dynamic'; style-src 'nonce-NONCE'"]) {
  test(`a class that only the running server knows is styled, under the CSP "${policy}"`, async ({ page }) => {
    const violations = []
    onConsole(page, (message) => /Content Security Policy/.test(message.text()) && violations.push(message.text()))
    // The second visit revalidates the cached page.
    for (const path of ['', 'streamed', '']) {
      await page.goto(`${url}${path}?${new URLSearchParams({ policy })}`)
      await expect(page.getByText('Emma')).toHaveCSS('order', '2')
      await expect(page.locator('link[data-unladen]')).toHaveCount(1)
    }
    expect(violations).toEqual([])
  })
}

// What a whole application needs of the plugin: .env, an origin, nonces, and the same result in dev and the build.
import { readdirSync, rmSync } from 'node:fs'
import { brotliDecompressSync } from 'node:zlib'
import { expect, test } from '@playwright/test'
import { VITE_VERSIONS } from '../testing/extent.mjs'
import { ask } from './walker/http.mjs'
import { Project, viteConfig } from './walker/project.mjs'
import { onConsole } from '../testing/page-faults.mjs'

const secret = 'a-secret-that-stays-on-the-server-0123'
const bundles = "{ widget: { src: 'widget.js', needs: ['dom'] }, lazy: { src: 'lazy.js', when: 'idle' } }"
const files = {
  'vite.config.js': viteConfig(
    `later({ bundles: ${bundles} }), walker({ entry: 'site.js', client: 'client.js', prerender: true })`,
    { base: '/app/' },
    "import later from 'unladen/later/vite'",
  ),
  '.env': `SECRET=${secret}\nTITLE=Emma\nSHELL_WINS=file`,
  '.env.production': 'ORIGIN=https://example.org',
  'notes/a.txt': 'first',
  'site.css': `.shared, .late { order: 1 } ${Array.from({ length: 200 }, (_, n) => `.m${n} { margin: ${n}px }`).join('')}`,
  'widget.css': '.shared { order: 2; z-index: 2 }',
  'widget.js': "import './widget.css'\ndocument.title = 'widget'",
  'lazy.css': '.late { order: 3 }',
  'lazy.js': "import './lazy.css'\ndocument.body.dataset.lazy = 'yes'",
  'client.js':
    "document.querySelector('output').append(`client ${globalThis.process?.env.SECRET} ${import.meta.env.SECRET}`)",
  'site.js': `
    import { scripts } from 'virtual:unladen/later'
    import { createSite, html, raw, respond } from 'unladen/walker'
    import { folder, serveFolders } from 'unladen/walker/node'
    import './site.css'
    const page = ({ state, url, root }) => html\`<!doctype html><link rel="icon" href="data:,">
      <link rel="canonical" href="\${url(root, { absolute: true })}">\${raw(scripts({ nonce: state.nonce }, 'widget', 'lazy'))}
      <h1 class="shared">\${process.env.TITLE} \${process.env.SHELL_WINS}</h1><p class="late"><output></output>\`
    const notes = folder('notes')
    export default serveFolders(createSite({ root: {}, secret: process.env.SECRET }))
      .use(async ({ state, cookies, path }, next) => {
        cookies.setSigned('seen', 'yes')
        if (!path.endsWith('/strict')) return next()
        state.nonce = crypto.randomUUID()
        const response = await next()
        response.headers.set('content-security-policy', \`script-src 'nonce-\${state.nonce}' 'strict-dynamic'; style-src 'nonce-\${state.nonce}'\`)
      })
      .child([null, 'notes'], (parent) => (parent.path ? undefined : notes))
      .view({ context: (object) => !object.path }, (visit) => respond(page(visit), { headers: { etag: '"v1"' } }))
      .view({ name: 'strict', prerender: false }, page)`,
}

let project

for (const vite of VITE_VERSIONS) {
  test.describe(`Vite ${vite}`, () => {
    test.beforeAll(async () => {
      project = new Project({ vite, files })
      expect(await project.build()).not.toMatch(/localhost|its link/)
    })
    test.afterAll(() => project.close())

    for (const mode of ['dev', 'preview', 'built']) {
      test(`${mode}: .env is loaded, a CSP with a nonce blocks nothing, and the same rule wins`, async ({ page }) => {
        const violations = []
        onConsole(page, (message) => /Content Security Policy/.test(message.text()) && violations.push(message.text()))
        const { url } = await project.serve(mode, { SHELL_WINS: 'shell', NODE_ARGS: '--env-file=.env' })
        await page.goto(`${url}strict`)
        await expect(page.locator('h1')).toHaveText('Emma shell')
        await expect(page.locator('output')).toHaveText('client undefined undefined')
        await expect(page.locator('h1')).toHaveCSS('z-index', '2')
        await expect(page.locator('h1')).toHaveCSS('order', '1')
        await expect(page.locator('.late')).toHaveCSS('order', '3')
        expect(violations).toEqual([])
        if (mode !== 'dev') return
        project.edit('.env', 'Emma', 'Persuasion')
        await expect
          .poll(() => ask(url, '/app/').then(({ text }) => text, String), { timeout: 30_000 })
          .toContain('Persuasion')
        project.edit('.env', 'Persuasion', 'Emma')
      })
    }
  })
}

test.describe('the build', () => {
  test.beforeEach(() => (project = new Project({ files })))
  test.afterEach(() => project.close())

  test('has .env and ORIGIN for its pages, keeps the secret out, and writes Brotli once', async () => {
    await project.build()
    expect(project.read('dist/client/index.html')).toMatch(/href="https:\/\/example.org\/app\/"[^]*Emma file/)
    const built = readdirSync(project.path('dist'), { recursive: true }).filter((name) =>
      /\.(?:js|json|html|css)$/.test(name),
    )
    expect(built.filter((name) => project.read(`dist/${name}`).includes(secret))).toEqual([])

    const { url } = await project.serve('built', { SECRET: secret })
    const path = /href="\/app\/(assets\/style[^"]+)"/.exec((await ask(url, '/app/')).text)[1]
    const { bytes } = await ask(url, `/app/${path}`, { headers: { 'accept-encoding': 'gzip, br' } })
    expect(String(brotliDecompressSync(bytes))).toBe(project.read(`dist/client/${path}`))
    const copies = readdirSync(project.path('dist/server/brotli'))
    expect(copies.map((name) => project.read(`dist/server/brotli/${name}`))).toContain(String(bytes))

    rmSync(project.path('.env.production'))
    expect(await project.build()).toMatch(/\/app\/: prerendered with URLs that start with http:\/\/localhost/)
    project.write('.env.production', 'ORIGIN=example.org')
    await expect(project.build()).rejects.toThrow('ORIGIN is "example.org"')
  })

  test("gives a page a new ETag when only one of later's bundles has changed, and only then", async () => {
    async function deploy(headers) {
      await project.build()
      return ask((await project.serve('built', { SECRET: secret })).url, '/app/', { headers })
    }
    const cached = { 'if-none-match': (await deploy()).headers.etag }
    expect((await deploy(cached)).status).toBe(304)
    project.edit('widget.js', "'widget'", "'changed'")
    expect((await deploy(cached)).status).toBe(200)
  })
})

for (const vite of VITE_VERSIONS) {
  test(`Vite ${vite} --watch rebuilds when a file of a folder changes or is added`, async () => {
    project = new Project({ vite, files })
    try {
      const watcher = project.run([project.vite, 'build', '--watch'])
      await expect.poll(() => watcher.output, { timeout: 60_000 }).toMatch(/^built in/m)
      for (const name of ['a.txt', 'b.txt']) {
        // Written again at each try, since a watcher takes a moment to start on new files.
        await expect(async () => {
          project.write(`notes/${name}`, 'changed')
          await expect(() => expect(project.read(`dist/client/notes/${name}`)).toBe('changed')).toPass({
            timeout: 10_000,
          })
        }).toPass({ timeout: 40_000 })
      }
    } finally {
      await project.close()
    }
  })

  test(`Vite ${vite} in dev serves a package's stylesheet and its files from above the root`, async ({ page }) => {
    project = new Project({
      vite,
      files: {
        'node_modules/theme/package.json': '{}',
        'node_modules/theme/theme.css': 'p { order: 4; background: url(./paper.svg?no-inline) }',
        'node_modules/theme/paper.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
        'private.txt': 'private',
        'app/package.json': '{ "type": "module" }',
        // As in a project that is in no workspace.
        'vite.config.js': viteConfig("walker({ entry: 'site.js' })", { root: 'app', server: { fs: { allow: ['.'] } } }),
        'app/site.js': `import { createSite, html } from 'unladen/walker'
          import 'theme/theme.css'
          export default createSite({ root: {} }).view({}, () => html\`<!doctype html><link rel="icon" href="data:,"><p>a\`)`,
      },
    })
    try {
      const failures = []
      page.on('response', (response) => response.status() >= 400 && failures.push(response.url()))
      const { url } = await project.serve('dev')
      const paper = page.waitForResponse(/paper\.svg/)
      await page.goto(url)
      await expect(page.locator('p')).toHaveCSS('order', '4')
      expect([(await paper).status(), failures]).toEqual([200, []])
      expect((await ask(url, `/@fs${project.path('private.txt')}`)).status).toBe(403)
    } finally {
      await project.close()
    }
  })
}

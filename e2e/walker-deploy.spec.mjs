import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from '@playwright/test'
import { Hono } from 'hono'
import walker from 'unladen/walker/vite'
import { Project, viteConfig } from './walker/project.mjs'

const plugin = "walker({ entry: 'src/site.ts' })"

test.describe('the built site', () => {
  let project, elsewhere
  test.beforeAll(async () => {
    // A folder that is served, and a name that merely looks hashed.
    const files = { 'vite.config.js': viteConfig(plugin), 'public/assets/my-portrait.svg': '<svg/>' }
    project = new Project({ from: 'e2e/walker/site', files })
    project.install()
    await project.build()
    elsewhere = mkdtempSync(join(tmpdir(), 'walker-'))
    cpSync(project.path('dist'), elsewhere, { recursive: true })
  })
  test.afterAll(async () => {
    await project.close()
    rmSync(elsewhere, { recursive: true })
  })

  test('runs where nothing is installed, with the right cache headers', async () => {
    const { url } = await project.serve('built', { SERVER: join(elsewhere, 'server') })
    const cacheControl = async (path) => (await fetch(new URL(path, url))).headers.get('cache-control')
    const page = await (await fetch(url)).text()
    for (const [, file] of page.matchAll(/(?:href|src)="(\/assets\/[^"]+)"/g)) {
      expect(await cacheControl(file)).toBe('public, max-age=31536000, immutable')
    }
    expect(page).toContain('/assets/')
    expect(await cacheControl('assets/my-portrait.svg')).toBe('no-cache')
    for (const path of ['site.js', 'server/site.js', 'walker.json']) expect((await fetch(url + path)).status).toBe(404)
  })

  test('on SIGTERM finishes what is under way, takes nothing new, and exits', async () => {
    const slowView = `site.view({ name: 'slow' }, () => html\`start \${new Promise((go) => process.stdin.once('data', go)).then(String)}\`)`
    const slow = new Project({ from: 'e2e/walker/site', files: { 'vite.config.js': viteConfig(plugin) } })
    try {
      slow.write('src/views.ts', `${slow.read('src/views.ts')}\n${slowView}`)
      await slow.build()
      const { url, child, exited } = await slow.serve('built', { SHUTDOWN_TIMEOUT: '600' })
      const response = await fetch(`${url}slow`)
      await (await fetch(url)).text()
      child.kill('SIGTERM')
      await expect.poll(() => fetch(url).then(String, () => 'refused')).toBe('refused')
      child.stdin.write('end')
      expect(await response.text()).toBe('start end')
      expect(await exited).toBe(0)
    } finally {
      await slow.close()
    }
  })

  test('does not wait for ever for a stream that never ends', async () => {
    const server = await project.serve('built', { SHUTDOWN_TIMEOUT: '0' })
    const response = await fetch(`${server.url}endless/a`)
    server.child.kill('SIGTERM')
    await expect(response.text()).rejects.toThrow()
    await server.exited
    expect(server.output).toContain('are cut off')
  })

  test('says what is wrong with its port', async () => {
    await expect(project.serve('built', { PORT: 'http' })).rejects.toThrow('PORT is "http"')
    const { port } = new URL((await project.serve('built')).url)
    const second = project.run(['dist/server'], { PORT: port, HOST: '127.0.0.1' })
    expect([await second.exited, second.output]).toEqual([1, expect.stringContaining(`Cannot listen on port ${port}`)])
  })

  test('mounts in Hono', async () => {
    const { default: site } = await import(pathToFileURL(project.path('dist/server/site.js')))
    const app = new Hono().get('/health', (c) => c.text('up')).mount('/', site.fetch)
    expect(await (await app.request('/health')).text()).toBe('up')
    expect(await (await app.request('/austen/book')).text()).toMatch(/rel="stylesheet".*<h1>Emma!/s)
    expect(await (await app.request('/echo', { method: 'POST', body: 'a' })).json()).toMatchObject({ text: 'a' })
  })
})

test.describe('a build', () => {
  let project
  test.afterEach(() => project.close())
  const open = (plugins, settings, files) =>
    (project = new Project({
      from: 'e2e/walker/site',
      files: { 'vite.config.js': viteConfig(plugins, settings), ...files },
    }))

  test('with prerender runs the clean-up, ends although the site keeps a timer, and preview shows the files', async () => {
    open("walker({ entry: 'src/site.ts', prerender: true })", { build: { outDir: 'out' } })
    project.write('src/site.ts', `${project.read('src/site.ts')}\nsetInterval(() => {}, 1000)`)
    project.write('src/tree.ts', `${project.read('src/tree.ts')}\nsite.onClose(() => Promise.reject(new Error('ran')))`)
    const printed = await project.build()
    for (const line of ['Prerendered 12 files', 'a clean-up failed: ran']) expect(printed).toContain(line)
    expect(project.read('out/client/austen/book/index.json')).toBe('{"title":"Emma"}')
    project.edit('out/client/austen/index.html', 'Austen!', 'From the file')
    expect(await (await fetch(`${(await project.serve('preview')).url}austen/`)).text()).toContain('From the file')
  })

  test("works from Vite's build() and preview(), twice in one process", async () => {
    open(
      plugin,
      {},
      {
        'twice.js': `
        import { readFileSync, writeFileSync } from 'node:fs'
        import { build, preview } from 'vite'
        for (const title of ['First', 'Second']) {
          writeFileSync('src/tree.ts', readFileSync('src/tree.ts', 'utf8').replace(/'(Home|First)'/, \`'\${title}'\`))
          await build({ logLevel: 'warn' })
          const server = await preview({ preview: { host: '127.0.0.1', port: 0 } })
          console.log(await (await fetch(server.resolvedUrls.local[0] + 'index.json')).text())
          await server.close()
        }`,
      },
    )
    const running = project.run(['twice.js'])
    await running.exited
    expect(running.output).toBe('{"title":"First"}\n{"title":"Second"}\n')
  })

  test('for a Fetch runtime has a site that imports nothing of Node', async () => {
    await open(plugin, { ssr: { target: 'webworker', noExternal: true } }).build()
    const imported = new Set(['./site.js'])
    for (const file of imported) {
      const code = file.startsWith('./') ? project.read(`dist/server/${file}`) : ''
      for (const [, path] of code.matchAll(/^import (?:.* from )?["'](.+)["']/gm)) imported.add(path)
    }
    expect([imported.has('./head.js'), [...imported].filter((path) => !path.startsWith('./'))]).toEqual([true, []])
    expect(project.read('dist/server/index.js')).toMatch(/import \{ env \} from "node:process"/)
  })

  test('does not prune the CSS, and says why, if the tree cannot be listed', async () => {
    const config = viteConfig(`pruneCss({ guard: false }), ${plugin}`, {}, "import pruneCss from 'unladen/css/vite'")
    open(plugin, {}, { 'vite.config.js': config, 'src/imported.css': '.never-used { color: red }' })
    project.edit('src/tree.ts', 'Object.keys(parent.kids)', "Promise.reject(new Error('no database'))")
    expect(await project.build()).toMatch(/its CSS is not pruned.*no database/)
    const sheet = readdirSync(project.path('dist/client/assets')).find((file) => file.endsWith('.css'))
    expect(project.read(`dist/client/assets/${sheet}`)).toContain('.never-used')
  })

  test('does not prune the CSS if a page fails, also where an error view answers for it', async () => {
    const config = viteConfig(`pruneCss({ guard: false }), ${plugin}`, {}, "import pruneCss from 'unladen/css/vite'")
    open(plugin, {}, { 'vite.config.js': config, 'src/imported.css': '.never-used { color: red }' })
    project.edit('src/views.ts', "'broken', prerender: false", "'broken'")
    const errorView = "site.error(500, () => respond(page('Sorry'), { headers: { 'cache-control': 'no-store' } }))"
    project.write('src/views.ts', `${project.read('src/views.ts')}\n${errorView}`)
    expect(await project.build()).toMatch(/broken: the page failed to load/)
    const sheet = readdirSync(project.path('dist/client/assets')).find((file) => file.endsWith('.css'))
    expect(project.read(`dist/client/assets/${sheet}`)).toContain('.never-used')
  })

  test('names a missing entry, and refuses to put the server where it would be served', async () => {
    await expect(open("walker({ entry: 'src/sight.ts' })").build()).rejects.toThrow('`entry` is "src/sight.ts"')
    project.write('src/sight.ts', 'export const site = 1')
    await expect(project.build()).rejects.toThrow('src/sight.ts: there is no default export')
    const environments = { client: { build: { outDir: 'www' } }, ssr: { build: { outDir: 'www/server' } } }
    project.write('vite.config.js', viteConfig(plugin, { environments }))
    await expect(project.build()).rejects.toThrow('server code must not be served')
    expect(existsSync(project.path('www'))).toBe(false)
  })
})

test('a mistyped option names the near miss', () => {
  expect(() => walker({ entry: 'a', prerendr: true })).toThrow('Unknown option `prerendr`. Did you mean `prerender`?')
  expect(() => walker({ entry: 'a', prerender: 'yes' })).toThrow('It must be true, false or { limit }.')
  expect(() => walker({ entry: 'a', prerender: { limt: 1 } })).toThrow('Did you mean `limit`?')
  expect(() => walker()).toThrow('[unladen:walker] walker(): Option `entry` is missing.')
})

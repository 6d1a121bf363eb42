// Beside other plugins, adapters and versions of Vite, and in the wrong place.
import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { cssCommand } from '../../testing/command.mjs'
import { examples, test } from './example.mjs'
import { astro, nuxt, reactRouter, sveltekit, swap } from './hosts.mjs'
import { BUTTON, expectToPaintEarly, FROM_DATA } from './on-request.mjs'
import { expectToWork, NOTICE } from './visit.mjs'

/** The back end's script and sheet, in a page of their own. */
const app = (imports, plugins) => ({
  'index.html':
    '<!doctype html><title>Shop</title><button class="btn">Order</button><script type="module" src="/src/main.js"></script>',
  'vite.config.js': `${imports}\nimport pruneCss from 'unladen/css/vite'\nexport default { plugins: [${plugins}] }`,
})

test("Vite 6: a server environment's code is evidence", async ({ copy }) => {
  const site = copy('backend', app('', 'pruneCss()'), {
    'src/server.js': 'export const render = () => `<p class="toast-header">`',
    'vite.config.js': swap(
      'plugins:',
      "builder: {}, environments: { ssr: { build: { ssr: 'src/server.js', outDir: 'server' } } }, $&",
    ),
  })
  await site.run(['node', join(examples, 'node_modules/vite6/bin/vite.js'), 'build'])
  expect(site.css('dist').length).toBeLessThan(50_000)
  expect(site.css('dist')).toContain('.toast-header')
})

for (const version of [5, 6]) {
  test(`Vite ${version}: css does its work, and later is missed only by a project that counts on it`, async ({
    copy,
    page,
  }) => {
    const site = copy('backend', app("import unladen from 'unladen/vite'", 'unladen()'))
    const build = () => site.run(['node', join(examples, `node_modules/vite${version}/bin/vite.js`), 'build'])
    const log = await build()
    expect(log).toContain(`vite v${version}`)
    expect(log).not.toContain('later')
    expect(site.css('dist').length).toBeLessThan(50_000)
    await expectToWork(page, await site.host('dist'))

    site.change({
      'index.html': swap('<script', '$& data-when="idle"'),
      'src/main.js': "import 'virtual:unladen/later'",
    })
    await expect(build()).rejects.toThrow(/`data-needs` or `data-when` loads at once[^]*for `virtual:unladen\/later`/)
  })
}

test('Vite 5: a server that is built apart renders into index.html, through the virtual module', async ({
  copy,
  page,
}) => {
  const site = copy('backend', app("import unladen from 'unladen/vite'", 'unladen()'), {
    'index.html': swap('<button', '<!--app-->$&'),
    'src/entry-server.js': `export { optimizeResponse } from 'virtual:unladen/css'
      export const render = () => '<p id="notice" class="' + process.env.NOTICE + '">Notice</p>'`,
    'server.js': `import { readFileSync } from 'node:fs'
      import express from 'express'
      import { optimizeResponse, render } from './dist/server/entry-server.js'
      const template = readFileSync('dist/client/index.html', 'utf8')
      async function send(request, response) {
        const page = new Response(template.replace('<!--app-->', render()), { headers: { 'content-type': 'text/html' } })
        response.send(await (await optimizeResponse(page, request)).text())
      }
      express().get('/', send).use(express.static('dist/client')).listen(process.env.PORT, '127.0.0.1')`,
  })
  const build = ['node', join(examples, 'node_modules/vite5/bin/vite.js'), 'build']
  await site.run([...build, '--ssr', 'src/entry-server.js', '--outDir', 'dist/server'])
  await site.run([...build, '--outDir', 'dist/client'])
  expect(site.css('dist/client').length).toBeLessThan(50_000)
  const origin = await site.start('node server.js', { NOTICE })
  await expectToPaintEarly(page.context(), origin, FROM_DATA)
  await expectToWork(page, origin)
})

test('beside plugin-legacy the modern sheet is pruned, and both builds work', async ({ copy, context }) => {
  const site = copy('backend', app("import legacy from '@vitejs/plugin-legacy'", 'pruneCss(), legacy()'))
  expect(await site.run('vite build')).not.toMatch(/whole|not pruned|no HTML page/)
  expect(site.css('dist').length).toBeLessThan(50_000)
  const origin = await site.host('dist')
  await expectToWork(await context.newPage(), origin)

  const old = await context.newPage()
  const body = site.read('dist/index.html').replaceAll('type="module"', 'type="unknown"').replaceAll(' nomodule', '')
  await old.route(`${origin}/`, (route) => route.fulfill({ body, contentType: 'text/html' }))
  await expectToWork(old, origin)
})

test("the command updates Workbox's precache list", async ({ copy }) => {
  const plugin = 'VitePWA({ workbox: { dontCacheBustURLsMatching: /^$/ } })'
  const site = copy('backend', app("import { VitePWA } from 'vite-plugin-pwa'", plugin))
  await site.run('vite build')
  await site.run(['node', cssCommand, 'prune', 'dist', '--no-guard', '--no-cache'])
  const files = site.files('dist')
  const entries = [...site.read('dist/sw.js').matchAll(/url:"(.+?)",revision:"(\w+)"/g)]
  expect(entries.map(([, url]) => url).join()).toContain('.css')
  expect(site.css('dist').length).toBeLessThan(50_000)
  for (const [, url, revision] of entries)
    expect(revision, url).toBe(createHash('md5').update(files.get(url)).digest('hex'))
})

test("SvelteKit: an adapter's server, a fallback page and a service worker name the new files", async ({
  copy,
  page,
}) => {
  // The worker is not registered, since with the guard that would leave the stylesheets unpruned.
  const site = copy('sveltekit', {
    'src/routes/+layout.js': 'export const ssr = false',
    'src/service-worker.js': "import { immutable } from '$app/manifest'\nself.precached = immutable",
    'vite.config.js': (text) =>
      `import { writeFileSync } from 'node:fs'
      const listing = ({ name, adapt }) => ({ name, async adapt(builder) {
        await adapt(builder)
        builder.generateServerInstance('build/server.txt')
        writeFileSync('build/files.txt', JSON.stringify(builder.manifest))
      } })
      ${text.replace('adapter({ precompress: true })', "listing(adapter({ fallback: 'index.html' })), serviceWorker: { register: false }")}`,
  })
  await site.run(sveltekit.prerendered.build)
  const files = site.files('build')
  expect(site.css('build').length).toBeLessThan(100_000)
  for (const holder of ['server.txt', 'files.txt', 'service-worker.js', 'index.html'])
    expect([...files.keys()], holder).toEqual(
      expect.arrayContaining(String(files.get(holder)).match(/_app\/immutable\/[\w./-]+/g)),
    )
  expect(site.read('build/index.html')).toContain('unladen-guard-')
  await expectToWork(page, await site.host('build'))
})

const POST = {
  'post.html': '<p id="post" class="toast-header">First</p>',
  'app/routes.js': swap(/\]\n$/, ", route('posts/:slug', 'routes/post.jsx')]\n"),
  'app/routes/post.jsx': `import { readFileSync } from 'node:fs'
    export const loader = () => ({ html: readFileSync('post.html', 'utf8') })
    export default ({ loaderData }) => <div dangerouslySetInnerHTML={{ __html: loaderData.html }} />`,
}

test('React Router: what a loader reads for a prerendered page keeps its rules, wherever the plugin is listed', async ({
  copy,
  page,
}) => {
  const site = copy('react-router', POST, {
    'vite.config.js': swap(/plugins: .*/, 'plugins: [unladen({ css: { verify: true } }), reactRouter()],'),
    'react-router.config.js': `import { cpSync } from 'node:fs'
      export default { prerender: ['/', '/posts/first'], buildEnd: () => cpSync('build/client', 'packed', { recursive: true }) }`,
  })
  await site.run(reactRouter.prerendered.build)
  expect(site.css('packed').length).toBeLessThan(100_000)
  await page.goto(`${await site.host('packed')}/posts/first/`)
  await expect(page.locator('#post')).toHaveCSS('display', 'flex')
})

test('a page that a later integration writes fails the build if it has lost rules', async ({ copy }) => {
  const site = copy('astro', {
    'astro.config.js': `import { readFileSync, writeFileSync } from 'node:fs'
      import pruneCss from 'unladen/css/astro'
      const write = () => writeFileSync('dist/late.html', readFileSync('dist/index.html', 'utf8') + '<p class="toast-header">')
      export default { integrations: [pruneCss({ guard: false }), { name: 'late', hooks: { 'astro:build:done': write } }] }`,
  })
  await expect(site.run(astro.prerendered.build)).rejects.toThrow('ERROR: late.html (it needs `.toast-header`)')
})

test('React Router: a server in two bundles', async ({ copy }) => {
  const site = copy('react-router', reactRouter.server.changes, {
    'react-router.config.js': `export default {
      serverBundles: ({ branch }) => (branch.at(-1).path === 'items/:id' ? 'items' : 'rest'),
    }`,
  })
  expect((await site.run(reactRouter.server.build)).match(/Pruned \d+ stylesheet/g)).toHaveLength(1)
  const css = site.css('build/client')
  expect([css.length < 100_000, css.includes('.list-group-item')]).toEqual([true, true])
  const named = [...site.files('build/server', '*/index.js').values()].join('').match(/assets\/[\w.-]+\.(?:css|js)/g)
  expect([...site.files('build/client').keys()]).toEqual(expect.arrayContaining(named))
})

for (const [title, changes, cause] of [
  ['a route that throws', reactRouter.server.broken, /\/orders: .*500/],
  [
    'a server that needs a database to start',
    {
      'app/routes/notice.jsx': (text) =>
        `if (import.meta.env.SSR && !process.env.DATABASE) throw new Error('No database')\n${text}`,
    },
    /server did not start \(No database\)/,
  ],
]) {
  test(`${title} costs savings, and is named, but critical CSS stays`, async ({ copy, context }) => {
    const site = copy('react-router', reactRouter.server.changes, changes, {
      'vite.config.js': reactRouter.with('guard: false'),
    })
    expect(await site.run(reactRouter.server.build)).toMatch(cause)
    expect(site.css('build/client').length).toBeGreaterThan(200_000)
    await expectToPaintEarly(context, await site.start(reactRouter.server.start, { DATABASE: 'up' }), BUTTON)
  })
}

test("among Astro's Vite plugins, and as the wrong import, it says what to write", async ({ copy }) => {
  const site = copy('astro', {
    'astro.config.js': `import integration from 'unladen/css/astro'
      import plugin from 'unladen/css/vite'
      export default { vite: { plugins: [plugin(), integration()] } }`,
  })
  const log = await site.run(astro.prerendered.build)
  expect(log).toContain("Import pruneCss from 'unladen/css/astro' instead")
  expect(log).toContain("prunes nothing among Vite's plugins")

  const swapped = copy('astro', { 'astro.config.js': swap('unladen/astro', 'unladen/css/vite') })
  expect(await swapped.run('astro sync')).toContain("Import pruneCss from 'unladen/css/astro' instead")
})

test("among Nuxt's Vite plugins it says what to write", async ({ copy }) => {
  const site = copy('nuxt', {
    'nuxt.config.js': "import pruneCss from 'unladen/css/vite'\nexport default { vite: { plugins: [pruneCss()] } }",
  })
  expect(await site.run(nuxt.prerendered.build)).toMatch(/Write .?modules: \['unladen\/css\/nuxt'\]/)
})

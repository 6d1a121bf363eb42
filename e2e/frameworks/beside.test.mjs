// Beside other plugins, adapters and versions of Vite, and in the wrong place.
import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { cssCommand } from '../support/command.mjs'
import { examples, test } from './example.mjs'
import { astro, nuxt, reactRouter, sveltekit } from './hosts.mjs'
import { order, watch } from './visit.mjs'

const sizeOf = (files) => [...files.values()].reduce((sum, bytes) => sum + bytes.length, 0)

/** The back end's script and sheet, in a page of their own. */
const app = (imports, plugins) => ({
  'index.html':
    '<!doctype html><title>Shop</title><button class="btn">Order</button><script type="module" src="/src/main.js"></script>',
  'vite.config.js': `${imports}\nimport pruneCss from 'unladen/css/vite'\nexport default { plugins: [${plugins}] }`,
})

async function expectToWork(page, origin) {
  const faults = watch(page)
  await page.goto(origin)
  await order(page)
  await expect(page.getByText('Ordered')).toHaveCSS('background-color', 'rgb(209, 231, 221)')
  expect(faults).toEqual([])
}

for (const version of [5, 6]) {
  test(`Vite ${version}`, async ({ copy, page }) => {
    const site = copy('backend', app('', 'pruneCss()'))
    expect(await site.run(['node', join(examples, `node_modules/vite${version}/bin/vite.js`), 'build'])).toContain(
      `vite v${version}`,
    )
    expect(sizeOf(site.files('dist', '**/*.css'))).toBeLessThan(50_000)
    await expectToWork(page, await site.host('dist'))
  })
}

test('beside plugin-legacy the modern sheet is pruned, and both builds work', async ({ copy, context }) => {
  const site = copy('backend', app("import legacy from '@vitejs/plugin-legacy'", 'pruneCss(), legacy()'))
  expect(await site.run('vite build')).not.toMatch(/whole|no HTML page/)
  expect(sizeOf(site.files('dist', '**/*.css'))).toBeLessThan(50_000)
  const origin = await site.host('dist')
  await expectToWork(await context.newPage(), origin)

  const old = await context.newPage()
  const body = site.read('dist/index.html').replaceAll('type="module"', 'type="unknown"').replaceAll(' nomodule', '')
  await old.route(`${origin}/`, (route) => route.fulfill({ body, contentType: 'text/html' }))
  await expectToWork(old, origin)
})

test("the command mends Workbox's precache list", async ({ copy }) => {
  const plugin = 'VitePWA({ workbox: { dontCacheBustURLsMatching: /^$/ } })'
  const site = copy('backend', app("import { VitePWA } from 'vite-plugin-pwa'", plugin))
  await site.run('vite build')
  await site.run(['node', cssCommand, 'prune', 'dist', '--no-cache'])
  const files = site.files('dist')
  const entries = [...site.read('dist/sw.js').matchAll(/url:"(.+?)",revision:"(\w+)"/g)]
  expect(entries.map(([, url]) => url).join()).toContain('.css')
  expect(sizeOf(site.files('dist', '**/*.css'))).toBeLessThan(50_000)
  for (const [, url, revision] of entries)
    expect(revision, url).toBe(createHash('md5').update(files.get(url)).digest('hex'))
})

test("SvelteKit: an adapter's own manifest, a fallback page and a service worker name the new files", async ({
  copy,
  page,
}) => {
  const site = copy('sveltekit', {
    'src/routes/+layout.js': 'export const ssr = false',
    'src/service-worker.js': "import { build } from '$service-worker'\nself.precached = build",
    'svelte.config.js': `import { writeFileSync } from 'node:fs'
      import adapter from '@sveltejs/adapter-static'
      const { name, adapt } = adapter({ fallback: 'index.html' })
      export default { kit: { adapter: { name, async adapt(builder) {
        await adapt(builder)
        writeFileSync('build/routes.txt', builder.generateManifest({ relativePath: '.' }))
      } } } }`,
  })
  await site.run(sveltekit.prerendered.build)
  const files = site.files('build')
  expect(sizeOf(site.files('build', '**/*.css'))).toBeLessThan(100_000)
  for (const holder of ['routes.txt', 'service-worker.js', 'index.html'])
    expect([...files.keys()], holder).toEqual(
      expect.arrayContaining(String(files.get(holder)).match(/_app\/immutable\/[\w./-]+/g)),
    )
  await expectToWork(page, await site.host('build'))
})

test('Astro: an adapter that packs the output gets it pruned', async ({ copy, page }) => {
  const site = copy('astro', astro.server.changes, {
    'astro.config.js': (text) =>
      `import { cpSync } from 'node:fs'
      const packing = ({ hooks }) => ({ name: 'packing', hooks: { ...hooks, 'astro:build:done': () => cpSync('dist', 'packed', { recursive: true }) } })
      ${text.replace(/node\(.*?\)/, 'packing($&)')}`,
  })
  expect(await site.run(astro.server.build)).toMatch(/Not rendered.*\/notice.*cannot be started here/)
  expect(sizeOf(site.files('packed/client', '**/*.css'))).toBeLessThan(100_000)
  await expectToWork(page, await site.start('node packed/server/entry.mjs'))
})

test("React Router: Vite's environments, and a server in two bundles", async ({ copy }) => {
  const site = copy('react-router', reactRouter.server.changes, {
    'react-router.config.js': `export default {
      future: { v8_viteEnvironmentApi: true },
      serverBundles: ({ branch }) => (branch.at(-1).path === 'items/:id' ? 'items' : 'rest'),
    }`,
  })
  expect((await site.run(reactRouter.server.build)).match(/Pruned \d+ stylesheet/g)).toHaveLength(1)
  const css = [...site.files('build/client', '**/*.css').values()].join('')
  expect([css.length < 100_000, css.includes('.list-group-item')]).toEqual([true, true])
  const named = [...site.files('build/server', '*/index.js').values()].join('').match(/assets\/[\w.-]+\.(?:css|js)/g)
  expect([...site.files('build/client').keys()]).toEqual(expect.arrayContaining(named))
})

for (const [title, changes, cause] of [
  ['a route that throws', reactRouter.server.broken, /\/orders: .*500/],
  [
    'a server that needs a database to start',
    { 'app/routes/notice.jsx': (text) => `if (import.meta.env.SSR) throw new Error('No database')\n${text}` },
    /server did not start \(No database\)/,
  ],
]) {
  test(`${title} costs savings, and is named`, async ({ copy }) => {
    const site = copy('react-router', reactRouter.server.changes, changes)
    expect(await site.run(reactRouter.server.build)).toMatch(cause)
    expect(sizeOf(site.files('build/client', '**/*.css'))).toBeGreaterThan(200_000)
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

  const swapped = copy('astro', { 'astro.config.js': (text) => text.replace('css/astro', 'css/vite') })
  expect(await swapped.run('astro sync')).toContain("Import pruneCss from 'unladen/css/astro' instead")
})

test("among Nuxt's Vite plugins it says what to write", async ({ copy }) => {
  const site = copy('nuxt', {
    'nuxt.config.js': "import pruneCss from 'unladen/css/vite'\nexport default { vite: { plugins: [pruneCss()] } }",
  })
  expect(await site.run(nuxt.prerendered.build)).toMatch(/Write .?modules: \['unladen\/css\/nuxt'\]/)
})

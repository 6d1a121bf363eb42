// One build of the oldest version of each framework, and of the others that build in a way of their own.
import { expect } from '@playwright/test'
import { test } from './example.mjs'
import { astro, nuxt, reactRouter, sveltekit, swap, vitepress } from './hosts.mjs'
import { BUTTON, expectToPaintEarly, expectToRevalidate } from './on-request.mjs'
import { expectToRecover, expectToWork, NOTICE } from './visit.mjs'

const KIT_2 = {
  'svelte.config.js': "import adapter from '@sveltejs/adapter-node'\nexport default { kit: { adapter: adapter() } }",
  'vite.config.js': swap(/sveltekit\(.*?\) \}\)/, 'sveltekit()'),
}
const KIT_HASHES = {
  'svelte.config.js': swap(
    'kit: {',
    "$& csp: { mode: 'hash', directives: { 'default-src': ['self'], 'style-src': ['self'], 'style-src-attr': ['unsafe-inline'] } },",
  ),
}
const NUXT_3 = { 'nuxt.config.js': swap('modules:', "srcDir: 'app', serverDir: 'server', $&") }
/** Nuxt 3 inlines all styles, and links them only if the guard is asked for. */
const NUXT_LINKS = { 'nuxt.config.js': nuxt.with('guard: true') }
const ROUTER_7 = { 'react-router.config.js': "export default { ssr: true, prerender: ['/about'] }" }

async function build(site, { build: command, served }) {
  const log = await site.run(command)
  expect(log).toMatch(/Pruned \d+ stylesheet/)
  expect(log).not.toMatch(/WARNING:|are tested/)
  expect(site.css(served)).not.toContain(NOTICE)
}

for (const [version, { server }, ...changes] of [
  ['astro-5.0', astro],
  ['astro-6', astro],
  ['nuxt-3', nuxt, NUXT_3, NUXT_LINKS],
  ['react-router-7.0', reactRouter, ROUTER_7],
  ['react-router-7', reactRouter, ROUTER_7],
  ['sveltekit-2.20', sveltekit, KIT_2],
  ['sveltekit-2', sveltekit, KIT_2, KIT_HASHES],
]) {
  test(`${version}, on a server`, async ({ copy, context, page }) => {
    const site = copy(version, server.changes, ...changes)
    // React Router 7.0 loads React's development build before it sets this itself.
    site.env.NODE_ENV = 'production'
    await build(site, server)
    const origin = await site.start(server.start, { NOTICE })
    await page.goto(`${origin}/items/1`)
    await expect(page.locator('.list-group-item')).toHaveCSS('position', 'relative')
    await expectToPaintEarly(context, origin, BUTTON)
    if (version.startsWith('sveltekit')) await expectToRevalidate(origin)
    await expectToRecover(page, origin)
  })
}

test('nuxt-3 with no options goes on inlining its styles, and says that they are not pruned', async ({
  copy,
  page,
}) => {
  const site = copy('nuxt-3', NUXT_3)
  expect(await site.run(nuxt.server.build)).toContain('The CSS that the server writes into pages is not pruned')
  const origin = await site.start(nuxt.server.start)
  expect(await (await fetch(origin)).text()).not.toContain('rel="stylesheet"')
  await expectToWork(page, origin)
})

test('sveltekit-2.55, prerendered under a base', async ({ copy, page }) => {
  const site = copy('sveltekit-2.55', sveltekit.underBase, KIT_2, {
    'svelte.config.js': (text) => text.replace('-node', '-static').replace('kit: {', "$& paths: { base: '/shop' },"),
  })
  await build(site, sveltekit.prerendered)
  await expectToWork(page, `${await site.host('build', '/shop')}/shop/`)
})

test('vitepress-2', async ({ copy, page }) => {
  const site = copy('vitepress-2')
  expect(await site.run(vitepress.prerendered.build)).not.toMatch(/WARNING:|are tested/)
  expect(site.css(vitepress.prerendered.served)).not.toContain('.toast-header')
  await expectToWork(page, await site.host(vitepress.prerendered.served))
  await page.getByRole('link', { name: 'About' }).first().click()
  await expect(page.locator('.motto')).toHaveCSS('letter-spacing', '2px')
})

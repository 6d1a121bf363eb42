// With the guard, a class that only the running server knows is styled.
import { expect } from '@playwright/test'
import { test } from './example.mjs'
import { astro, nuxt, swap, vitepress } from './hosts.mjs'
import { expectToRecover, NOTICE } from './visit.mjs'

/** It allows one inline script, and so none of the guard's. */
const HASH_POLICY = `script-src 'sha256-${'A'.repeat(43)}='`

test('Nuxt: a streamed page has the guard, also under a policy that the server sets', async ({ copy, page }) => {
  const site = copy('nuxt', nuxt.server.changes, {
    [nuxt.config]: swap(
      'nitro:',
      "experimental: { ssrStreaming: true }, routeRules: { '/buffered': { streaming: false } }, $&",
    ),
    'app/pages/buffered.vue': nuxt.server.changes['app/pages/notice.vue'],
    'server/middleware/policy.js': `export default defineEventHandler((event) => {
      if ('strict' in getQuery(event)) setResponseHeader(event, 'Content-Security-Policy', "${HASH_POLICY}")
    })`,
  })
  await site.run(nuxt.server.build)
  const origin = await site.start(nuxt.server.start, { NOTICE })
  await expectToRecover(page, origin)

  for (const path of ['/notice', '/buffered']) {
    const fresh = await page.context().newPage()
    const response = await fresh.goto(`${origin}${path}?strict`)
    expect(response.headers()['transfer-encoding'] === 'chunked', `${path} is streamed`).toBe(path === '/notice')
    await expect(fresh.locator('#notice')).toHaveCSS('display', 'flex')
  }
})

test('Nuxt: nothing is pruned where a policy in `routeRules` would refuse the guard', async ({ copy }) => {
  const rules = `routeRules: { '/about': { headers: { 'Content-Security-Policy': "${HASH_POLICY}" } } }, `
  const site = copy('nuxt', { [nuxt.config]: (text) => text.replace('nitro:', () => `${rules}nitro:`) })
  const log = await site.run(nuxt.prerendered.build)
  expect(site.css(nuxt.prerendered.served).length).toBeGreaterThan(200_000)
  expect(log).toContain('`routeRules` for /about')
})

test("Astro: a fetch file's site is pruned only if each page runs the middleware", async ({ copy, page }) => {
  const fetchFile = (answer) => ({
    'src/fetch.js': `import { astro, FetchState, pages } from 'astro/fetch'
      export default { fetch: (request) => (${answer})(new FetchState(request)) }`,
  })
  // The build renders no page of this route, as it needs a parameter.
  const site = copy('astro', astro.server.changes, fetchFile("request.url.includes('/items/') ? pages : astro"))
  const log = await site.run(astro.server.build)
  expect(site.css(astro.server.served).length).toBeGreaterThan(200_000)
  expect(log).toContain('fetch.js answers /items/[id] without')

  site.change(fetchFile('astro'))
  await site.run(astro.server.build)
  await expectToRecover(page, await site.start(astro.server.start, { NOTICE }))
})

test('vitepress with the guard', async ({ copy, page }) => {
  const site = copy('vitepress', {
    'notice.md': `<script setup>
import { onMounted, ref } from 'vue'
const look = ref('')
onMounted(async () => (look.value = await (await fetch('/api/notice')).text()))
</script>

<p id="notice" :class="look">Notice</p>`,
  })
  await site.run(vitepress.prerendered.build)
  await page.route('**/api/notice', (route) => route.fulfill({ body: NOTICE }))
  await expectToRecover(page, await site.host(vitepress.prerendered.served), { path: '/notice.html', misses: true })
})

test('a back end with the guard', async ({ copy, page }) => {
  const site = copy('backend', {
    'views/notice.ejs': `<%- include('top') %><p id="notice" class="<%= process.env.NOTICE %>">Notice</p>`,
    'server.js': (text) =>
      text.replace('app.listen', "app.get('/notice', (_, response) => response.render('notice'))\n$&"),
  })
  await site.run('vite build')
  await expectToRecover(page, await site.start('node server.js', { NOTICE }), { misses: true })
})

test('with observed evidence, `nuxt build` prunes about as far as `nuxt generate`', async ({ copy }) => {
  const observed = { [nuxt.config]: nuxt.with("evidence: 'observed'") }
  const [generated, built] = [copy('nuxt', observed), copy('nuxt', nuxt.server.changes, observed)]
  await generated.run(nuxt.prerendered.build)
  await built.run(nuxt.server.build)
  const [few, more] = [generated, built].map((site) => site.css(nuxt.server.served))
  expect(few.length).toBeLessThan(50_000)
  expect(more.length).toBeLessThan(1.3 * few.length)
  // Only a server route of the app's own has it.
  expect(more).toContain('.list-group-item')
})

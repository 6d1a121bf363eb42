// With the guard, a class that only the running server knows is styled.
import { expect } from '@playwright/test'
import { test } from './example.mjs'
import { astro, nuxt, reactRouter, sveltekit, vitepress } from './hosts.mjs'
import { expectToRecover, NOTICE } from './visit.mjs'

for (const { name, server } of [astro, sveltekit, nuxt, reactRouter]) {
  test(`${name} with the guard, and a route that throws`, async ({ copy, page }) => {
    const site = copy(name, server.changes, server.broken)
    expect(await site.run(server.build)).toMatch(/\/orders: .*500.*\n.*The server said: .*No database/)
    await expectToRecover(page, await site.start(server.start, { NOTICE }))
  })
}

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
  await expectToRecover(page, await site.host(vitepress.prerendered.served), '/notice.html')
})

test('a back end with the guard', async ({ copy, page }) => {
  const site = copy('backend', {
    'views/notice.ejs': `<%- include('top') %><p id="notice" class="<%= process.env.NOTICE %>">Notice</p>`,
    'server.js': (text) =>
      text.replace('app.listen', "app.get('/notice', (_, response) => response.render('notice'))\n$&"),
  })
  await site.run('vite build')
  await expectToRecover(page, await site.start('node server.js', { NOTICE }))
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

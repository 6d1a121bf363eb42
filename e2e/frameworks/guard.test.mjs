// With the guard, a class that only the running server knows is styled.
import { expect } from '@playwright/test'
import { test } from './example.mjs'
import { astro, backend, nuxt, reactRouter, sveltekit, vitepress } from './hosts.mjs'
import { order, watch } from './visit.mjs'

const NOTICE = 'toast-header'

async function expectToMend(page, origin, path = '/notice') {
  const faults = watch(page)
  await page.addInitScript(() => {
    window.misses = []
    addEventListener('unladen:miss', ({ detail }) => window.misses.push(detail.name))
  })
  const hasRule = (name) =>
    [...document.styleSheets].some(({ cssRules }) => [...cssRules].some(({ cssText }) => cssText.includes(name)))

  await page.goto(origin)
  await order(page)
  await page.getByRole('link', { name: 'About' }).first().click()
  await expect(page.locator('.card')).toHaveCSS('display', 'flex')
  expect(await page.evaluate(() => window.misses)).toEqual([])
  expect(await page.evaluate(hasRule, NOTICE)).toBe(false)

  await page.goto(origin + path)
  await expect(page.locator('#notice')).toHaveCSS('display', 'flex')
  expect(await page.evaluate(() => window.misses)).toEqual([expect.stringContaining(NOTICE)])

  // The router goes on working, and keeps the whole sheet.
  await page.waitForLoadState('networkidle')
  await page.getByRole('link', { name: 'Home' }).first().click()
  await order(page)
  await expect.poll(() => page.evaluate(hasRule, NOTICE)).toBe(true)
  expect(faults).toEqual([])
}

for (const { name, config, with: withOptions, server } of [astro, sveltekit, nuxt, reactRouter]) {
  test(`${name} with the guard, and a route that throws`, async ({ copy, page }) => {
    const site = copy(name, server.changes, server.broken, { [config]: withOptions('guard: true') })
    expect(await site.run(server.build)).toContain('/orders')
    await expectToMend(page, await site.start(server.start, { NOTICE }))
  })
}

test('vitepress with the guard', async ({ copy, page }) => {
  const site = copy('vitepress', {
    [vitepress.config]: vitepress.with('guard: true'),
    'notice.md': `<script setup>
import { onMounted, ref } from 'vue'
const look = ref('')
onMounted(async () => (look.value = await (await fetch('/api/notice')).text()))
</script>

<p id="notice" :class="look">Notice</p>`,
  })
  await site.run(vitepress.prerendered.build)
  await page.route('**/api/notice', (route) => route.fulfill({ body: NOTICE }))
  await expectToMend(page, await site.host(vitepress.prerendered.served), '/notice.html')
})

test('a back end with the guard', async ({ copy, page }) => {
  const site = copy('backend', {
    [backend.config]: backend.with('guard: true'),
    'views/notice.ejs': `<%- include('top') %><p id="notice" class="<%= process.env.NOTICE %>">Notice</p>`,
    'server.js': (text) =>
      text.replace('app.listen', "app.get('/notice', (_, response) => response.render('notice'))\n$&"),
  })
  await site.run('vite build')
  await expectToMend(page, await site.start('node server.js', { NOTICE }))
})

// Astro's adapters, which pack the output and hand each prerendered page's Content-Security-Policy to the host.
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { test } from './example.mjs'
import { astro, swap } from './hosts.mjs'
import { BUTTON, expectToPaintEarly } from './on-request.mjs'
import { expectToRecover, expectToWork, NOTICE, watch } from './visit.mjs'

const withCsp = (options) => ({
  'astro.config.js': (text) =>
    text
      .replace('integrations', `security: { csp: true }, ${options} $&`)
      .replace(/node\(\{/, '$& staticHeaders: true,'),
  // Astro's router does not work under its policy.
  'src/layouts/Layout.astro': swap(/.*ClientRouter.*\n/g, ''),
  'src/pages/about.astro': swap('<style>', '<style is:global>\n  .unused { color: red; }'),
})

const STRICT_DYNAMIC = { 'astro.config.js': swap('csp: true', 'csp: { scriptDirective: { strictDynamic: true } }') }

async function expectStyledUnderPolicy(page, url) {
  const faults = watch(page)
  const response = await page.goto(url, { waitUntil: 'networkidle' })
  expect(response.headers()['content-security-policy']).toMatch(/style-src[^;]*'sha256-/)
  expect(await response.text()).toContain('<style')
  expect(await response.text()).not.toContain('.unused')
  await expect(page.locator('.motto')).toHaveCSS('letter-spacing', '2px')
  await expect(page.locator('.card')).toHaveCSS('display', 'flex')
  expect(faults).toEqual([])
}

test("the Node adapter's static headers have the hash of each style as it is shipped", async ({ copy, page }) => {
  const site = copy('astro', astro.server.changes, withCsp("build: { inlineStylesheets: 'always' },"), STRICT_DYNAMIC, {
    'astro.config.js': astro.with('guard: false'),
  })
  await site.run(astro.server.build)
  const origin = await site.start(astro.server.start)
  await expectStyledUnderPolicy(page, `${origin}/about`)
  await expectToWork(page, origin)
})

test('under a header that would refuse the guard, nothing is pruned, and the build says why', async ({
  copy,
  page,
}) => {
  const site = copy('astro', astro.server.changes, withCsp(''), STRICT_DYNAMIC)
  expect(await site.run(astro.server.build)).toMatch(/not pruned.*does not allow scripts from 'self'/)
  expect(site.css(astro.server.served)).toContain(NOTICE)
  expect(site.read('dist/client/about/index.html')).not.toContain('unladen')
  await expectToWork(page, await site.start(astro.server.start))
})

test("Vercel's adapter: static files, headers and the function, served as Vercel does", async ({ copy, page }) => {
  const site = copy('astro', astro.server.changes, withCsp(''), {
    'astro.config.js': (text) =>
      text
        .replace("node from '@astrojs/node'", "vercel from '@astrojs/vercel'")
        .replace(/node\(.*?\)/, 'vercel({ staticHeaders: true })'),
  })
  expect(await site.run(astro.server.build)).toMatch(/Not rendered.*\/notice.*cannot be started here/)
  expect(site.css('.vercel/output/static').length).toBeLessThan(100_000)
  const origin = await site.start(['node', join(import.meta.dirname, 'vercel-host.mjs')], { NOTICE })
  await page.goto(`${origin}/items/1`)
  await expect(page.locator('.list-group-item')).toHaveCSS('position', 'relative')
  await expectToPaintEarly(page.context(), origin, BUTTON)
  await expectToRecover(page, origin)
  await expectStyledUnderPolicy(page, `${origin}/about`)
})

for (const [title, options] of [
  ['and then css', ''],
  ['alone', '{ css: false }'],
]) {
  test(`later ${title}: a prerendered page's header allows the loader`, async ({ copy, page }) => {
    const site = copy('astro', astro.server.changes, withCsp(''), {
      ...(options && { 'astro.config.js': swap('unladen()', `unladen(${options})`) }),
      'src/layouts/Layout.astro': swap('</head>', '<script is:inline src="/stock.js"></script>$&'),
      'public/stock.js': "addEventListener('DOMContentLoaded', () => { document.title = 'In stock' })",
    })
    const log = await site.run(astro.server.build)
    expect(log).toContain('Unblocked 1 of 1 blocking script tag.')
    if (!options) expect(log).toMatch(/about\/index\.html .* 2 → 0/)
    const faults = watch(page)
    const response = await page.goto(`${await site.start(astro.server.start)}/about`)
    expect(response.headers()['content-security-policy']).toMatch(/script-src[^;]*'sha256-/)
    expect(await response.text()).toContain('data-later-')
    await expect(page).toHaveTitle('In stock')
    await expect(page.locator('.card')).toHaveCSS('display', 'flex')
    expect(faults).toEqual([])
  })
}

// Pages that a framework's server renders get critical CSS and the guard.
import { expect } from '@playwright/test'
import { test } from './example.mjs'
import { astro, nuxt, reactRouter, sveltekit, swap, tanStackStart } from './hosts.mjs'
import {
  BUTTON,
  expectToPaintEarly,
  expectToRevalidate,
  expectToStream,
  FROM_DATA,
  startStock,
  VISITOR,
} from './on-request.mjs'
import { expectToRecover, expectToWork, NOTICE } from './visit.mjs'

/** What else each server does to its pages: a policy of nonces, a cache, or compression. */
const WITH_HEADERS = {
  sveltekit: {
    'vite.config.js': swap(
      'sveltekit({',
      "$& csp: { directives: { 'default-src': ['self'], 'style-src': ['self'], 'style-src-attr': ['unsafe-inline'] } },",
    ),
  },
  nuxt: { 'nuxt.config.js': swap('nitro:', "routeRules: { '/notice': { swr: 600 } }, $&") },
  // Only the app's own call of the virtual module can optimize this page.
  'tanstack-start': {
    'src/server.js': swap(
      'return optimizeResponse(response, request)',
      `const page = await optimizeResponse(response, request)
      if (!request.url.endsWith('/notice')) return page
      const headers = { 'content-type': 'text/html', 'content-encoding': 'gzip' }
      return process.env.NOTICE ? new Response(page.body.pipeThrough(new CompressionStream('gzip')), { headers }) : page`,
    ),
  },
}

test.use({ userAgent: VISITOR })

for (const { name, server } of [astro, sveltekit, nuxt, reactRouter, tanStackStart]) {
  test(`${name} on request, beside a route that throws`, async ({ copy, context, page }) => {
    const site = copy(name, server.changes, server.broken, server.streamed ?? {}, WITH_HEADERS[name] ?? {})
    const log = await site.run(server.build)
    expect(log).toMatch(/\/orders: .*500/)
    // That one prints nothing of a loader's error.
    if (name !== tanStackStart.name) expect(log).toMatch(/\/orders: .*\n.*The server said: .*No database/)
    expect(log).not.toContain('no critical CSS')
    const stock = await startStock()
    try {
      const origin = await site.start(server.start, { NOTICE, STOCK: stock.origin })
      await expectToPaintEarly(context, origin, BUTTON, { navigates: true })
      await expectToPaintEarly(context, `${origin}/notice`, FROM_DATA, { navigates: true })
      await expectToRecover(page, origin)
      if (name === nuxt.name) await expectToRevalidate(`${origin}/notice`)
      // Astro's stream pauses in the middle of the content, where no tag of ours is safe.
      else await expectToStream(context, origin, stock, { paintsEarly: name !== astro.name })
    } finally {
      stock.close()
    }
  })
}

test('TanStack Start with no server entry of its own, and with prerendered pages', async ({ copy, context, page }) => {
  const { prerendered, server } = tanStackStart
  const site = copy('tanstack-start', server.changes, prerendered.changes, {
    'vite.config.js': swap('enabled: true', "$&, filter: ({ path }) => ['/', '/about'].includes(path)"),
  })
  site.delete('src/server.js')
  const log = await site.run(server.build)
  expect(log).toMatch(/Not rendered.*: \/account \(it answers 307\), \/items\/\$id\. /)
  expect(log).not.toContain('WARNING')
  expect(site.css(server.served).length).toBeLessThan(100_000)
  await expectToWork(page, await site.host(prerendered.served))
  await expectToPaintEarly(context, `${await site.start(server.start, { NOTICE })}/notice`, FROM_DATA)
})

test('an app that compresses its pages before the guard can be added keeps its whole stylesheet', async ({ copy }) => {
  const { server } = sveltekit
  const site = copy('sveltekit', server.changes, {
    'src/hooks.server.js': `export async function handle({ event, resolve }) {
      const page = await resolve(event)
      if (!event.request.headers.get('accept-encoding')?.includes('gzip')) return page
      const headers = { 'content-type': 'text/html', 'content-encoding': 'gzip' }
      return new Response(page.body.pipeThrough(new CompressionStream('gzip')), { headers })
    }`,
  })
  expect(await site.run(server.build)).toMatch(/not pruned, as the app compresses its pages/)
  expect(site.css(server.served).length).toBeGreaterThan(200_000)
})

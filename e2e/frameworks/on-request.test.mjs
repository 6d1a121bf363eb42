// Pages that a framework's server renders get critical CSS and the guard.
import { expect } from '@playwright/test'
import { test } from './example.mjs'
import { astro, nuxt, reactRouter, sveltekit, swap, tanStackStart } from './hosts.mjs'
import { expectToPaintEarly, expectToStream, startStock, VISITOR } from './on-request.mjs'
import { expectToRecover, expectToWork, NOTICE } from './visit.mjs'

const BUTTON = { selector: '.btn', style: ['background-color', 'rgb(13, 110, 253)'] }
const FROM_DATA = { selector: '#notice', style: ['display', 'flex'] }

test.use({ userAgent: VISITOR })

for (const { name, server } of [astro, sveltekit, nuxt, reactRouter, tanStackStart]) {
  test(`${name} on request, beside a route that throws`, async ({ copy, context, page }) => {
    const site = copy(name, server.changes, server.broken, server.streamed ?? {})
    const log = await site.run(server.build)
    expect(log).toMatch(/\/orders: .*500/)
    // That one prints nothing of a loader's error.
    if (name !== tanStackStart.name) expect(log).toMatch(/\/orders: .*\n.*The server said: .*No database/)
    expect(log).not.toContain('no critical CSS')
    const stock = await startStock()
    try {
      const origin = await site.start(server.start, { NOTICE, STOCK: stock.origin })
      await expectToPaintEarly(context, origin, BUTTON)
      await expectToPaintEarly(context, `${origin}/notice`, FROM_DATA)
      await expectToRecover(page, origin)
      if (server.streamed) await expectToStream(context, origin, stock)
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

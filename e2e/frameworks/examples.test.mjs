// Each example, built without and with its one line.
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { expectOriginalsUntouched } from '../support/stylesheets.mjs'
import { test } from './example.mjs'
import { astro, backend, nuxt, reactRouter, sveltekit, vitepress } from './hosts.mjs'
import { expectNamesToFollow, expectSameWithLess } from './visit.mjs'

const WHOLE = /stays? whole|(?:is|are) not pruned/

/** Only the pruned site gets `options`. */
async function buildBoth(copy, host, { build, served }, { changes = [], options } = {}) {
  const plain = copy(host.name, ...changes, { [host.config]: host.without })
  const pruned = copy(host.name, ...changes, options ? { [host.config]: host.with(options) } : {})
  expect(await plain.run(build)).not.toContain('[unladen')
  const log = await pruned.run(build)
  expect(log).toMatch(/Pruned \d+ stylesheet/)
  expect(log).not.toMatch(WHOLE)
  expect(log).not.toMatch(/WARNING:|are tested|compatibilityDate|unladen:(?!css)/)
  expectNamesToFollow(plain.files(served), pruned.files(served))
  if (!options) expectOriginalsUntouched(join(plain.folder, served), join(pruned.folder, served))
  return { plain, pruned, log }
}

for (const host of [astro, sveltekit, nuxt, reactRouter, vitepress]) {
  const { name, prerendered, server } = host

  test(`${name}, prerendered`, async ({ copy, context }) => {
    const { plain, pruned } = await buildBoth(copy, host, prerendered)
    expect(String(pruned.files(prerendered.served).get('index.html'))).toMatch(/<style[^>]* data-unladen/)
    await expectSameWithLess(context, await plain.host(prerendered.served), await pruned.host(prerendered.served))
  })

  test(`${name}, prerendered under a base, with the other options`, async ({ copy, context }) => {
    const changes = host.underBase
    const options = "evidence: 'observed', verify: true, report: 'report.html'"
    const plain = copy(name, changes, { [host.config]: host.without })
    const pruned = copy(name, changes, { [host.config]: host.with(options) })
    await plain.run(prerendered.build)
    expect(await pruned.run(prerendered.build)).not.toMatch(WHOLE)
    expect(pruned.read('report.html')).toContain('<!doctype html>')
    const origins = [await plain.host(prerendered.served, '/shop'), await pruned.host(prerendered.served, '/shop')]
    await expectSameWithLess(context, ...origins.map((origin) => `${origin}/shop/`))
  })
  if (!server) continue

  for (const [title, more = {}, options] of [
    ['on a server'],
    ...(server.inlined ? [['on a server that inlines its styles', server.inlined, 'guard: false, inline: false']] : []),
  ]) {
    test(`${name}, ${title}`, async ({ copy, context }) => {
      const { plain, pruned, log } = await buildBoth(copy, host, server, { changes: [server.changes, more], options })
      expect(log).toMatch(/Not rendered.*: \/account \(it answers 302\), \/items\/(?:\[id\]|:id|:id\(\))\. /)
      const origins = [await plain.start(server.start), await pruned.start(server.start)]
      expect((await (await fetch(origins[1])).text()).includes('data-unladen')).toBe(!options)
      await expectSameWithLess(context, ...origins, { alsoOpens: ['/items/1'], hasGuard: !options })
    })
  }
}

test('a back end with a manifest', async ({ copy, context }) => {
  const { plain, pruned } = await buildBoth(copy, backend, { build: 'vite build', served: 'dist' })
  const origins = [await plain.start('node server.js'), await pruned.start('node server.js')]
  await expectSameWithLess(context, ...origins, { hasRouter: false })
})

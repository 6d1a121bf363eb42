import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { UNUSED } from '../testing/guarded-site.ts'
import { buildRuntime } from '../testing/runtime.ts'
import { page } from '../testing/site.ts'
import { RepeatedPages } from './repeated-pages.ts'

const LINK = '<link rel="stylesheet" href="/app-0123abcd.css">'

test('a page gets what it would get at a new URL, whatever came before it', async () => {
  const files = { 'app-0123abcd.css': `.a{order:1}.b{order:2}.never{order:3}${UNUSED}` }
  const { optimize } = await buildRuntime(files, page('<p class="a b">Home', LINK), { browser: false })
  const request = fc.record({
    name: fc.constantFrom('a    ', 'a    ', 'a    ', 'b    ', 'never'),
    nonce: fc.oneof({ weight: 5, arbitrary: fc.uuid() }, fc.constantFrom('a', 'b')),
    policy: fc.constantFrom("default-src 'nonce-*'", "default-src 'self'", "script-src 'none'", ''),
    times: fc.integer({ min: 1, max: 4 }),
  })
  let count = 0
  const property = fc.asyncProperty(request, async ({ name, nonce: first, policy, times }) => {
    for (let time = 0; time < times; time++) {
      const nonce = first.replace(/\d/, String(time))
      const html = page(`<p class="${name}">Text<script nonce="${nonce}" src="/a.js"></script>`, LINK)
      const headers = { 'content-security-policy': policy.replace('*', nonce) }
      expect(await optimize(html, headers)).toBe(await optimize(html, headers, `http://host/${count++}`))
    }
  })
  await fc.assert(property, { seed: 31, numRuns: 60 })
})

test('from its third time on, a page is not scanned, and its tags have the new nonce', () => {
  const pages = new RepeatedPages()
  const compute = vi.fn((nonce) => ({ edits: [{ start: 0, end: 0, parts: [`nonce="${nonce}"`] }], hashes: {} }))
  const nonces = ['1', '2', '3', '4'].map((digit) => digit.repeat(16))
  const results = nonces.map((nonce) => pages.editsFor(`<p>${nonce}`, '/', [`'nonce-${nonce}'`], () => compute(nonce)))
  expect(results.map(({ edits }) => edits[0].parts[0])).toEqual(nonces.map((nonce) => `nonce="${nonce}"`))
  expect(compute).toHaveBeenCalledTimes(2)
})

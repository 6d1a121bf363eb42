import { expect, test } from 'vitest'
import { widenPolicy } from '../edits/guard/served.ts'
import { Policy } from './policy.ts'

test.each([
  "default-src 'H' 'self'; script-src-attr 'none'",
  "script-src-attr 'none'; default-src 'self'; script-src 'H' 'self'",
  "default-src 'H' 'self'; script-src-elem 'H' 'self'",
  "default-src 'H' 'self', script-src 'H' 'self'",
  "default-src 'self' 'unsafe-inline'; script-src-attr 'none'",
])('a header becomes %s', (widened) => {
  expect(widenPolicy(widened.replaceAll(" 'H'", ''), ['H'])).toBe(widened)
})

test('`script-src-attr` does not govern script elements, and a hash is added once', () => {
  const policy = new Policy("default-src 'self'; script-src-attr 'none'")
  expect([policy.forbids('script'), policy.allowsHash('script', 'H')]).toEqual([false, false])
  policy.allowHash('script', 'H')
  policy.allowHash('script', 'H')
  expect(String(policy)).toBe("default-src 'self' 'H'; script-src-attr 'none'")
})

test.each([
  ["script-src 'self'", true],
  ["script-src 'self' 'strict-dynamic' 'sha256-a'", false],
  ["script-src 'strict-dynamic' 'nonce-a'", true],
  ['default-src https://cdn.example', false],
])("`%s` allows the site's own script files: %s", (text, allows) => {
  expect(new Policy(text).allowsOwn('script')).toBe(allows)
})

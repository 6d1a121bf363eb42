import fc from 'fast-check'
import { serialize } from 'node:v8'
import { expect, test } from 'vitest'
import { noChanges } from '../site/site.ts'
import { fromMemo, toMemo } from './memo.ts'
import { readOnce } from './read-once.ts'

const siteWith = (original) => ({ base: '/', files: ['index.html'], read: () => original })

function memoOf(original, edited) {
  const { site, fingerprints } = readOnce(siteWith(original))
  const changes = { ...noChanges(), contents: new Map([['index.html', edited]]) }
  return toMemo({ changes, summary: {} }, site, fingerprints)
}

test('an edited file comes back whole, wherever the edit is', () => {
  const text = fc.tuple(fc.constantFrom('a', 'ab', 'é'), fc.nat(1500)).map(([piece, count]) => piece.repeat(count))
  const property = fc.property(text, text, text, text, (start, before, after, end) => {
    const original = Buffer.from(start + before + end)
    const edited = Buffer.from(start + after + end)
    const { changes } = fromMemo(memoOf(original, edited), siteWith(original))
    expect(changes.contents.get('index.html').equals(edited)).toBe(true)
  })
  fc.assert(property, { seed: 1 })
})

test('a new file comes back too', () => {
  const { changes } = fromMemo(memoOf(undefined, Buffer.from('new')), siteWith(undefined))
  expect(String(changes.contents.get('index.html'))).toBe('new')
})

test('a page with an edited head takes little room', () => {
  const body = '<p>Text</p>'.repeat(100_000)
  const memo = memoOf(Buffer.from(`<link href=a.css>${body}`), Buffer.from(`<link href=a.css?1>${body}`))
  expect(serialize(memo).length).toBeLessThan(2000)
})

test('a page with an edited head and end takes little room, and is not given back once its body has changed', () => {
  const body = Array.from({ length: 100_000 }, (_, line) => `<p>Line ${line}</p>`).join('')
  const memo = memoOf(
    Buffer.from(`<link href=a.css>${body}`),
    Buffer.from(`<link href=a.css?1>${body}<script></script>`),
  )
  expect(serialize(memo).length).toBeLessThan(3000)
  expect(fromMemo(memo, siteWith(Buffer.from(`<link href=a.css>${body}!`)))).toBeUndefined()
})

import { gunzipSync, gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { textOf } from '../http/reply.ts'
import { gzipParts } from './gzip-parts.ts'

test('the parts come out of gunzip as one text, also when the shared ones are used again', () => {
  const text = fc.tuple(fc.string({ unit: 'grapheme' }), fc.nat(300)).map(([piece, count]) => piece.repeat(count))
  const part = fc.oneof(text, fc.record({ text }))
  const property = fc.property(fc.array(part), (parts) => {
    for (const some of [parts, parts.toReversed()])
      expect(gunzipSync(gzipParts(some)).toString()).toBe(some.map(textOf).join(''))
  })
  fc.assert(property, { seed: 31, numRuns: 50 })
})

test('splicing costs few bytes', () => {
  const rows = (write) => Array.from({ length: 500 }, (_, index) => write(index)).join('')
  const parts = [
    '<style>',
    { text: rows((index) => `.m-${index}{margin:${index}px}`) },
    rows((index) => `<li>${index}`),
  ]
  expect(gzipParts(parts).length).toBeLessThan(1.05 * gzipSync(parts.map(textOf).join('')).length)
})

import { randomUUID } from 'node:crypto'
import { gunzipSync, gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { textOf } from '../http/reply.ts'
import { deflateHead } from './deflate-head.ts'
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

const LOADER = Array.from({ length: 200 }, (_, index) => `step(${index}, "é")`).join(';')
const CSS = { text: 'p{margin:0}'.repeat(100) }

test('a head comes out right whatever its nonces, its title and the heads before it were', () => {
  const nonce = fc.oneof(fc.uuid(), fc.base64String({ minLength: 8, maxLength: 12 }), fc.constant('step(1, '))
  const head = fc.record({
    title: fc.constantFrom('Emma', 'Anna', 'Persuasion'),
    first: nonce,
    second: fc.option(nonce),
    gap: fc.constantFrom('', 'a', 'b', '\u{10000}', LOADER.repeat(12)),
  })
  const property = fc.property(head, fc.boolean(), ({ title, first, second, gap }, hasNonce) => {
    const tag = (value) => `<script${hasNonce ? ` nonce="${value}"` : ''}>${LOADER}</script>`
    const parts = [`<title>${title}</title>${tag(first)}${gap}${tag(second ?? first)}${tag(first)}`, CSS, '<p>']
    expect(gunzipSync(gzipParts(parts)).toString()).toBe(parts.map(textOf).join(''))
  })
  fc.assert(property, { seed: 31, numRuns: 300 })
})

test('a head is compressed once, though its title and its nonce change', () => {
  const blocksOf = (title, nonce) =>
    deflateHead(`<title>${title}</title>${`<script nonce="${nonce}">${LOADER}</script>`.repeat(3)}`).at(-1).blocks
  expect(blocksOf('Emma', randomUUID())).toBe(blocksOf('Persuasion', randomUUID()))
})

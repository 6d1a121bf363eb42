// Critical CSS is most of a page, and compressing it costs more than all else. So what pages share is deflated once, and
// spliced in. https://www.rfc-editor.org/rfc/rfc1952#section-2.3
import { crc32, deflateRawSync } from 'node:zlib'
import type { Part } from '../http/reply.ts'
import { deflateHead } from './deflate-head.ts'
import { deflate, type Deflated, unfinished } from './deflate.ts'

const gzipHeader = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff])
const lastBlock = Buffer.from([3, 0])
/** A shared text that is shorter compresses better together with its neighbours. */
const leastSpliced = 512
const deflatedParts = new WeakMap<object, Deflated>()

function deflateShared(part: Exclude<Part, string>): Deflated {
  const known = deflatedParts.get(part)
  if (known) return known
  const bytes = Buffer.from(part.text)
  const deflated = { bytes, blocks: deflateRawSync(bytes, unfinished) }
  deflatedParts.set(part, deflated)
  return deflated
}

export function gzipParts(parts: Part[]): Buffer {
  const pieces: Deflated[] = []
  let own = ''
  for (const part of parts) {
    if (typeof part === 'string') own += part
    else if (part.text.length < leastSpliced) own += part.text
    else {
      pieces.push(...deflateHead(own), deflateShared(part))
      own = ''
    }
  }
  pieces.push(deflate(own))

  const trailer = Buffer.allocUnsafe(8)
  trailer.writeUInt32LE(pieces.reduce((checksum, { bytes }) => crc32(bytes, checksum), 0))
  trailer.writeUInt32LE(
    pieces.reduce((length, { bytes }) => length + bytes.length, 0),
    4,
  )
  return Buffer.concat([gzipHeader, ...pieces.map(({ blocks }) => blocks), lastBlock, trailer])
}

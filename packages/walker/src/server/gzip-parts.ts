// Critical CSS is most of a page, and compressing it costs more than all else. So what pages share is deflated once, and
// spliced in: blocks that end on a byte and refer to nothing before them can follow one another.
// https://www.rfc-editor.org/rfc/rfc1951#section-3.2.3 and https://www.rfc-editor.org/rfc/rfc1952#section-2.3
import { constants, crc32, deflateRawSync } from 'node:zlib'
import type { Part } from '../http/reply.ts'
import { leastCompressed } from './compress.ts'

interface Deflated {
  bytes: Buffer
  blocks: Buffer
}

const gzipHeader = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff])
const lastBlock = Buffer.from([3, 0])
/** A shared text that is shorter compresses better together with its neighbours. */
const leastSpliced = 512
/** Node takes a buffer of this size from its pool, whereas it allocates one of zlib's default size each time. */
const pooledSize = 4000
const deflatedParts = new WeakMap<object, Deflated>()

const deflate = (bytes: Buffer): Deflated => ({
  bytes,
  blocks: deflateRawSync(bytes, { finishFlush: constants.Z_SYNC_FLUSH, chunkSize: pooledSize }),
})

function deflateShared(part: Exclude<Part, string>): Deflated {
  const deflated = deflatedParts.get(part) ?? deflate(Buffer.from(part.text))
  deflatedParts.set(part, deflated)
  return deflated
}

/** Starting the compressor costs more than a few tags are worth, so those are stored as they are. */
function deflateOwn(text: string): Deflated {
  const bytes = Buffer.from(text)
  if (bytes.length >= leastCompressed) return deflate(bytes)
  const blocks = Buffer.allocUnsafe(5 + bytes.length)
  blocks.writeUInt8(0)
  blocks.writeUInt16LE(bytes.length, 1)
  blocks.writeUInt16LE(~bytes.length & 0xffff, 3)
  bytes.copy(blocks, 5)
  return { bytes, blocks }
}

export function gzipParts(parts: Part[]): Buffer {
  const pieces: Deflated[] = []
  let own = ''
  for (const part of parts) {
    if (typeof part === 'string') own += part
    else if (part.text.length < leastSpliced) own += part.text
    else {
      pieces.push(deflateOwn(own), deflateShared(part))
      own = ''
    }
  }
  pieces.push(deflateOwn(own))

  const trailer = Buffer.allocUnsafe(8)
  trailer.writeUInt32LE(pieces.reduce((checksum, { bytes }) => crc32(bytes, checksum), 0))
  trailer.writeUInt32LE(
    pieces.reduce((length, { bytes }) => length + bytes.length, 0),
    4,
  )
  return Buffer.concat([gzipHeader, ...pieces.map(({ blocks }) => blocks), lastBlock, trailer])
}

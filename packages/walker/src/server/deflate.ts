// Deflates a text into blocks that others can follow: they end on a byte, and none is marked as the last.
// https://www.rfc-editor.org/rfc/rfc1951#section-3.2.3
import { constants, deflateRawSync } from 'node:zlib'
import { leastCompressed } from './compress.ts'

export interface Deflated {
  bytes: Buffer
  blocks: Buffer
}

/** Node takes a buffer of this size from its pool, whereas it allocates one of zlib's default size each time. */
const pooledSize = 4000

export const unfinished = { finishFlush: constants.Z_SYNC_FLUSH, chunkSize: pooledSize }

/** Starting the compressor costs more than a few tags are worth, so those are stored as they are. */
export function deflate(text: string): Deflated {
  const bytes = Buffer.from(text)
  if (bytes.length >= leastCompressed) return { bytes, blocks: deflateRawSync(bytes, unfinished) }
  const blocks = Buffer.allocUnsafe(5 + bytes.length)
  blocks.writeUInt8(0)
  blocks.writeUInt16LE(bytes.length, 1)
  blocks.writeUInt16LE(~bytes.length & 0xffff, 3)
  bytes.copy(blocks, 5)
  return { bytes, blocks }
}

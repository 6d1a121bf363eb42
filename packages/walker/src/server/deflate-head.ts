// The part of a head that precedes critical CSS is mostly the same from page to page, so its blocks are cached. A nonce
// does not prevent that: deflate writes each repetition as "copy so many bytes from so far back", whatever those are.
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { leastCompressed } from './compress.ts'
import { deflate, type Deflated, unfinished } from './deflate.ts'

interface Known {
  /** The text between the nonces. */
  pieces: string[]
  nonceLength: number
  blocks: Buffer | undefined
}

const noncePattern = /\snonce="([\w+/=-]{8,64})/
const mostCached = 100
/** By the length of their text, since hashing a text would cost much of what is saved. */
const cache = new Map<number, Known>()

/** Bytes that all differ from one another. */
const madeUpNonce = (length: number, first: number) => Buffer.from(Array.from({ length }, (_, index) => first + index))

const fill = (pieces: string[], nonce: Buffer) =>
  Buffer.concat(pieces.flatMap((piece) => [nonce, Buffer.from(piece)]).slice(1))

/** Blocks that are right after any nonce of this length. Nothing, if a trial with a second one shows that they are not. */
function blocksAfterNonce(pieces: string[], length: number): Buffer | undefined {
  const [one, other] = [madeUpNonce(length, 128), madeUpNonce(length, 192)]
  // zlib never refers to the first byte of a dictionary.
  const blocks = deflateRawSync(fill(pieces, one), { ...unfinished, dictionary: Buffer.from([0, ...one]) })
  const tried = inflateRawSync(blocks, { ...unfinished, dictionary: other })
  return tried.equals(fill(pieces, other)) ? blocks : undefined
}

function blocksFor(text: string, nonce: string): Buffer | undefined {
  const known = cache.get(text.length)
  if (known?.nonceLength === nonce.length && known.pieces.join(nonce) === text) return known.blocks
  if (cache.size >= mostCached) cache.clear()
  const pieces = nonce ? text.split(nonce) : [text]
  const blocks = nonce ? blocksAfterNonce(pieces, nonce.length) : deflate(text).blocks
  cache.set(text.length, { pieces, nonceLength: nonce.length, blocks })
  return blocks
}

export function deflateHead(text: string): Deflated[] {
  if (text.length < leastCompressed) return [deflate(text)]
  const match = noncePattern.exec(text)
  const nonce = match?.[1] ?? ''
  const end = match ? match.index + match[0].length : 0
  const rest = text.slice(end)
  const blocks = blocksFor(rest, nonce)
  return blocks ? [deflate(text.slice(0, end)), { bytes: Buffer.from(rest), blocks }] : [deflate(text)]
}

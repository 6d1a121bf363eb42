import { ignore } from '../support/awaitable.ts'
import { relay, unchanged } from './relay.ts'
import { changeEncoding, type Reply } from './reply.ts'

const signatures: Record<string, number[]> = { gzip: [0x1f, 0x8b], 'x-gzip': [0x1f, 0x8b], zstd: [0x28, 0xb5, 0x2f] }
const enough = 8

/**
 * Drops a Content-Encoding that the body does not have. `new Response(upstream.body, upstream)` copies that header
 * from a body which fetch() has already decoded, and only the first bytes can tell.
 */
export async function checkEncoding(reply: Reply, body: ReadableStream<Uint8Array>): Promise<void> {
  const encoding = String(reply.headers['content-encoding']).split(',').at(-1)!.trim().toLowerCase()
  if (reply.status === 206 || !/^(?:x-gzip|gzip|zstd|br|deflate)$/.test(encoding)) return

  const reader = body.getReader()
  const reads: ReturnType<typeof reader.read>[] = []
  const first: number[] = []
  while (first.length < enough) {
    reads.push(reader.read())
    // A failure is met again by whoever reads on.
    const value = (await reads.at(-1)!.catch(ignore))?.value
    if (!value) break
    first.push(...(typeof value === 'string' ? new TextEncoder().encode(value) : value).subarray(0, 64))
  }
  const replay = { read: () => reads.shift() ?? reader.read(), cancel: (reason: unknown) => reader.cancel(reason) }
  reply.body = relay(replay, unchanged, ignore)

  const signature = signatures[encoding]
  if (signature ? signature.some((byte, index) => first[index] !== byte) : isText(first))
    changeEncoding(reply, undefined)
}

/** Brotli and raw deflate have no signature, but do not give printable UTF-8. */
function isText(bytes: number[]): boolean {
  if (bytes.length < 2) return false
  const text = new TextDecoder().decode(Uint8Array.from(bytes), { stream: true })
  return !/[^\P{Cc}\t\n\r]|\ufffd/u.test(text)
}

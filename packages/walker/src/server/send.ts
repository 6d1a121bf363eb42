import { ServerResponse } from 'node:http'
import { gzip, gzipSync } from 'node:zlib'
import { connectionHeaders, discard, type Part, type Reply } from '../http/reply.ts'
import { ignore } from '../support/awaitable.ts'
import { message } from '../support/errors.ts'
import { willCompress } from './compress.ts'
import { gzipParts } from './gzip-parts.ts'
import { isClosed } from './incoming.ts'
import type { NodeRequest, NodeResponse } from './types.ts'
import { gather, pump } from './pump.ts'
import { dropUpload } from './upload.ts'

/** Up to this many bytes, compressing takes less time than handing the work to another thread. */
const mostCompressedAtOnce = 32 * 1024

/** Writes a reply. It never throws, and stops reading a stream when the client leaves. */
export function send(req: NodeRequest, response: NodeResponse, reply: Reply, compress = false): void {
  // The two kinds of response agree in all that is used here, but not in how it is typed.
  const res = response as ServerResponse
  const { body } = reply
  if (isClosed(res)) return discard(reply)
  if (req.method !== 'GET') res.once('finish', () => dropUpload(req))
  try {
    if (typeof body === 'string') sendWhole(req, res, reply, body, compress)
    else if (body) sendStream(req, res, reply, body.getReader(), compress).catch(() => breakOff(res))
    else {
      if (req.method !== 'HEAD' && ![204, 304].includes(reply.status)) reply.headers['content-length'] = '0'
      if (compress) willCompress(req, reply, lengthOf(reply))
      if (writeHead(req, res, reply)) res.end()
    }
  } catch (error) {
    giveUp(req, res, error)
  }
}

function lengthOf({ headers }: Reply): number | undefined {
  return /^\d+$/.test(String(headers['content-length'])) ? Number(headers['content-length']) : undefined
}

/** Of the parts that have to be compressed for each request. */
const ownLength = (parts: Part[]) => parts.reduce((sum, part) => sum + (typeof part === 'string' ? part.length : 0), 0)

function sendWhole(req: NodeRequest, res: ServerResponse, reply: Reply, body: string | Buffer, compress: boolean) {
  const { parts } = reply
  // Counting the bytes of a page in parts would copy it, and its characters will do to tell that it is worth compressing.
  if (compress && parts && ownLength(parts) <= mostCompressedAtOnce && willCompress(req, reply, body.length))
    return sendWhole(req, res, reply, gzipParts(parts), false)
  const length = Buffer.byteLength(body)
  if (compress && willCompress(req, reply, length)) {
    if (length <= mostCompressedAtOnce) return sendWhole(req, res, reply, gzipSync(body), false)
    return gzip(body, (error, bytes) => (error ? giveUp(req, res, error) : sendWhole(req, res, reply, bytes, false)))
  }
  reply.headers['content-length'] = String(length)
  if (!writeHead(req, res, reply)) return
  if (req.method === 'HEAD') return void res.end()
  if (res.end !== ServerResponse.prototype.end || !res.socket) return void res.end(body)
  // `end(body)` adds an empty chunk, and a write of two takes Node's slower path. Not where `end` has been replaced.
  res.cork()
  res.write(body)
  res.uncork()
  res.end()
}

type Reader = ReadableStreamDefaultReader<Uint8Array>

async function sendStream(req: NodeRequest, res: ServerResponse, reply: Reply, reader: Reader, compress: boolean) {
  res.once('close', () => reader.cancel().catch(ignore))
  // A body that is all there gets its true length. One that is not is sent on as it comes, starting with its headers.
  // A HEAD reads this far too, since the headers of a GET depend on it.
  const start = await gather(reader, reply.isFile)
  if (isClosed(res)) return
  if (start.isDone) return sendWhole(req, res, reply, start.bytes, compress)

  const isGzipped = compress && willCompress(req, reply, lengthOf(reply))
  if (start.bytes.length > (lengthOf(reply) ?? -1)) delete reply.headers['content-length']
  if (!writeHead(req, res, reply)) return
  if (req.method === 'HEAD') return void res.end()
  const length = lengthOf(reply)
  if (await pump(reader, start, res, { isGzipped, length })) return
  giveUp(req, res, `Its body is not of the ${length} bytes that its Content-Length says. Leave that header out.`)
}

/** False if the headers were refused, which has then been dealt with. */
function writeHead(req: NodeRequest, res: ServerResponse, { status, headers }: Reply): boolean {
  try {
    for (const name in headers) {
      if (name === 'content-type' || name === 'content-length') continue
      if (name === 'set-cookie' || name === 'vary') keepEarlier(res, headers, name)
      else if (connectionHeaders.includes(name)) delete headers[name]
    }
    res.writeHead(status, headers)
    return true
  } catch (error) {
    // Node refuses some header values that Fetch allows, and other middleware may have answered already.
    giveUp(req, res, error)
    return false
  }
}

/** Adds to a header that earlier middleware has set, such as a session cookie, instead of replacing it. */
function keepEarlier(res: ServerResponse, headers: Reply['headers'], name: string): void {
  const own = headers[name]
  const earlier = own && res.getHeader(name)
  if (own && earlier) headers[name] = [earlier, own].flat().map(String)
}

function giveUp(req: NodeRequest, res: ServerResponse, why: unknown): void {
  console.error('%s', message(`${req.method} ${req.url}: the response could not be sent.`), why)
  breakOff(res)
}

/** Ends a response that failed, in a way that no client or cache takes for a whole one. */
function breakOff(res: ServerResponse): void {
  if (res.writableEnded || isClosed(res)) return
  if (res.headersSent) return void res.destroy(new Error('The response failed.'))
  for (const name of res.getHeaderNames()) res.removeHeader(name)
  res.writeHead(500, { 'content-type': 'text/plain; charset=utf-8' }).end('Internal Server Error')
}

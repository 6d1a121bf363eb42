import type { ServerResponse } from 'node:http'
import { ignore } from '../support/awaitable.ts'
import { message } from '../support/errors.ts'
import { discard, type Reply } from '../http/reply.ts'
import { isClosed, type NodeRequest, type NodeResponse } from './incoming.ts'

/** How long a client may go on sending a body that nobody wants, in milliseconds. */
const uploadGrace = 5000
/** These describe one connection. HTTP/2 forbids them, and under HTTP/1 they are Node's to write. */
const connectionHeaders = ['connection', 'keep-alive', 'proxy-connection', 'transfer-encoding', 'upgrade']

/** Writes a reply. It never throws, and stops reading a stream when the client leaves. */
export function send(req: NodeRequest, response: NodeResponse, reply: Reply): void {
  // The two kinds of response agree in all that is used here, but not in how it is typed.
  const res = response as ServerResponse
  const { status, headers, body } = reply
  if (isClosed(res)) return discard(reply)
  if (req.method !== 'GET') res.once('finish', () => dropUpload(req))
  try {
    keepEarlier(res, headers, 'set-cookie')
    keepEarlier(res, headers, 'vary')
    if (typeof body === 'string') {
      headers['content-length'] = String(Buffer.byteLength(body))
      res.writeHead(status, headers).end(body)
      return
    }
    res.statusCode = status
    for (const [name, value] of Object.entries(headers)) {
      if (!connectionHeaders.includes(name)) res.setHeader(name, value)
    }
    if (body) pump(body, res).catch(() => breakOff(res))
    else res.end()
  } catch (error) {
    // Node refuses some header values that Fetch allows, and other middleware may have answered already.
    console.error('%s', message(`${req.method} ${req.url}: the response could not be sent.`), error)
    discard(reply)
    breakOff(res)
  }
}

/** Adds to a header that earlier middleware has set, such as a session cookie, instead of replacing it. */
function keepEarlier(res: ServerResponse, headers: Reply['headers'], name: string): void {
  const own = headers[name]
  const earlier = own && res.getHeader(name)
  if (own && earlier) headers[name] = [earlier, own].flat().map(String)
}

async function pump(body: ReadableStream<Uint8Array>, res: ServerResponse): Promise<void> {
  const reader = body.getReader()
  let wake = ignore
  res.on('drain', () => wake())
  res.once('close', () => {
    reader.cancel().catch(ignore)
    wake()
  })

  // A body that is all there gets a length. One that is not is sent on as it comes, starting with its headers.
  let first: Uint8Array | undefined
  let started = false
  const start = () => {
    if (started || isClosed(res)) return
    started = true
    if (first) res.write(first)
    else res.flushHeaders()
  }
  const starter = setImmediate(start)
  try {
    for (let count = 1; ; count++) {
      const { done, value } = await reader.read()
      if (isClosed(res)) return
      if (done) return void res.end(started ? undefined : first)
      if (!started && !first) {
        first = value
        continue
      }
      start()
      if (!res.write(value)) await new Promise<void>((resolve) => (wake = resolve))
      // A source that is always ready, to a client that keeps up, would never let another request in.
      else if (count % 256 === 0) await new Promise(setImmediate)
      // Compression middleware holds output back until it is told not to.
      ;(res as { flush?(): void }).flush?.()
    }
  } finally {
    clearImmediate(starter)
  }
}

/** Ends a response that failed, in a way that no client or cache takes for a whole one. */
function breakOff(res: ServerResponse): void {
  if (res.writableEnded) return
  if (res.headersSent) return void res.destroy(new Error('The response failed.'))
  for (const name of res.getHeaderNames()) res.removeHeader(name)
  res.writeHead(500, { 'content-type': 'text/plain; charset=utf-8' }).end('Internal Server Error')
}

/** Reads away the rest of a body. Closing at once could reset the connection before the client has seen the answer. */
function dropUpload(req: NodeRequest): void {
  if (req.readableEnded || req.destroyed) return
  req.removeAllListeners('readable').resume()
  if (req.complete) return
  const timer = setTimeout(() => req.destroy(), uploadGrace).unref()
  req.once('close', () => clearTimeout(timer)).once('end', () => clearTimeout(timer))
}

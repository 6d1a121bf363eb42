// The process that a `Renderer` starts. It serves the user's built server on a free loopback port.
import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import type { ReadableStream } from 'node:stream/web'
import { causeOf } from '../support/error.ts'
import { watchForCompression } from './early-compression.ts'
import { noteStderr, withErrorHeader } from './errors.ts'
import { type StartResult, type Handler, HOST_HEADER, type Opener, type Route } from './renderer.ts'

/** What an opener's `open` gives. */
export type Opened = ({ fetch: Handler } | { listener: RequestListener }) & { routes?: Route[] }

const toListener =
  (fetch: Handler): RequestListener =>
  async (request, response) => {
    const { method = 'GET', url } = request
    const body = method === 'GET' || method === 'HEAD' ? undefined : new Uint8Array(await buffer(request))
    const headers = request.headers as Record<string, string>
    const answer = await fetch(new Request(`http://${headers.host}${url}`, { method, headers, body }))
    response.writeHead(answer.status, [...answer.headers].flat())
    await pipeline(answer.body ? Readable.fromWeb(answer.body as ReadableStream) : Readable.from([]), response)
  }

async function start({ module, data }: Opener): Promise<StartResult> {
  const opened: Opened = await (await import(module)).open(data)
  const listener = 'fetch' in opened ? toListener(opened.fetch) : opened.listener
  const server = createServer(async (request, response) => {
    request.headers.host = String(request.headers[HOST_HEADER])
    await withErrorHeader(response, async () => {
      try {
        await listener(request, response)
      } catch (error) {
        console.error(error)
        if (response.headersSent) response.destroy()
        else response.writeHead(500).end()
      }
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { port: (server.address() as AddressInfo).port, routes: opened.routes ?? [] }
}

// The channel is ours alone. A server may tell a process manager that it is ready, as PM2 asks.
const send = process.send?.bind(process)
process.send = (...args: unknown[]) => {
  const callback = args.at(-1)
  if (typeof callback === 'function') process.nextTick(callback, null)
  return true
}
noteStderr()
watchForCompression()
process.on('disconnect', () => process.exit())
// A connection that fails in the background costs only the routes that need it.
process.on('unhandledRejection', (error) => console.error(error))

try {
  const startResult = await start(JSON.parse(process.argv[2] as string))
  send?.(startResult)
} catch (error) {
  console.error(error)
  send?.({ failure: causeOf(error) })
}

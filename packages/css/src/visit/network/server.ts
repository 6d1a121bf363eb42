import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import type { ReadableStream } from 'node:stream/web'
import { decode } from '#shared/site/encoding'
import type { Resource, Resources } from '../../site/resources.ts'
import { SITE_ORIGIN } from '../../site/urls.ts'

export interface LoopbackServer {
  origin: string
  close(): Promise<void>
}

/** Answered without the site, to a browser that is only finding out whether it can reach us. */
export const PROBE_PATH = '/.unladen-probe'

/** The type to serve a file with. Its encoding is the one that we read it in, so that both sides see the same names. */
export function contentTypeOf({ type, bytes }: Resource): string {
  if (!/^text\/|javascript|json/.test(type)) return type
  const { encoding } = decode(bytes)
  return encoding === 'utf-8' || type === 'text/html' ? `${type}; charset=${encoding}` : type
}

/** Serves the site on a free loopback port. It is also the browser's proxy, and as that it refuses everything. */
export async function serve(resources: Resources): Promise<LoopbackServer> {
  const types = new Map<string | undefined, string>()
  const server = createServer((request, response) => {
    answer(request, response).catch(() => (response.headersSent ? response.destroy() : response.writeHead(500).end()))
  })

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!request.url?.startsWith('/')) return void response.destroy()
    if (request.url === PROBE_PATH) return void response.end('Here')
    const file = request.method === 'GET' ? resources.file(SITE_ORIGIN + request.url) : undefined
    if (file) {
      const type = types.get(file.path) ?? contentTypeOf(file)
      types.set(file.path, type)
      response.writeHead(200, { 'content-type': type, 'cache-control': 'max-age=3600' }).end(file.bytes)
    } else if (resources.site.server) {
      const rendered = await resources.site.server.fetch(await toRequest(origin + request.url, request, response))
      response.writeHead(rendered.status, [...rendered.headers].flat())
      if (rendered.body) await pipeline(Readable.fromWeb(rendered.body as ReadableStream), response)
      else response.end()
    } else response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found')
  }

  await once(server.listen(0, '127.0.0.1'), 'listening')
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return {
    origin,
    async close() {
      server.closeAllConnections()
      await new Promise((resolve) => server.close(resolve))
    },
  }
}

async function toRequest(url: string, request: IncomingMessage, response: ServerResponse): Promise<Request> {
  const { method = 'GET' } = request
  const leaving = new AbortController()
  response.on('close', () => leaving.abort())
  const body = method === 'GET' || method === 'HEAD' ? undefined : new Uint8Array(await buffer(request))
  return new Request(url, { method, body, headers: request.headers as Record<string, string>, signal: leaving.signal })
}

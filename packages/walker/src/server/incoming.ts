import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import { httpError, WalkerError } from '../support/errors.ts'
import type { Incoming } from '../site/exchange.ts'
import { pathOf } from '../http/path.ts'

export type NodeRequest = IncomingMessage | Http2ServerRequest
export type NodeResponse = ServerResponse | Http2ServerResponse
export type Next = (error?: unknown) => void

const hostAndPort = /^(?:[\w.~%-]+|\[[\da-f:.]+\])(?::\d*)?$/i

/** A request from Node's HTTP/1 or HTTP/2 server. */
export class NodeIncoming implements Incoming {
  readonly method: string
  readonly path: string
  readonly #req: NodeRequest
  readonly #res: NodeResponse
  readonly #target: string
  readonly #origin: string | undefined

  /** `target` is the whole path and query, of which a framework may have cut a part from `req.url`. */
  constructor(req: NodeRequest, res: NodeResponse, target: string, origin?: string) {
    this.method = req.method ?? 'GET'
    this.path = pathOf(target)
    this.#req = req
    this.#res = res
    this.#target = target
    this.#origin = origin
  }

  header(name: string): string | undefined {
    return this.#req.headers[name] as string | undefined
  }

  toRequest(): Request {
    const { method } = this
    // Fetch refuses to make a request with these methods, though a server can be sent one.
    const forbidden = /^(?:TRACE|TRACK|CONNECT)$/i.test(method)
    const body = forbidden || /^(?:GET|HEAD)$/i.test(method) ? null : bodyOf(this.#req)
    const init = { method: forbidden ? 'GET' : method, body, duplex: 'half', signal: this.#signal() }
    try {
      const request = new Request(this.#url(), { ...init, headers: this.#headers() })
      return forbidden ? Object.defineProperty(request, 'method', { value: method }) : request
    } catch {
      throw httpError(400, 'The host or a header is malformed.')
    }
  }

  #url(): string {
    const query = /\?[^#]*/.exec(this.#target)?.[0] ?? ''
    if (this.#origin) return this.#origin + this.path + query
    const host = this.header(':authority') ?? this.header('host') ?? 'localhost'
    if (!hostAndPort.test(host)) throw new TypeError('Not a host')
    // Express sets `secure`, from X-Forwarded-Proto if it has been told to trust a proxy.
    const secure = Reflect.get(this.#req, 'secure') ?? Reflect.get(this.#req.socket, 'encrypted')
    return `${secure ? 'https' : 'http'}://${host}${this.path}${query}`
  }

  #headers(): [string, string][] {
    const pairs: [string, string][] = []
    for (const [name, value] of Object.entries(this.#req.headers)) {
      if (name === ':authority' && !this.header('host')) pairs.push(['host', String(value)])
      if (name[0] !== ':') for (const each of [value ?? []].flat()) pairs.push([name, each])
    }
    return pairs
  }

  #signal(): AbortSignal {
    const controller = new AbortController()
    const res = this.#res
    if (isClosed(res)) controller.abort()
    else
      res.once('close', () => (!res.writableEnded || (this.#req as Http2ServerRequest).aborted) && controller.abort())
    return controller.signal
  }
}

export const isClosed = (res: NodeResponse) => ('stream' in res ? res.stream.destroyed : res.destroyed)

/** The body, read only as fast as it is asked for. Cancelling it leaves the connection open for the answer. */
function bodyOf(req: NodeRequest): ReadableStream<Uint8Array> {
  let chunks: AsyncIterator<Uint8Array> | undefined
  return new ReadableStream(
    {
      async pull(controller) {
        if (!chunks && req.readableDidRead) {
          throw new WalkerError(
            'toNodeHandler(): other middleware has already read the body. Mount the site before body parsers.',
          )
        }
        chunks ??= req.iterator({ destroyOnReturn: false })
        const { done, value } = await chunks.next()
        if (done) controller.close()
        else controller.enqueue(value)
      },
    },
    { highWaterMark: 0 },
  )
}

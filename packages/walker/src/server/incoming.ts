import type { Http2ServerRequest } from 'node:http2'
import { type Incoming, onlyReads, toOrigin } from '../http/incoming.ts'
import { pathOf } from '../http/path.ts'
import { httpError } from '../support/errors.ts'
import { requestWithSignal } from './lazy-signal.ts'
import type { NodeRequest, NodeResponse } from './types.ts'
import { bodyOf, keepBody } from './upload.ts'

/** Fetch refuses to make a request with these methods, though a server can be sent one. */
const isForbidden = (method: string) => method === 'TRACE' || method === 'TRACK' || method === 'CONNECT'

/** A request from Node's HTTP/1 or HTTP/2 server. */
export class NodeIncoming implements Incoming {
  readonly method: string
  readonly path: string
  readonly dropsHeadBody = true
  readonly #req: NodeRequest
  readonly #res: NodeResponse
  readonly #target: string
  readonly #origin: string | undefined
  #controller: AbortController | undefined

  /** `target` is the whole path and query, of which a framework may have cut a part from `req.url`. */
  constructor(req: NodeRequest, res: NodeResponse, target: string, origin?: string) {
    this.method = req.method ?? 'GET'
    this.path = pathOf(target)
    this.#req = req
    this.#res = res
    this.#target = target
    this.#origin = origin
    if (!onlyReads(this.method)) keepBody(req)
  }

  get query(): string {
    return /^[^?#]*(\?[^#]*)/.exec(this.#target)?.[1] ?? ''
  }

  get peer(): string | undefined {
    // Express sets `ip` and `secure`, from forwarded headers if it has been told to trust a proxy.
    const req: NodeRequest & { ip?: string } = this.#req
    return req.ip ?? req.socket?.remoteAddress
  }

  header(name: string): string | undefined {
    const value = this.#req.headers[name]
    return typeof value === 'string' ? value : Array.isArray(value) ? value.join(', ') : undefined
  }

  earlierHeader(name: string): string | undefined {
    return this.#res.getHeader(name)?.toString()
  }

  origin(trustsProxy: boolean): string {
    if (this.#origin) return this.#origin
    const secure = Reflect.get(this.#req, 'secure') ?? Reflect.get(this.#req.socket ?? {}, 'encrypted')
    const host = this.header(':authority') ?? this.header('host') ?? 'localhost'
    const origin = toOrigin(this, secure ? 'https' : 'http', host, trustsProxy)
    if (!origin) throw httpError(400, 'The host is malformed.')
    return origin
  }

  body(): ReadableStream<Uint8Array> | null {
    return onlyReads(this.method) || isForbidden(this.method) ? null : bodyOf(this.#req)
  }

  toRequest(url: string, body: ReadableStream<Uint8Array> | null): Request {
    const { method } = this
    const init = { method: isForbidden(method) ? 'GET' : method, headers: this.#headers(), body, duplex: 'half' }
    try {
      const request = requestWithSignal(url, init, () => this.#signal())
      return isForbidden(method) ? Object.defineProperty(request, 'method', { value: method }) : request
    } catch {
      throw httpError(400, 'A header is malformed.')
    }
  }

  #headers(): [string, string][] {
    const pairs: [string, string][] = []
    for (const [name, value] of Object.entries(this.#req.headers)) {
      if (name === ':authority' && !this.header('host')) pairs.push(['host', String(value)])
      if (name[0] === ':' || value === undefined) continue
      if (typeof value === 'string') pairs.push([name, value])
      else for (const each of value) pairs.push([name, each])
    }
    return pairs
  }

  /** Aborts the request's signal although the client is still there. */
  abort(): void {
    this.#controller ??= new AbortController()
    this.#controller.abort()
  }

  #signal(): AbortSignal {
    const controller = (this.#controller ??= new AbortController())
    const res = this.#res
    const abortIfLeft = () => (!res.writableEnded || (this.#req as Http2ServerRequest).aborted) && controller.abort()
    if (isClosed(res)) abortIfLeft()
    else res.once('close', abortIfLeft)
    return controller.signal
  }
}

export const isClosed = (res: NodeResponse) => ('stream' in res ? res.stream.destroyed : res.destroyed)

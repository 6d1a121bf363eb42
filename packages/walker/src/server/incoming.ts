import type { Http2ServerRequest } from 'node:http2'
import { type Incoming, onlyReads, toOrigin } from '../http/incoming.ts'
import { pathOf } from '../http/path.ts'
import { httpError } from '../support/errors.ts'
import { requestWithSignal } from './lazy-signal.ts'
import { parsedBodyOf } from './parsed-body.ts'
import type { NodeRequest, NodeResponse } from './types.ts'
import { bodyOf, keepBody } from './upload.ts'

/** Fetch refuses to make a request with these methods, though a server can be sent one. */
const isForbidden = (method: string) => method === 'TRACE' || method === 'TRACK' || method === 'CONNECT'

/** What a site has as `env` on Node. */
class NodeEnv {
  readonly #req: NodeRequest
  readonly #res: NodeResponse
  #wasRead = false

  constructor(req: NodeRequest, res: NodeResponse) {
    this.#req = req
    this.#res = res
  }

  get req(): NodeRequest {
    this.#wasRead = true
    return this.#req
  }

  get res(): NodeResponse {
    this.#wasRead = true
    return this.#res
  }

  static wasRead(env: NodeEnv): boolean {
    return env.#wasRead
  }
}

/** A request from Node's HTTP/1 or HTTP/2 server. */
export class NodeIncoming implements Incoming {
  readonly method: string
  readonly path: string
  readonly dropsHeadBody = true
  readonly env: NodeEnv
  readonly #req: NodeRequest
  readonly #res: NodeResponse
  readonly #target: string
  readonly #origin: string | undefined
  #controller: AbortController | undefined
  #parsedBody: Uint8Array | undefined

  /** `target` is the whole path and query, of which a framework may have cut a part from `req.url`. */
  constructor(req: NodeRequest, res: NodeResponse, target: string, origin?: string) {
    this.method = req.method ?? 'GET'
    this.path = pathOf(target)
    this.#req = req
    this.#res = res
    this.#target = target
    this.#origin = origin
    this.env = new NodeEnv(req, res)
    if (!onlyReads(this.method)) keepBody(req)
  }

  get wasEnvRead(): boolean {
    return NodeEnv.wasRead(this.env)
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
    if (typeof value === 'string') return value
    // Adapters for serverless hosts also leave numbers and null there.
    return Array.isArray(value) ? value.join(', ') : typeof value === 'number' ? String(value) : undefined
  }

  earlierHeader(name: string): string | undefined {
    return this.#res.getHeader(name)?.toString()
  }

  removeEarlierHeader(name: string): void {
    if (!this.#res.headersSent) this.#res.removeHeader(name)
  }

  origin(trustsProxy: boolean): string {
    if (this.#origin) return this.#origin
    const secure = Reflect.get(this.#req, 'secure') ?? Reflect.get(this.#req.socket ?? {}, 'encrypted')
    const host = this.#hostFromExpress() ?? this.header(':authority') ?? this.header('host') ?? 'localhost'
    const origin = toOrigin(this, secure ? 'https' : 'http', host, trustsProxy)
    if (!origin) throw httpError(400, 'The host is malformed.')
    return origin
  }

  /** By Express's own test of `trust proxy`, since only Express 5 tells the forwarded host with its port. */
  #hostFromExpress(): string | undefined {
    const forwarded = this.header('x-forwarded-host')
    if (!forwarded) return undefined
    const req: NodeRequest & { app?: { get?(setting: string): unknown } } = this.#req
    const trusts = req.app?.get?.('trust proxy fn')
    const isTrusted = typeof trusts === 'function' && trusts(req.socket?.remoteAddress, 0)
    return isTrusted ? forwarded.split(',', 1)[0]!.trim() : undefined
  }

  body(): ReadableStream<Uint8Array> | null {
    if (onlyReads(this.method) || isForbidden(this.method)) return null
    this.#parsedBody = parsedBodyOf(this.#req)
    return this.#parsedBody ? new Blob([this.#parsedBody as BlobPart]).stream() : bodyOf(this.#req)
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
      if (name[0] === ':' || value == null) continue
      if (Array.isArray(value)) for (const each of value) pairs.push([name, each])
      else pairs.push([name, String(value)])
    }
    if (!this.#parsedBody) return pairs
    // The parser has decompressed the body, and it is written anew.
    const others = pairs.filter(([name]) => !/^(?:content-length|content-encoding|transfer-encoding)$/.test(name))
    return [...others, ['content-length', String(this.#parsedBody.length)]]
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

import { pathOf } from './path.ts'

/** What a view or a file is chosen by, besides the path. */
export interface Asking {
  readonly method: string
  header(name: string): string | null | undefined
}

/** A request in the least that a walk needs of it. A server makes the `Request` only if the site asks. */
export interface Incoming extends Asking {
  /** As `pathOf` gives it. */
  readonly path: string
  /** With its `?`, or empty. */
  readonly query: string
  /** The other end of the connection. */
  readonly peer: string | undefined
  /** What a Fetch runtime passes beside the request, or Node's own request and response. */
  readonly env?: unknown
  /** Whether the site has taken Node's request or response from `env`. They may hold a session. */
  readonly wasEnvRead?: boolean
  /** Whether the server leaves out the body of a HEAD itself, having used it to give the headers of a GET. */
  readonly dropsHeadBody?: boolean
  /** The scheme and host, as the client or the server's settings give them. Throws a 400 if they are malformed. */
  origin(trustsProxy: boolean): string
  /** A header that the server around the site has already set on the response, as Express middleware does. */
  earlierHeader?(name: string): string | undefined
  removeEarlierHeader?(name: string): void
  body(): ReadableStream<Uint8Array> | null
  toRequest(url: string, body: ReadableStream<Uint8Array> | null): Request
}

export const onlyReads = (method: string) => method === 'GET' || method === 'HEAD'

const hostAndPort = /^(?:[\w.~%-]+|\[[\da-f:.]+\])(?::\d*)?$/i

/** Joins a scheme and host, or those that a trusted proxy reports in their place. */
export function toOrigin(asking: Asking, scheme: string, host: string, trustsProxy: boolean): string | undefined {
  const forwarded = (name: string) => trustsProxy && asking.header(name)?.split(',', 1)[0]!.trim().toLowerCase()
  const told = forwarded('x-forwarded-proto')
  const name = forwarded('x-forwarded-host') || host
  const origin = `${told === 'http' || told === 'https' ? told : scheme}://${name}`
  return hostAndPort.test(name) && URL.canParse(origin) ? origin : undefined
}

export function fromRequest(request: Request, env?: object): Incoming {
  const { address } = Object(env)
  const [, scheme = '', host = '', path = '', query = ''] =
    /^([^:]*):\/\/([^/]*)([^?#]*)([^#]*)/.exec(request.url) ?? []
  const incoming: Incoming = {
    method: request.method.toUpperCase(),
    path: pathOf(path),
    query,
    peer: typeof address === 'string' ? address : undefined,
    env,
    header: (name) => request.headers.get(name),
    origin: (trustsProxy) => (trustsProxy && toOrigin(incoming, scheme, host, true)) || `${scheme}://${host}`,
    body: () => request.body,
    toRequest(url, body) {
      if (!body && request.url.startsWith(url)) return request
      const { method, headers, signal } = request
      return new Request(url, { method, headers, signal, body, duplex: 'half' } as RequestInit)
    },
  }
  return incoming
}

import { ignore } from '../support/awaitable.ts'
import { WalkerError } from '../support/errors.ts'
import { statusText } from '../support/status.ts'
import { gzippedTag } from './etag.ts'

/** A response as plain data. Making a `Response` costs more than the rest of a request, and Node has no use for one. */
export interface Reply {
  status: number
  /** By lower-case name. Only `set-cookie` is a list. */
  headers: Record<string, string | string[]>
  body: string | ReadableStream<Uint8Array> | null
  /** A file gets no tags in its head, and has had its conditions checked. */
  isFile?: boolean
  /** Whether the site's code still runs while the body is sent. */
  hasLateParts?: boolean
  /** What the body is made of, if another plugin has edited this page. */
  parts?: Part[]
  /** With status 101 on workerd: the client's end of the connection. */
  webSocket?: unknown
}

/** An object is text that many pages share, such as critical CSS. It is the same object each time. */
export type Part = string | { readonly text: string }

export const textOf = (part: Part): string => (typeof part === 'string' ? part : part.text)

export const htmlType = 'text/html; charset=utf-8'
export const jsonType = 'application/json'

/** A `Response` that only stands for a reply gives it up under this key, unless its body has been touched. */
export const replyKey = Symbol.for('unladen.walker.reply')

export const plainReply = (status: number): Reply => ({
  status,
  headers: { 'content-type': 'text/plain; charset=utf-8' },
  body: statusText(status),
})

export const redirectReply = (location: string): Reply => ({ status: 308, headers: { location }, body: null })

// By shape, because servers such as Hono's replace the global class.
export const isResponse = (value: unknown): value is Response =>
  typeof (value as Response | undefined)?.arrayBuffer === 'function' && 'status' in (value as Response)

/** Hop-by-hop headers, which are the server's to write. HTTP/2 forbids most of them, and no trailers are sent. */
export const connectionHeaders = [
  'connection',
  'keep-alive',
  'proxy-connection',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
]
const decodedByFetch = /^(?:\s*(?:x-gzip|gzip|deflate|br)\s*(?:,|$))+$/i

export function fromResponse(response: Response): Reply {
  const own: Reply | undefined = Reflect.get(response, replyKey)?.call(response)
  if (own) return own
  const { status, headers, body, bodyUsed } = response
  if (bodyUsed || body?.locked || status === 0) {
    throw new WalkerError('A view gave a Response that cannot be sent, or was sent before. Make one for each request.')
  }
  const reply: Reply = { status, headers: fromHeaders(headers), body }
  if (status === 101) return { ...reply, webSocket: Reflect.get(response, 'webSocket') }
  // Only what fetch() gave has a URL. A copy of that shows by its headers.
  if (response.url || reply.headers.connection || reply.headers.trailer) dropConnectionHeaders(reply)
  if (response.url && decodedByFetch.test(headers.get('content-encoding') ?? '')) changeEncoding(reply, undefined)
  return reply
}

/** RFC 9110, 7.6.1: `Connection` also names the other headers that were meant for that connection alone. */
function dropConnectionHeaders({ headers }: Reply): void {
  const named = String(headers.connection ?? '')
    .toLowerCase()
    .split(',')
  for (const name of [...named, ...connectionHeaders]) delete headers[name.trim()]
}

export function fromHeaders(headers: Headers): Reply['headers'] {
  const result: Reply['headers'] = {}
  for (const [name, value] of headers) result[name] = name === 'set-cookie' ? headers.getSetCookie() : value
  return result
}

export function toHeadersInit(headers: Reply['headers']): HeadersInit {
  if (!Array.isArray(headers['set-cookie'])) return headers as Record<string, string>
  return Object.entries(headers).flatMap(([name, all]) => [all].flat().map((value): [string, string] => [name, value]))
}

export function toResponse({ status, headers, body, webSocket }: Reply): Response {
  const init: ResponseInit & { webSocket?: unknown; encodeBody?: 'manual' } = {
    status,
    headers: toHeadersInit(headers),
  }
  if (webSocket) init.webSocket = webSocket
  // Or workerd would compress the bytes a second time.
  if (headers['content-encoding'] && typeof body === 'object') init.encodeBody = 'manual'
  return new Response(body, init)
}

/** Makes the headers true of a body that has been, or will be, compressed or decompressed. */
export function changeEncoding({ headers }: Reply, encoding: 'gzip' | undefined): void {
  for (const name of ['content-encoding', 'content-length', 'accept-ranges', 'content-digest']) delete headers[name]
  if (encoding) headers['content-encoding'] = encoding
  if (headers.etag?.[0] !== '"') return
  headers.etag = encoding ? gzippedTag(String(headers.etag)) : `W/${headers.etag}`
}

export function varyOn(reply: Reply, name: string): Reply {
  const { vary } = reply.headers
  const isListed = vary && new RegExp(`(?:^|,)\\s*(?:\\*|${name})\\s*(?:,|$)`, 'i').test(String(vary))
  if (!isListed) reply.headers.vary = vary ? `${vary}, ${name}` : name
  return reply
}

export function isPage({ headers }: Pick<Reply, 'headers'>): boolean {
  const type = headers['content-type']
  // The types that walker gives are told without a pattern, since every request asks.
  const isHtml = type === htmlType || (type !== jsonType && /^text\/html\b/i.test(String(type)))
  return isHtml && !headers['content-encoding']
}

export const isJsonType = (type: string) => /^[^;]*[/+]json\s*(?:;|$)/i.test(type)

export const isEventStream = ({ headers }: Pick<Reply, 'headers'>) =>
  String(headers['content-type']).startsWith('text/event-stream')

/** Lets go of a body that will not be sent. */
export function discard({ body }: Reply): void {
  if (typeof body === 'object') body?.cancel().catch(ignore)
}

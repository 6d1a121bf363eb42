import { toJson } from '../html/jsx.ts'
import { type Html, isHtml, isHtmlList, toMarkup } from '../html/markup.ts'
import { streamHtml } from '../html/stream.ts'
import { ignore, isPromise } from '../support/awaitable.ts'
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
  /** By how many characters another plugin has lengthened the head of this page. */
  addedLength?: number
  /** With status 101 on workerd: the client's end of the connection. */
  webSocket?: unknown
}

export const htmlType = 'text/html; charset=utf-8'

/** A `Response` that only stands for a reply gives it up under this key, unless its body has been touched. */
export const replyKey = Symbol.for('unladen.walker.reply')

/** Under this key, a `Response` of `respond()` tells what it was made from. */
export const givenKey = Symbol.for('unladen.walker.given')

export interface Given {
  readonly status: number | undefined
  readonly content: unknown
  /** The `Content-Type` that was chosen for want of one in the headers. */
  readonly defaultType: string | undefined
  readonly hasLateParts: boolean | undefined
}

export const isJsonType = (type: string) => /^[^;]*[/+]json\s*(?:;|$)/i.test(type)

/** The reply for what a view returned. `type` is the media type that the view has declared, if any. */
export function toReply(result: unknown, status: number, type?: string): Reply | undefined {
  // Where HTML is declared, a list is markup even if it has none in it, as when it is empty.
  const isList = isHtmlList(result) || (type === 'text/html' && Array.isArray(result) && result.every(isGapOrPromise))
  const content = isList ? toMarkup(result, false) : result
  if (isResponse(content)) return fromViewResponse(content, status, type)
  const reply = isHtml(content)
    ? fromMarkup(content, status)
    : isBytes(content)
      ? fromBytes(content, status)
      : fromData(content, status)
  if (reply && type) declareType(reply, content, type)
  return reply
}

function fromMarkup(markup: Html, status: number): Reply {
  const headers = { 'content-type': htmlType }
  if (markup.isPending) return { status, headers, body: streamHtml(markup), hasLateParts: true }
  return { status, headers, body: markup.toString() }
}

function fromData(data: unknown, status: number): Reply | undefined {
  const body = toJson(data)
  return body === undefined ? undefined : { status, headers: { 'content-type': 'application/json' }, body }
}

/** `status` is not 200 in an error view, whose page must not pass for a success because it named no status. */
function fromViewResponse(response: Response, status: number, type: string | undefined): Reply {
  const reply = fromResponse(response)
  const given: Given | undefined = Reflect.get(response, givenKey)
  if (reply.status === 200 && given?.status === undefined) reply.status = status
  if (given?.hasLateParts) reply.hasLateParts = true
  if (!type || !reply.body || reply.headers['content-type'] !== given?.defaultType) return reply
  declareType(reply, given ? given.content : reply.body, type)
  return reply
}

/** Sends text, markup and bytes as `type`. Data stays JSON, and so does a string where JSON is declared. */
function declareType(reply: Reply, content: unknown, type: string): void {
  const isText = (typeof content === 'string' || isHtml(content)) && !isJsonType(type)
  const isUntyped = isBytes(content) && !Reflect.get(content, 'type')
  if (!isText && !isUntyped) return
  if (typeof content === 'string') reply.body = content
  reply.headers['content-type'] = isText || type.startsWith('text/') ? `${type}; charset=utf-8` : type
}

const isGapOrPromise = (item: unknown) => item == null || item === false || isPromise(item)

type Bytes = ArrayBuffer | ArrayBufferView | Blob | ReadableStream | AsyncIterable<Uint8Array>

const isBytes = (value: unknown): value is Bytes =>
  typeof value === 'object' &&
  value !== null &&
  value.constructor !== Object &&
  (ArrayBuffer.isView(value) ||
    ('pipe' in value && Symbol.asyncIterator in value) ||
    /^(?:ArrayBuffer|Blob|File|ReadableStream|AsyncGenerator)$/.test(Reflect.get(value, Symbol.toStringTag)))

function fromBytes(bytes: Bytes, status: number): Reply {
  const headers: Reply['headers'] = { 'content-type': 'application/octet-stream' }
  if ('getReader' in bytes) {
    if (bytes.locked) throw new WalkerError('A view gave a stream that is being read. Make one for each request.')
    return { status, headers, body: bytes, hasLateParts: true }
  }
  if (Symbol.asyncIterator in bytes) {
    throw new WalkerError(
      'A view gave a Node stream or a generator, which is not JSON. Return a ReadableStream, or nest it in html.',
    )
  }
  const blob = 'stream' in bytes ? bytes : new Blob([bytes as BlobPart])
  if (blob.type) headers['content-type'] = blob.type
  headers['content-length'] = String(blob.size)
  return { status, headers, body: blob.stream() }
}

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

export const isPage = ({ headers }: Pick<Reply, 'headers'>) =>
  /^text\/html\b/i.test(String(headers['content-type'])) && !headers['content-encoding']

export const isEventStream = ({ headers }: Pick<Reply, 'headers'>) =>
  String(headers['content-type']).startsWith('text/event-stream')

/** Lets go of a body that will not be sent. */
export function discard({ body }: Reply): void {
  if (typeof body === 'object') body?.cancel().catch(ignore)
}

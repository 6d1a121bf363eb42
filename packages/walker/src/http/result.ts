// What a view or middleware returns, as a reply.
import { toJson } from '../html/jsx.ts'
import { type Html, isHtml, isHtmlList, toMarkup } from '../html/markup.ts'
import { streamHtml } from '../html/stream.ts'
import { isPromise } from '../support/awaitable.ts'
import { WalkerError } from '../support/errors.ts'
import { fromResponse, htmlType, isJsonType, isResponse, jsonType, type Reply } from './reply.ts'

/** Under this key, a `Response` of `respond()` tells what it was made from. */
export const givenKey = Symbol.for('unladen.walker.given')

export interface Given {
  readonly status: number | undefined
  readonly content: unknown
  /** The `Content-Type` that was chosen for want of one in the headers. */
  readonly defaultType: string | undefined
  readonly hasLateParts: boolean | undefined
}

/** The reply for what a view returned. `type` is the media type that the view has declared, if any. */
export function toReply(result: unknown, status: number, type?: string): Reply | undefined {
  // Where HTML is declared, a list is markup even if it has none in it, as when it is empty.
  const isList = isHtmlList(result) || (type === 'text/html' && Array.isArray(result) && result.every(isGapOrPromise))
  const content = isList ? toMarkup(result, false) : result
  if (isResponse(content)) return fromViewResponse(content, status, type)
  const reply = fromContent(content, status)
  if (reply && type) declareType(reply, content, type)
  return reply
}

function fromMarkup(markup: Html, status: number): Reply {
  const headers = { 'content-type': htmlType }
  if (markup.isPending) return { status, headers, body: streamHtml(markup), hasLateParts: true }
  return { status, headers, body: markup.toString() }
}

function fromContent(content: unknown, status: number): Reply | undefined {
  if (isHtml(content)) return fromMarkup(content, status)
  if (isBytes(content)) return fromBytes(content, status)
  const body = toJson(content)
  return body === undefined ? undefined : { status, headers: { 'content-type': jsonType }, body }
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

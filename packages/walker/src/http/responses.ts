import { WalkerError } from '../support/errors.ts'
import { show } from '../support/options.ts'
import { isJsonType, isResponse, type Reply } from './reply.ts'
import { type Given, givenKey, toReply } from './result.ts'

const nullBodyStatuses = [204, 205, 304]

/** A `Response` for an `html` value, text, data or bytes, with a status or headers of your own. */
export function respond(content: unknown, init: ResponseInit = {}): Response {
  if (nullBodyStatuses.includes(init.status!) || (content === undefined && init.status)) return new Response(null, init)
  const headers = new Headers(init.headers)
  const type = headers.get('content-type') ?? ''
  const reply = replyFor(content, type)
  if (!reply) throw new WalkerError('respond(): the content is nothing, or a Response. Pass an html value or data.')
  for (const [name, value] of Object.entries(reply.headers)) if (!headers.has(name)) headers.set(name, String(value))
  const defaultType = type ? undefined : String(reply.headers['content-type'])
  const given: Given = { status: init.status, content, defaultType, hasLateParts: reply.hasLateParts }
  return Object.defineProperty(new Response(reply.body, { ...init, headers }), givenKey, { value: given })
}

function replyFor(content: unknown, type: string): Omit<Reply, 'status'> | undefined {
  if (isResponse(content)) return undefined
  if (typeof content === 'string' && type && !isJsonType(type)) return { headers: {}, body: content }
  return toReply(content, 200, /^text\/html\b/i.test(type) ? 'text/html' : undefined)
}

/** Sends the browser to `location`. Unlike `Response.redirect()` it takes a path, and its headers can be added to. */
export function redirect(location: string | URL, status: 301 | 302 | 303 | 307 | 308 = 303): Response {
  if (typeof location !== 'string' && !(location instanceof URL)) {
    throw new WalkerError(`redirect(): the location is ${show(location)}. Pass a path or a URL.`)
  }
  return new Response(null, { status, headers: { location: String(location).replace(/[^!-~]+/g, encodeURIComponent) } })
}

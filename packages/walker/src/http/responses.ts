import { WalkerError } from '../support/errors.ts'
import { isResponse, toReply } from './reply.ts'

/** A `Response` for an `html` value or for data, with a status or headers of your own. */
export function respond(content: unknown, init: ResponseInit = {}): Response {
  const reply = isResponse(content) ? undefined : toReply(content, 200)
  if (!reply) throw new WalkerError('respond(): the content is nothing, or a Response. Pass an html value or data.')
  const headers = new Headers(init.headers)
  if (!headers.has('content-type')) headers.set('content-type', String(reply.headers['content-type']))
  return new Response(reply.body, { ...init, headers })
}

/** Sends the browser to `location`. Unlike `Response.redirect()` it takes a path, and its headers can be added to. */
export function redirect(location: string, status: 301 | 302 | 303 | 307 | 308 = 303): Response {
  return new Response(null, { status, headers: { location: location.replace(/[^!-~]+/g, encodeURIComponent) } })
}

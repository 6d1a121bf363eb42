import { addToHead, addToStreamedHead } from '../html/head.ts'
import { checkConditions } from '../http/conditions.ts'
import { checkEncoding } from '../http/encoding.ts'
import { type Asking, onlyReads } from '../http/incoming.ts'
import { relay, unchanged } from '../http/relay.ts'
import { discard, isPage, type Reply } from '../http/reply.ts'
import { after, type Awaitable } from '../support/awaitable.ts'
import { listOf } from '../support/options.ts'
import type { Exchange } from './exchange.ts'
import { throughMiddleware } from './middleware.ts'
import { route } from './route.ts'

/** Request → middleware → walk → view → reply. It never throws, and is synchronous if the site's own functions are. */
export function answer(exchange: Exchange): Awaitable<Reply> {
  const reply = exchange.site.middleware.length > 0 ? throughMiddleware(exchange, route) : route(exchange)
  return after(reply, (ready) => {
    const { body, headers } = ready
    if (!body || typeof body === 'string' || !headers['content-encoding']) return finish(exchange, ready)
    return checkEncoding(ready, body).then(() => finish(exchange, ready))
  })
}

function finish(exchange: Exchange, given: Reply): Awaitable<Reply> {
  const { incoming, site } = exchange
  const tags = site.head !== '' && !given.isFile && given.status !== 206 && isPage(given) ? site.head : ''
  const reply = revalidate(incoming, given, tags && site.edition) ?? given
  finishBody(exchange, reply, reply === given ? tags : '')

  const cookies = exchange.cookies.close()
  if (!cookies) return reply
  return after(cookies, (lines) => {
    reply.headers['set-cookie'] = [...listOf(reply.headers['set-cookie']), ...lines]
    return reply
  })
}

/** The 304 or 412 that takes the place of a reply with a validator, if the request's conditions call for one. */
function revalidate(asking: Asking, reply: Reply, edition: string): Reply | undefined {
  const { status, headers } = reply
  const { etag, 'last-modified': modified } = headers
  if ((!etag && !modified) || status !== 200 || reply.isFile || !onlyReads(asking.method)) return undefined

  // The view's validator does not cover the tags that are added to its page. Without a mark for them, a browser
  // would keep a page from before the last build, which links files that are gone.
  const mark = edition && `~${edition}`
  const own = etag ? String(etag) : `W/"${Date.parse(String(modified))}"`
  const header = (name: string) => asking.header(name)?.replaceAll(mark, '')
  const answered = checkConditions({ method: asking.method, header }, mark ? { ...headers, etag: own } : headers)
  if (mark) (answered?.status === 304 ? answered.headers : headers).etag = own.replace(/"?$/, `${mark}$&`)
  if (!answered) return undefined
  discard(reply)
  if (headers['set-cookie']) answered.headers['set-cookie'] = headers['set-cookie']
  return answered
}

/** Adds `tags` to the head of a page, and makes the length true of the body, which a HEAD then loses. */
function finishBody(exchange: Exchange, reply: Reply, tags: string): void {
  const { body, headers } = reply
  const isHead = exchange.incoming.method === 'HEAD'
  if (body === null) {
    // The answer to a HEAD may tell the length that a GET would have. Any other client would wait for those bytes.
    if (!isHead) delete headers['content-length']
    return
  }
  if (tags) delete headers['content-length']
  if (typeof body === 'string') {
    reply.body = tags ? addToHead(body, tags) : body
    if (isHead) headers['content-length'] = String(new TextEncoder().encode(reply.body).length)
  } else {
    reply.body = relay(body.getReader(), tags ? addToStreamedHead(tags) : unchanged, (error) => exchange.report(error))
  }
  if (!isHead) return
  discard(reply)
  reply.body = null
}

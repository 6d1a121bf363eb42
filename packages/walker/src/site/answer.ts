import { addToHead, addToStreamedHead } from '../html/head.ts'
import { checkEncoding } from '../http/encoding.ts'
import { relay, unchanged } from '../http/relay.ts'
import { discard, isPage, type Reply } from '../http/reply.ts'
import { after, type Awaitable } from '../support/awaitable.ts'
import { listOf } from '../support/options.ts'
import type { Exchange } from './exchange.ts'
import { throughMiddleware } from './middleware.ts'
import { dropPoliciesWithNonces, editPolicies, type HeadChange, headChangeFor } from './page.ts'
import { keepPrivate } from './privacy.ts'
import { revalidate } from './revalidate.ts'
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
  keepPrivate(exchange, given)
  const isOwnPage = !given.isFile && given.status !== 206 && isPage(given)
  const change = isOwnPage ? headChangeFor(exchange, given) : undefined
  // The headers of a 304 replace those of the cached page.
  if (isOwnPage || given.status === 304) editPolicies(exchange, given)
  const reply = revalidate(exchange, given, change)
  if (reply.status === 304) dropPoliciesWithNonces(reply)
  finishBody(exchange, reply, reply === given && (change?.tags || change?.edit) ? change : undefined)

  const cookies = exchange.cookies.close()
  if (!cookies) return reply
  return after(cookies, (lines) => {
    reply.headers['set-cookie'] = [...listOf(reply.headers['set-cookie']), ...lines]
    return reply
  })
}

/** Changes the head of a page, and makes the length true of the body, which a HEAD then loses. */
function finishBody(exchange: Exchange, reply: Reply, change: HeadChange | undefined): void {
  const { body, headers } = reply
  const { method, dropsHeadBody } = exchange.incoming
  const isHead = method === 'HEAD'
  if (body === null) {
    // The answer to a HEAD may tell the length that a GET would have. Any other client would wait for those bytes.
    if (!isHead) delete headers['content-length']
    return
  }
  if (change) delete headers['content-length']
  if (typeof body === 'string') {
    if (change) reply.body = addToHead(body, change.tags, change.edit)
  } else {
    const rewrite = change ? addToStreamedHead(change.tags, change.edit) : unchanged
    reply.body = relay(body.getReader(), rewrite, (error) => exchange.report(error))
  }
  if (!isHead || dropsHeadBody) return
  if (typeof reply.body === 'string') headers['content-length'] = String(new TextEncoder().encode(reply.body).length)
  discard(reply)
  reply.body = null
}

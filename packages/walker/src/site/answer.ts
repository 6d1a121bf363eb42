import { checkEncoding } from '../http/encoding.ts'
import { discard, isPage, type Reply } from '../http/reply.ts'
import { after, type Awaitable } from '../support/awaitable.ts'
import { listOf } from '../support/options.ts'
import type { Exchange } from './exchange.ts'
import { throughMiddleware } from './middleware.ts'
import { addTags, allowScripts, editPage, fitPoliciesTo304, headChangeFor } from './page.ts'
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
  if (isOwnPage || given.status === 304) allowScripts(exchange, given)
  const reply = revalidate(exchange, given, change)
  if (reply.status === 304) fitPoliciesTo304(exchange, reply)
  const isSentPage = isOwnPage && reply === given
  addTags(exchange, reply, isSentPage ? change?.tags : undefined)
  const edited = isSentPage && reply.status !== 304 ? editPage(exchange, reply) : undefined

  const cookies = exchange.cookies.close()
  return after(edited, () => {
    finishBody(exchange, reply)
    if (!cookies) return reply
    return after(cookies, (lines) => {
      reply.headers['set-cookie'] = [...listOf(reply.headers['set-cookie']), ...lines]
      return reply
    })
  })
}

/** Makes the length true of the body, which a HEAD then loses. */
function finishBody({ incoming }: Exchange, reply: Reply): void {
  const { body, headers } = reply
  const isHead = incoming.method === 'HEAD'
  // The answer to a HEAD may tell the length that a GET would have. Any other client would wait for those bytes.
  if (body === null && !isHead) delete headers['content-length']
  if (body === null || !isHead || incoming.dropsHeadBody) return
  if (typeof body === 'string') headers['content-length'] = String(new TextEncoder().encode(body).length)
  discard(reply)
  reply.body = null
}

import { discard, fromResponse, isResponse, plainReply, redirectReply, type Reply, varyOn } from '../http/reply.ts'
import { toReply } from '../http/result.ts'
import { after, attempt, type Awaitable } from '../support/awaitable.ts'
import { isHttpError, WalkerError } from '../support/errors.ts'
import { show } from '../support/options.ts'
import { allows } from './access.ts'
import { crossSiteError, type Exchange } from './exchange.ts'
import { permissionFor, decisionFor } from './permissions.ts'
import type { Visit } from './types.ts'
import { allowedMethods, chooseView, typeOf, type View } from './views.ts'
import { visitOf } from './visit.ts'
import { contextOf, viewNameOf } from './walk.ts'

/** Walk → view → reply. It never throws. */
export function route(exchange: Exchange): Awaitable<Reply> {
  const reply = attempt(
    () => walkToView(exchange),
    (error) => recover(exchange, error),
  )
  return after(reply, (ready) => (exchange.variesOnAccept ? varyOnAccept(ready) : ready))
}

function walkToView(exchange: Exchange): Awaitable<Reply> {
  const { refusal } = exchange
  if (refusal) {
    exchange.isUnhandled = refusal === 404
    return plainReply(refusal)
  }
  return after(exchange.walk(), () => {
    const context = contextOf(exchange)
    const views = exchange.site.views.get(viewNameOf(exchange)) ?? []
    const { view, varies } = chooseView(views, context, exchange.incoming)
    exchange.variesOnAccept = varies
    if (view === 405) return refuseMethod(exchange, allowedMethods(views, context))
    return typeof view === 'number' ? refuse(exchange, view) : runGuarded(exchange, view)
  })
}

function refuseMethod(exchange: Exchange, allow: string): Awaitable<Reply> {
  if (exchange.incoming.method === 'OPTIONS') return { status: 204, headers: { allow }, body: null }
  return after(refuse(exchange, 405), (reply) => ({ ...reply, headers: { ...reply.headers, allow } }))
}

function runGuarded(exchange: Exchange, view: View): Awaitable<Reply> {
  exchange.limitBodyFor(view)
  const location = exchange.redirect()
  if (location) return redirectReply(location)
  if (exchange.isCrossSite) return refuse(exchange, 403, crossSiteError())
  if (exchange.overflowed) return refuse(exchange, 413)
  const proceed = () =>
    after(run(exchange, view, visitOf(exchange), 200), (reply) => {
      // A view that caught the error has acted on half a body, and must not report success.
      if (!exchange.overflowed) return reply
      discard(reply)
      return refuse(exchange, 413)
    })
  return after(permissionFor(exchange, view), (permission) => {
    if (!permission) return proceed()
    return decisionFor(exchange, permission).then((decision) => (allows(decision) ? proceed() : refuse(exchange, 403)))
  })
}

function run(exchange: Exchange, view: View, visit: Visit, status: number): Awaitable<Reply> {
  return after(view.handler(visit), (result) => {
    const reply = toReply(result, status, typeOf(view, exchange.incoming, result))
    // Noted here as well, since middleware may hand the body on in a response of its own.
    if (reply?.hasLateParts) exchange.hasLateParts = true
    if (reply) return reply
    throw new WalkerError(
      `The ${view.describe()} returned ${show(result)}. Return html\`…\`, a Response, bytes or data.`,
    )
  })
}

/** The reply for what was thrown. */
export function recover(exchange: Exchange, error: unknown): Awaitable<Reply> {
  if (isResponse(error) && !error.bodyUsed)
    return attempt(
      () => fromResponse(error),
      (why) => recover(exchange, why),
    )
  if (exchange.overflowed) return refuse(exchange, 413, error)
  if (isHttpError(error)) return refuse(exchange, error.status, error)
  exchange.report(error)
  return refuse(exchange, 500, error)
}

/** Answers with the error view for `status`, or with its name alone. */
function refuse(exchange: Exchange, status: number, error?: unknown): Awaitable<Reply> {
  let varies = false
  const reply = attempt(
    () => {
      const views = exchange.site.errorViews.get(status) ?? []
      const choice = chooseView(views, contextOf(exchange), exchange.incoming)
      varies = choice.varies
      exchange.isUnhandled = typeof choice.view === 'number' && status === 404 && error === undefined
      if (typeof choice.view === 'number') return plainReply(status)
      return run(exchange, choice.view, Object.assign(visitOf(exchange), { status, error }), status)
    },
    (second) => {
      if (isResponse(second) && !second.bodyUsed && second.status > 0) return fromResponse(second)
      if (isHttpError(second)) return plainReply(second.status)
      exchange.report(second)
      return plainReply(500)
    },
  )
  return varies ? after(reply, varyOnAccept) : reply
}

const varyOnAccept = (reply: Reply) => varyOn(reply, 'Accept')

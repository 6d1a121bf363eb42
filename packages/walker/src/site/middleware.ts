import { release, toLazyResponse } from '../http/lazy-response.ts'
import { discard, fromResponse, type Reply } from '../http/reply.ts'
import { toReply } from '../http/result.ts'
import { attempt, type Awaitable } from '../support/awaitable.ts'
import { WalkerError } from '../support/errors.ts'
import type { Exchange } from './exchange.ts'
import { recover } from './route.ts'

/** Runs the site's middleware around `core`. Neither this nor a `next()` ever rejects. */
export async function throughMiddleware(exchange: Exchange, core: (exchange: Exchange) => Awaitable<Reply>) {
  const { middleware } = exchange.site
  /** The last response that a layer gave. Most layers hand it on as it is. */
  let latest: Response | undefined

  async function layer(index: number): Promise<Response> {
    const handler = middleware[index]
    if (!handler) return (latest = toLazyResponse(await core(exchange)))
    let inner: Promise<Response> | undefined
    const next = () => {
      if (inner) throw mistake(handler, index, 'called next() twice. Keep the response of the first call.')
      return (inner = layer(index + 1))
    }

    let reply: Reply | undefined
    try {
      const result = await handler(exchange.info, next)
      if (inner && result === undefined) return inner
      if (latest && result === latest) return latest
      reply = toReply(result, 200)
      if (!reply) throw mistake(handler, index, 'returned nothing. Return next(), or a response of its own.')
    } catch (error) {
      reply = await recover(exchange, error)
    }
    exchange.isUnhandled &&= inner !== undefined && reply.status === 404
    inner?.then(release)
    return (latest = toLazyResponse(reply))
  }

  const response = await layer(0)
  return attempt(
    () => fromResponse(response),
    (error) => recover(exchange, error),
  )
}

const mistake = ({ name }: { name: string }, index: number, text: string) =>
  new WalkerError(`site.use(): ${name ? `\`${name}\`` : `middleware ${index + 1}`} ${text}`)

/**
 * Does `work` where the walk would be, so that lookups find the state that middleware gives them.
 * If middleware answers by itself, `status` is that of its answer, and the work is done afterwards.
 */
export async function withinMiddleware<T>(exchange: Exchange, work: () => Promise<T>) {
  let done: Promise<T> | undefined
  const reply = await throughMiddleware(exchange, async () => {
    await Promise.allSettled([(done = work())])
    return { status: 204, headers: {}, body: null }
  })
  discard(reply)
  return { status: done ? undefined : reply.status, result: await (done ?? work()) }
}

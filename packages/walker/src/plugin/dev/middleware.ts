import type { ServerResponse } from 'node:http'
import type { Connect, ViteDevServer } from 'vite'
import { reasonOf } from '../../support/errors.ts'
import { NodeIncoming } from '../../server/incoming.ts'
import { send } from '../../server/send.ts'
import { answer } from '../../site/answer.ts'
import { Exchange } from '../../site/exchange.ts'
import { explain } from '../../site/explain.ts'
import { discard, htmlType, isPage, type Reply } from '../../http/reply.ts'
import type { Settings } from '../options.ts'
import { type LoadedSite, siteLoader } from './load.ts'
import { explanationPage, explanationPanel } from './not-found.ts'
import { toOverlayError } from './overlay.ts'

type Handler = (req: Connect.IncomingMessage, res: ServerResponse, next: Connect.NextFunction, yields?: boolean) => void

/** Answers from the site as it is now. With `yields`, a request that the site has no page for is passed on. */
export function devHandler(server: ViteDevServer, settings: Settings): Handler {
  const load = siteLoader(server, settings)

  const handle = async (...[req, res, next, yields]: Parameters<Handler>) => {
    const loaded = await load()
    let faults: unknown[] | undefined = []
    function onError(error: unknown) {
      if (faults) return faults.push(error)
      // Half of the page has been sent, so the overlay has to go to it by the socket.
      const err = toOverlayError(error)
      server.config.logger.error(err.stack, { error: err, timestamp: true })
      server.environments.client.hot.send({ type: 'error', err: { ...err, message: err.message, stack: err.stack } })
    }
    const site = { ...loaded.site, options: { ...loaded.site.options, onError } }
    const incoming = new NodeIncoming(req, res, req.originalUrl ?? req.url!)
    const reply = await answer(new Exchange(site, incoming))

    if (faults.length > 0 || (yields && reply.status === 404)) {
      discard(reply)
      if (faults.length > 0) throw faults[0]
      return next()
    }
    faults = undefined
    if (reply.status === 404 && req.method !== 'HEAD') await addExplanation(reply, new Exchange(site, incoming), loaded)
    else if (req.headers['sec-fetch-dest'] === 'document') connectFragment(reply, loaded)
    for (const [name, value] of Object.entries(server.config.server.headers ?? {})) res.setHeader(name, value!)
    send(req, res, reply)
  }

  return (req, res, next, yields) => {
    handle(req, res, next, yields).catch((error) => {
      res.setHeader('content-type', htmlType)
      next(toOverlayError(error))
    })
  }
}

/** Puts the explanation below the site's own 404 page, or in place of the plain one. */
async function addExplanation(reply: Reply, exchange: Exchange, { viteTags, root }: LoadedSite): Promise<void> {
  const isPlain = reply.body === 'Not Found'
  if (!isPlain && !isPage(reply)) return
  const explanation = await explain(exchange)
  // The walk went well, and the view itself said 404.
  if (explanation.status !== 404 && !isPlain) return
  const page = isPlain ? '' : await new Response(reply.body).text().catch(reasonOf)
  reply.headers['content-type'] = htmlType
  const panel = explanationPanel(explanation, root)
  reply.body = isPlain ? explanationPage(panel, viteTags) : page + panel
}

/** A view with no head of its own gets no tags, but one that is open in a tab should still reload. */
function connectFragment(reply: Reply, { viteTags }: LoadedSite): void {
  if (isPage(reply) && typeof reply.body === 'string' && !reply.body.includes(viteTags)) reply.body += viteTags
}

import type { ServerResponse } from 'node:http'
import type { Connect, ViteDevServer } from 'vite'
import { ignore } from '../../support/awaitable.ts'
import { reasonOf } from '../../support/errors.ts'
import { noncesOf } from '../../http/csp.ts'
import { onlyReads } from '../../http/incoming.ts'
import { NodeIncoming } from '../../server/incoming.ts'
import { baseUnder } from '../../server/mount.ts'
import { send } from '../../server/send.ts'
import { answer } from '../../site/answer.ts'
import { Exchange } from '../../site/exchange.ts'
import { explainRoute } from '../../site/explain.ts'
import { policyOf } from '../../site/page.ts'
import { discard, htmlType, isPage, type Reply } from '../../http/reply.ts'
import { arrivalOf, leave } from './embedding.ts'
import type { FolderWatcher } from './folders.ts'
import type { SiteLoader } from './load.ts'
import { explanationPage, explanationPanel } from './not-found.ts'
import { overlayPage, toOverlayError } from './overlay.ts'

type Handler = (
  req: Connect.IncomingMessage,
  res: ServerResponse,
  next: Connect.NextFunction,
  instead?: () => void,
) => void

/** Answers from the site as it is now. `instead` is called if the site has no such page. */
export function devHandler(server: ViteDevServer, loader: SiteLoader, folders: FolderWatcher): Handler {
  const handle = async (...[req, res, next, instead]: Parameters<Handler>) => {
    const loaded = await loader.load()
    let faults: unknown[] | undefined = []
    function onError(error: unknown) {
      if (faults) return faults.push(error)
      // Half of the page has been sent, so the overlay has to go to it by the socket.
      const err = toOverlayError(error)
      server.config.logger.error(err.stack, { error: err, timestamp: true })
      server.environments.client.hot.send({ type: 'error', err: { ...err, message: err.message, stack: err.stack } })
    }
    const site = { ...loaded.site, options: { ...loaded.site.options, onError } }
    const arrival = arrivalOf(req)
    const incoming = new NodeIncoming(req, res, arrival ? arrival.mount + arrival.url : (req.originalUrl ?? req.url!))
    const exchange = new Exchange(site, incoming, baseUnder(arrival?.mount ?? '', site.base))
    const answering = (async () => answer(exchange))()
    loaded.underWay.add(answering)
    if (!onlyReads(incoming.method)) folders.noteWrite(answering)
    const reply = await answering

    if (faults.length > 0 || (instead && reply.status === 404) || (arrival && exchange.isUnhandled)) {
      discard(reply)
      if (faults.length > 0) throw faults[0]
      return instead ? instead() : leave(next)
    }
    faults = undefined
    const nonces = noncesOf(policyOf(exchange, reply))
    const tags = loaded.viteTags.withNonces(nonces)
    if (reply.status === 404 && req.method !== 'HEAD')
      await addExplanation(reply, exchange, { root: loaded.root, tags, nonce: nonces?.style })
    else if (req.headers['sec-fetch-dest'] === 'document') connectFragment(reply, tags)
    for (const [name, value] of Object.entries(server.config.server.headers ?? {})) res.setHeader(name, value!)
    send(req, res, reply)
  }

  return (req, res, next, instead) => {
    handle(req, res, next, instead).catch((thrown) => {
      const error = toOverlayError(thrown)
      server.config.logger.error(error.stack || error.message, { error, timestamp: true })
      if (res.headersSent) return void res.destroy()
      // The application's policy would block the page's inline script, and the overlay's styles.
      res.removeHeader('content-security-policy')
      const headers = { 'content-type': htmlType, 'cache-control': 'no-store' }
      send(req, res, { status: 500, headers, body: overlayPage(error, server.config.base) })
    })
  }
}

interface Surroundings {
  /** The project's folder. */
  root: string
  /** The tags that connect a page to the dev server. */
  tags: string
  /** For a style element. */
  nonce: string | undefined
}

/** Puts the explanation below the site's own 404 page, or in place of the plain one. */
async function addExplanation(reply: Reply, exchange: Exchange, { root, tags, nonce }: Surroundings): Promise<void> {
  const isPlain = reply.body === 'Not Found'
  if (!isPlain && !isPage(reply)) return
  // With the state that middleware has given, which then need not run twice.
  const again = new Exchange(exchange.site, exchange.incoming, exchange.base)
  Object.assign(again.info.state, exchange.info.state)
  const explanation = await explainRoute(again).catch(ignore)
  if (!explanation) return
  // The walk went well, and the view itself said 404.
  if (explanation.status !== 404 && !isPlain) return
  const page = isPlain ? '' : await new Response(reply.body).text().catch(reasonOf)
  reply.headers['content-type'] = htmlType
  const panel = explanationPanel(explanation, root, nonce)
  reply.body = isPlain ? explanationPage(panel, tags) : page + panel
}

/** A view with no head of its own gets no tags, but one that is open in a tab should still reload. */
function connectFragment(reply: Reply, viteTags: string): void {
  if (isPage(reply) && typeof reply.body === 'string' && !reply.body.includes(viteTags)) reply.body += viteTags
}

import type { EventEmitter } from 'node:events'
import { discard, type Reply } from '../http/reply.ts'
import { answer } from '../site/answer.ts'
import { bodyLimitOf, definitionOf } from '../site/definition.ts'
import { Exchange } from '../site/exchange.ts'
import type { Site } from '../site/types.ts'
import { after } from '../support/awaitable.ts'
import { aBoolean, checkOptions, isString, type Rule } from '../support/options.ts'
import { checkContinue } from './continue.ts'
import { NodeIncoming } from './incoming.ts'
import type { Next, NodeRequest, NodeResponse } from './types.ts'
import { send } from './send.ts'

export interface NodeHandlerOptions {
  /**
   * The scheme and host of `request.url`, such as 'https://example.org'. Set it behind a proxy.
   * @default from the connection and the Host header
   */
  origin?: string
  /**
   * Gzips pages and other text. Streams still stream.
   * @default false
   */
  compress?: boolean
}

export interface NodeHandler {
  (req: NodeRequest, res: NodeResponse, next?: Next): void
  /** For `server.on('checkContinue', …)`: a client that asks first is not told to send a body that is too large. */
  checkContinue(this: EventEmitter, req: NodeRequest, res: NodeResponse): void
}

export const isOrigin = (value: unknown) =>
  isString(value) && /^https?:\/\/[^/]+\/?$/.test(value) && URL.canParse(value)

const rules: Record<keyof NodeHandlerOptions, Rule> = {
  origin: ["an origin such as 'https://example.org'", isOrigin],
  compress: aBoolean,
}

export function originFrom(where: string, options: NodeHandlerOptions): string | undefined {
  checkOptions(where, options, rules)
  return options.origin && new URL(options.origin).origin
}

/**
 * A listener for `node:http` and `node:http2`, which is also Connect and Express middleware.
 * As middleware it passes on a request for which the site has neither a view nor a 404 view.
 */
export function toNodeHandler(site: Site, options: NodeHandlerOptions = {}): NodeHandler {
  const definition = definitionOf(site, 'toNodeHandler(): the argument')
  const origin = originFrom('toNodeHandler()', options)

  function handle(req: NodeRequest, res: NodeResponse, next?: Next) {
    const mount = next ? mountOf(req) : ''
    // A site that was built for the path where it is mounted already has that path in its base.
    const base = !mount || definition.base.startsWith(`${mount}/`) ? definition.base : mount + definition.base
    const exchange = new Exchange(definition, new NodeIncoming(req, res, mount + req.url, origin), base)
    after(answer(exchange), (reply: Reply) => {
      if (!next || !exchange.unclaimed) return send(req, res, reply, options.compress)
      discard(reply)
      next()
    })
  }

  handle.checkContinue = function (this: EventEmitter, req: NodeRequest, res: NodeResponse) {
    checkContinue(this, req, res, bodyLimitOf(definition))
  }
  return handle
}

/** The part of the path that Express or Connect has cut from `req.url`. */
function mountOf(req: NodeRequest & { baseUrl?: string; originalUrl?: string }): string {
  const { baseUrl, originalUrl = '', url = '/' } = req
  if (baseUrl !== undefined) return baseUrl
  const [whole = '', rest = ''] = [originalUrl, url].map((each) => each.replace(/\/?(?:\?.*)?$/, ''))
  return whole.endsWith(rest) ? whole.slice(0, whole.length - rest.length) : ''
}

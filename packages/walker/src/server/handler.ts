import { after } from '../support/awaitable.ts'
import { checkOptions, isString, type Rule } from '../support/options.ts'
import { answer } from '../site/answer.ts'
import { definitionOf } from '../site/definition.ts'
import { Exchange } from '../site/exchange.ts'
import type { Site } from '../site/types.ts'
import { type Next, NodeIncoming, type NodeRequest, type NodeResponse } from './incoming.ts'
import { send } from './send.ts'

export interface NodeHandlerOptions {
  /**
   * The scheme and host of `request.url`, such as 'https://example.org'. Set it behind a proxy.
   * @default from the connection and the Host header
   */
  origin?: string
}

export type NodeHandler = (req: NodeRequest, res: NodeResponse, next?: Next) => void

const rules: Record<keyof NodeHandlerOptions, Rule> = {
  origin: [
    "an origin such as 'https://example.org'",
    (value) => isString(value) && /^https?:\/\/[^/]+\/?$/.test(value) && URL.canParse(value),
  ],
}

/**
 * A listener for `node:http` and `node:http2`, which is also Connect and Express middleware.
 * As middleware it passes on a request for which the site has neither a view nor a 404 view.
 */
export function toNodeHandler(site: Site, options: NodeHandlerOptions = {}): NodeHandler {
  const definition = definitionOf(site, 'toNodeHandler(): the argument')
  checkOptions('toNodeHandler()', options, rules)
  const origin = options.origin && new URL(options.origin).origin

  return (req, res, next) => {
    const mount = next ? mountOf(req) : ''
    // A site that was built for the path where it is mounted already has that path in its base.
    const base = !mount || definition.base.startsWith(`${mount}/`) ? definition.base : mount + definition.base
    const exchange = new Exchange(definition, new NodeIncoming(req, res, mount + req.url, origin), base)
    after(answer(exchange), (reply) => (next && exchange.unclaimed ? next() : send(req, res, reply)))
  }
}

/** The part of the path that Express or Connect has cut from `req.url`. */
function mountOf(req: NodeRequest & { baseUrl?: string; originalUrl?: string }): string {
  const { baseUrl, originalUrl = '', url = '/' } = req
  if (baseUrl !== undefined) return baseUrl
  const [whole = '', rest = ''] = [originalUrl, url].map((each) => each.replace(/\/?(?:\?.*)?$/, ''))
  return whole.endsWith(rest) ? whole.slice(0, whole.length - rest.length) : ''
}

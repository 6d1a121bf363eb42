import type { EventEmitter } from 'node:events'
import { stripBase } from '../http/path.ts'
import { discard, type Reply } from '../http/reply.ts'
import { answer } from '../site/answer.ts'
import { bodyLimitOf, type Definition, definitionOf } from '../site/definition.ts'
import { Exchange } from '../site/exchange.ts'
import type { Site } from '../site/types.ts'
import { after } from '../support/awaitable.ts'
import { aBoolean, checkOptions, isString, type Rule } from '../support/options.ts'
import { checkContinue } from './continue.ts'
import { NodeIncoming } from './incoming.ts'
import { baseUnder, mountOf } from './mount.ts'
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
 * As middleware it passes on a request outside the base, and one for which the site has neither a view nor a 404 view.
 */
export function toNodeHandler(site: Site, options: NodeHandlerOptions = {}): NodeHandler {
  const definition = definitionOf(site, 'toNodeHandler(): the argument')
  const origin = originFrom('toNodeHandler()', options)

  function handle(req: NodeRequest, res: NodeResponse, next?: Next) {
    const mount = next ? mountOf(req) : ''
    const incoming = new NodeIncoming(req, res, mount + req.url, origin)
    const base = baseUnder(mount, definition.base)
    // Before the site's middleware, which would answer for the application's other routes.
    if (next && stripBase(incoming.path, base) === undefined) return next()
    const exchange = new Exchange(definition, incoming, base)
    after(answer(exchange), (reply: Reply) => {
      if (!next || !exchange.isUnhandled) return send(req, res, reply, options.compress)
      discard(reply)
      next()
    })
  }

  return withCheckContinue(handle, definition)
}

export function withCheckContinue(handle: (...args: Parameters<NodeHandler>) => void, site: Definition): NodeHandler {
  return Object.assign(handle, {
    checkContinue(this: EventEmitter, req: NodeRequest, res: NodeResponse) {
      checkContinue(this, req, res, bodyLimitOf(site))
    },
  })
}

import type { EventEmitter } from 'node:events'
import type { NodeRequest, NodeResponse } from './types.ts'

/** A symbol, since the site may be bundled with its own copy of this package. */
const continueKey = Symbol.for('unladen.walker.continue')

/**
 * Handles a server's `checkContinue` event, without which Node tells every client that asks to send its body.
 * One over the site's limit is told so only if a view with a higher limit reads it. Otherwise it gets the site's 413.
 */
export function checkContinue(server: EventEmitter, req: NodeRequest, res: NodeResponse, limit: number): void {
  if (Number(req.headers['content-length']) > limit)
    Reflect.set(req, continueKey, () => res.headersSent || res.writeContinue())
  else res.writeContinue()
  server.emit('request', req, res)
}

/** Tells a client that is waiting for it to send its body. */
export function askForBody(req: NodeRequest): void {
  Reflect.get(req, continueKey)?.()
}

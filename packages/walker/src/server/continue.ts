import type { EventEmitter } from 'node:events'
import type { NodeRequest, NodeResponse } from './incoming.ts'

/**
 * Handles a server's `checkContinue` event, without which Node tells every client that asks to send its body.
 * The request goes its usual way either way, so one that is too large gets the site's 413.
 */
export function checkContinue(server: EventEmitter, req: NodeRequest, res: NodeResponse, limit: number): void {
  if (!(Number(req.headers['content-length']) > limit)) res.writeContinue()
  server.emit('request', req, res)
}

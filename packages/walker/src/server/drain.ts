import { once } from 'node:events'
import type { Server } from 'node:http'
import type { Http2Session } from 'node:http2'
import { Server as NetServer, type Socket } from 'node:net'
import { setImmediate as nextTurn } from 'node:timers/promises'

/** How long all connections have to be silent before the idle ones are closed, in milliseconds. */
const quietTime = 250
/** Clients that keep coming must not put the stop off for longer than this. */
const backlogTime = 1000

/** Prepares for a stop that loses no request. The function that it gives resolves when no connection is left. */
export function prepareDrain(server: Server, connectionEvent: string): () => Promise<void> {
  const sessions = track<Http2Session>(server, 'session')
  const sockets = track<Socket>(server, connectionEvent)

  return async () => {
    await acceptBacklog(server)
    const closed = once(server, 'close')
    // HTTP's own close() cuts idle connections at once, and with them the requests that are on their way.
    NetServer.prototype.close.call(server)
    // A client that is told to go elsewhere loses no request to a connection that closes under it.
    for (const event of ['request', 'checkContinue'])
      server.prependListener(event, (_, res) => (res.shouldKeepAlive = false))
    for (const session of sessions) session.close()
    server.on('session', (session: Http2Session) => session.close())

    let before = -1
    const sweeper = setInterval(async () => {
      // What has arrived while the process was busy is read first.
      await nextTurn()
      const traffic = [...sockets].reduce((sum, socket) => sum + socket.bytesRead + socket.bytesWritten, 0)
      if (traffic !== before) {
        before = traffic
        return
      }
      // Node takes a connection for idle once its response has ended, although a slow client has yet to read it.
      if (![...sockets].some((socket) => socket.writableLength > 0)) server.closeIdleConnections?.()
      // Browsers open connections ahead of need, which Node does not count as idle.
      for (const socket of sockets) if (socket.bytesRead === 0 && sessions.size === 0) socket.destroy()
    }, quietTime)
    await closed
    clearInterval(sweeper)
  }
}

/** The system has already told these clients that they are connected, and would reset them. Node takes one a turn. */
async function acceptBacklog(server: Server): Promise<void> {
  let quietTurns = 0
  server.on('connection', () => (quietTurns = 0))
  const end = performance.now() + backlogTime
  while (quietTurns++ < 2 && performance.now() < end) await nextTurn()
}

function track<T extends Http2Session | Socket>(server: Server, event: string): Set<T> {
  const open = new Set<T>()
  server.on(event, (item: T) => {
    open.add(item)
    item.once('close', () => open.delete(item))
  })
  return open
}

import { once } from 'node:events'
import { createServer } from 'node:http'

/** Serves a Node handler on a free port of loopback. */
export async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() }
}

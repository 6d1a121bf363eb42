import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { onTestFinished } from 'vitest'

/** Serves a listener on loopback until the test ends. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => {
    server.close()
    server.closeAllConnections()
  })
  const { port } = server.address()
  return { server, port, origin: `http://127.0.0.1:${port}`, ask: (path, options) => ask(port, path, options) }
}

/** Sends the path exactly as it is written, which `fetch` would not. */
function ask(port, path, { body, ...options } = {}) {
  return new Promise((resolve, reject) => {
    const outgoing = request({ host: '127.0.0.1', port, path, ...options }, async (res) => {
      const bytes = await res.toArray().then(Buffer.concat, reject)
      resolve({ status: res.statusCode, headers: res.headers, bytes, text: String(bytes) })
    })
    outgoing.on('error', reject).end(body)
  })
}

export const get = (site, path, init) => site.fetch(new Request(`http://localhost${path}`, init))
export const text = async (site, path, init) => (await get(site, path, init)).text()
export const status = async (site, path, init) => (await get(site, path, init)).status

/** A promise that the test settles when it likes. */
export function gate() {
  const result = {}
  result.promise = new Promise((open, fail) => Object.assign(result, { open, fail }))
  return result
}

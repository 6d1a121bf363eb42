// Clients that send exactly what they are given, which fetch() would not.
import { once } from 'node:events'
import { request } from 'node:http'
import { connect } from 'node:net'

/** Rejects if the body is cut off. */
export async function ask(url, path, { body, ...options } = {}) {
  const outgoing = request(url, { path, agent: false, timeout: 30_000, ...options })
  outgoing.on('timeout', () => outgoing.destroy(new Error('The response hangs.')))
  const [res] = await once(outgoing.end(body), 'response')
  const bytes = await new Promise((resolve, reject) => {
    outgoing.on('error', reject)
    res.toArray().then((chunks) => resolve(Buffer.concat(chunks)), reject)
  })
  return { status: res.statusCode, headers: res.headers, bytes, text: String(bytes) }
}

/** Opens a connection and writes the lines of a request's head, and then `body`. */
export function open(url, lines, body = '') {
  const socket = connect(new URL(url).port, '127.0.0.1').setEncoding('latin1')
  socket.on('error', () => {})
  socket.write([...lines, 'Host: 127.0.0.1', '', body].join('\r\n'))
  return socket
}

export const firstLine = async (socket) => (await once(socket, 'data'))[0].split('\r\n', 1)[0]

import { readFileSync } from 'node:fs'
import { createServer, type Server } from 'node:http'
import { createSecureServer, type Http2Session } from 'node:http2'
import type { AddressInfo, Socket } from 'node:net'
import { dirname } from 'node:path'
// Not `process.env`, which Vite replaces with an empty object when `ssr.target` is 'webworker'.
import { env } from 'node:process'
import { fileURLToPath } from 'node:url'
import { message, reasonOf, WalkerError } from '../support/errors.ts'
import { definitionOf } from '../site/definition.ts'
import type { Site } from '../site/types.ts'
import { builtHandler } from './built.ts'

/** Starts the built server, set up by the environment. `entryUrl` is that of a file in the server's folder. */
export function serve(site: Site, entryUrl: string): void {
  const fail = (error: unknown) => {
    console.error(error instanceof WalkerError ? error.message : message(reasonOf(error)))
    process.exit(1)
  }
  try {
    const { HOST, ORIGIN, TLS_CERT, TLS_KEY } = env
    const port = numberFrom('PORT', 3000, 65535)
    const patience = numberFrom('SHUTDOWN_TIMEOUT', 10, 86400)
    if (!TLS_CERT !== !TLS_KEY) throw new WalkerError('Only one of TLS_CERT and TLS_KEY is set. Set both, or neither.')

    const handler = builtHandler(site, dirname(fileURLToPath(entryUrl)), { origin: ORIGIN || undefined })
    const tls = TLS_CERT && TLS_KEY ? { cert: readFileSync(TLS_CERT), key: readFileSync(TLS_KEY) } : undefined
    const server = (tls ? createSecureServer({ ...tls, allowHTTP1: true }, handler) : createServer(handler)) as Server

    server.on('error', (error) => {
      // Once it listens, an error is about one connection that could not be accepted.
      if (server.listening) console.error(message(error.message))
      else fail(`Cannot listen on port ${port}: ${error.message}. Set PORT or HOST to another.`)
    })
    server.listen(port, HOST || undefined, () => {
      const host = HOST?.includes(':') ? `[${HOST}]` : HOST || 'localhost'
      const address = `${tls ? 'https' : 'http'}://${host}:${(server.address() as AddressInfo).port}`
      console.log(`Listening on ${address}${definitionOf(site, 'The site').base}`)
    })
    drainOnSignal(server, patience, tls ? 'secureConnection' : 'connection')
  } catch (error) {
    fail(error)
  }
}

function numberFrom(variable: string, fallback: number, max: number): number {
  const text = env[variable]
  if (!text) return fallback
  if (/^\d+$/.test(text) && Number(text) <= max) return Number(text)
  throw new WalkerError(`${variable} is ${JSON.stringify(text)}. Set it to a whole number up to ${max}.`)
}

/** On SIGTERM or SIGINT: takes no new request, and exits once those under way are answered or `seconds` are over. */
function drainOnSignal(server: Server, seconds: number, connectionEvent: string): void {
  const sessions = track<Http2Session>(server, 'session')
  const sockets = track<Socket>(server, connectionEvent)
  let draining = false

  const drain = () => {
    if (draining) process.exit(1)
    draining = true
    server.close(() => process.exit(0))
    // A client that is told to go elsewhere loses no request to a connection that closes under it.
    server.prependListener('request', (_, res) => (res.shouldKeepAlive = false))
    for (const session of sessions) session.close()
    setInterval(() => {
      server.closeIdleConnections?.()
      // Browsers open connections ahead of need, which Node does not count as idle.
      for (const socket of sockets) if (socket.bytesRead === 0 && sessions.size === 0) socket.destroy()
    }, 50)
    setTimeout(() => {
      console.error(message(`Requests were still open after ${seconds} s, and are cut off. See SHUTDOWN_TIMEOUT.`))
      process.exit(0)
    }, seconds * 1000)
  }
  process.on('SIGTERM', drain).on('SIGINT', drain)
}

function track<T extends Http2Session | Socket>(server: Server, event: string): Set<T> {
  const open = new Set<T>()
  server.on(event, (item: T) => {
    open.add(item)
    item.once('close', () => open.delete(item))
  })
  return open
}

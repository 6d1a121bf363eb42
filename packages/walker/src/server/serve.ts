import { readFileSync } from 'node:fs'
import { createServer, type Server } from 'node:http'
import { createSecureServer } from 'node:http2'
import type { AddressInfo } from 'node:net'
import { dirname } from 'node:path'
// Not `process.env`, which Vite replaces with an empty object when `ssr.target` is 'webworker'.
import { env } from 'node:process'
import { fileURLToPath } from 'node:url'
import { bodyLimitOf, definitionOf } from '../site/definition.ts'
import type { Site } from '../site/types.ts'
import { within } from '../support/awaitable.ts'
import { message, reasonOf, WalkerError } from '../support/errors.ts'
import { builtHandler } from './built.ts'
import { checkContinue } from './continue.ts'
import { prepareDrain } from './drain.ts'
import { handlerOptionsFromEnv, numberFrom } from './environment.ts'
import type { NodeRequest, NodeResponse } from './types.ts'
import { EventStreams } from './event-streams.ts'
import { logUnhandledRejections } from './rejections.ts'
import { UnderWay } from './under-way.ts'

/** Starts the built server, set up by the environment. `entryUrl` is that of a file in the server's folder. */
export function serve(site: Site, entryUrl: string): void {
  try {
    const { HOST, TLS_CERT, TLS_KEY } = env
    const port = numberFrom('PORT', 3000, 65535)
    const timeout = numberFrom('SHUTDOWN_TIMEOUT', 10, 86400)
    const keepAlive = numberFrom('KEEP_ALIVE_TIMEOUT', 5, 86400) * 1000
    if (!TLS_CERT !== !TLS_KEY) throw new WalkerError('Only one of TLS_CERT and TLS_KEY is set. Set both, or neither.')

    const definition = definitionOf(site, 'The site')
    const eventStreams = new EventStreams()
    const options = { ...handlerOptionsFromEnv(), eventStreams }
    const handle = builtHandler(site, dirname(fileURLToPath(entryUrl)), options)
    const underWay = new UnderWay()
    const listener = (req: NodeRequest, res: NodeResponse) => underWay.add(handle(req, res))
    const tls = TLS_CERT && TLS_KEY ? { cert: readFileSync(TLS_CERT), key: readFileSync(TLS_KEY) } : undefined
    const server = (tls ? createSecureServer({ ...tls, allowHTTP1: true }, listener) : createServer(listener)) as Server
    server.on('checkContinue', (req, res) => checkContinue(server, req, res, bodyLimitOf(definition)))
    server.keepAliveTimeout = keepAlive
    // A balancer also opens connections ahead of need, which this would close.
    server.headersTimeout = Math.max(60_000, keepAlive + 1000)
    server.requestTimeout = Math.max(300_000, server.headersTimeout)

    server.on('error', (error) => {
      // Once it listens, an error is about one connection that could not be accepted.
      if (server.listening) console.error(message(error.message))
      else fail(`Cannot listen on port ${port}: ${error.message}. Set PORT or HOST to another.`)
    })
    server.listen(port, HOST || undefined, () => {
      const host = HOST?.includes(':') ? `[${HOST}]` : HOST || 'localhost'
      const address = `${tls ? 'https' : 'http'}://${host}:${(server.address() as AddressInfo).port}`
      console.log(`Listening on ${address}${definition.base}`)
    })
    const drain = prepareDrain(server, tls ? 'secureConnection' : 'connection')
    async function finishRequests() {
      eventStreams.endAll()
      await drain()
      await underWay.finished()
    }
    stopOnSignal(site, finishRequests, timeout)
    logUnhandledRejections()
  } catch (error) {
    fail(error)
  }
}

function fail(error: unknown): void {
  console.error((error as Error).name === WalkerError.name ? reasonOf(error) : message(reasonOf(error)))
  process.exit(1)
}

/** Under `npm start` one Ctrl-C arrives twice, from the terminal and from npm. Within this many milliseconds it is one. */
const echoTime = 1000

/** On SIGTERM or SIGINT: lets the requests finish and then the site clean up, each within `seconds`, and exits. */
function stopOnSignal(site: Site, finishRequests: () => Promise<unknown>, seconds: number): void {
  let stoppedAt: number | undefined
  async function stop() {
    if (stoppedAt !== undefined) {
      if (performance.now() - stoppedAt > echoTime) process.exit(1)
      return
    }
    stoppedAt = performance.now()
    if (!(await within(seconds * 1000, finishRequests()))) {
      console.error(message(`Requests were still open after ${seconds} s, and are cut off. See SHUTDOWN_TIMEOUT.`))
    }
    const time = Math.max(1, seconds)
    if (await within(time * 1000, site.close())) process.exit(0)
    fail(`site.onClose(): a clean-up did not end within ${time} s. Have it resolve, or raise SHUTDOWN_TIMEOUT.`)
  }
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => stop().catch(fail))
}

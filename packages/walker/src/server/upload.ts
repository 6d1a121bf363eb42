import type { IncomingMessage } from 'node:http'
import type { Http2ServerRequest } from 'node:http2'
import { WalkerError } from '../support/errors.ts'
import { askForBody } from './continue.ts'

type Upload = IncomingMessage | Http2ServerRequest

/** How long a client may go on sending a body that nobody wants, in milliseconds. */
const uploadGrace = 5000
const wakeUps = ['readable', 'end', 'close']

/**
 * The body, read only as fast as it is asked for. Cancelling it leaves the connection open for the answer.
 * It is read by hand, because Node's iterator gives nothing once the client has left, even of a body that has arrived.
 */
export function bodyOf(req: Upload): ReadableStream<Uint8Array> {
  const source = 'stream' in req ? req.stream : req
  let received: number | undefined
  const isWhole = () =>
    'stream' in req
      ? received === Number(req.headers['content-length']) || (source.readableEnded && !req.aborted)
      : req.complete || req.readableEnded

  const somethingHappens = () =>
    new Promise<void>((resolve) => {
      const wake = () => {
        for (const event of wakeUps) req.off(event, wake)
        resolve()
      }
      for (const event of wakeUps) req.on(event, wake)
    })

  return new ReadableStream(
    {
      async pull(controller) {
        if (received === undefined && req.readableDidRead) {
          throw new WalkerError(
            'Other middleware has read the body, and `req.body` does not hold all of it. ' +
              'Take its result from `env.req`, or mount the site before it.',
          )
        }
        if (received === undefined) askForBody(req)
        for (received ??= 0; ; await somethingHappens()) {
          const chunk: Buffer | null = req.read()
          if (chunk) {
            received += chunk.length
            return controller.enqueue(chunk)
          }
          if (isWhole()) return controller.close()
          if (source.destroyed || req.destroyed) throw new Error('The client has left.')
        }
      },
    },
    { highWaterMark: 0 },
  )
}

/** Under HTTP/2 a body stays in its stream until it is asked for, and is lost with that when the client leaves. */
export function keepBody(req: Upload): void {
  if ('stream' in req) req.read(0)
}

/** Reads away the rest of a body. Closing at once could reset the connection before the client has seen the answer. */
export function dropUpload(req: Upload): void {
  if (req.readableEnded || req.destroyed) return
  req.removeAllListeners('readable').resume()
  if (req.complete) return
  const timer = setTimeout(() => req.destroy(), uploadGrace).unref()
  req.once('close', () => clearTimeout(timer)).once('end', () => clearTimeout(timer))
}

import { ignore } from '../support/awaitable.ts'
import { httpError, isHttpError, WalkerError } from '../support/errors.ts'

/**
 * The request as a site sees it. Reading more than `limit` bytes throws a 413, and a body that breaks off or
 * cannot be parsed throws a 400: those are the client's faults, and a view should not have to catch them.
 */
export function guardBody(request: Request, limit: number, onOverflow: () => void): Request {
  const source = request.body
  if (!source) return request

  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  let size = 0
  let failure: unknown
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        reader ??= source.getReader()
        const { done, value } = await reader.read().catch((error: Error) => {
          throw (failure = error.name === WalkerError.name ? error : httpError(400, 'The body broke off.'))
        })
        if (done) return controller.close()
        size += value.byteLength
        if (size <= limit) return controller.enqueue(value)
        onOverflow()
        reader.cancel().catch(ignore)
        throw (failure = httpError(413))
      },
      cancel: (reason) => (reader ?? source).cancel(reason),
    },
    { highWaterMark: 0 },
  )

  const { url, method, headers, signal } = request
  const guarded = new Request(url, { method, headers, signal, body, duplex: 'half' } as RequestInit)
  for (const [name, format] of Object.entries({ json: 'JSON', formData: 'a form' }) as ['json', string][]) {
    const parse = guarded[name].bind(guarded)
    // Reading twice is the view's fault, and stays one.
    const value = () =>
      guarded.bodyUsed
        ? parse()
        : parse().catch((error) => {
            throw failure ?? (isHttpError(error) ? error : httpError(400, `The body is not ${format}.`))
          })
    Object.defineProperty(guarded, name, { value })
  }
  return guarded
}

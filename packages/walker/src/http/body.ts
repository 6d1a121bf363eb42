import { ignore } from '../support/awaitable.ts'
import { httpError, isHttpError, WalkerError } from '../support/errors.ts'
import type { Incoming } from './incoming.ts'

/** Asked at each read, since the view that sets the limit may be chosen after the request is made. */
export interface BodyRules {
  limit(): number
  /** If it gives an error, the body is not to be read, and reading it throws that. */
  refusal(): Error | undefined
  onOverflow(): void
}

/**
 * The request as a site sees it. Reading more than `limit` bytes throws a 413, and a body that breaks off or
 * cannot be parsed throws a 400: those are the client's faults, and a view should not have to catch them.
 */
export function toRequest(incoming: Incoming, trustsProxy: boolean, rules: BodyRules): Request {
  const source = incoming.body()
  const failure: Failure = { error: undefined }
  const url = incoming.origin(trustsProxy) + incoming.path + incoming.query
  const request = incoming.toRequest(url, source && limited(source, rules, failure))
  return source ? withClientErrors(request, () => failure.error ?? rules.refusal()) : request
}

/** Why a body could not be read. A parser may hide it behind an error of its own. */
interface Failure {
  error: unknown
}

function limited(source: ReadableStream<Uint8Array>, { limit, refusal, onOverflow }: BodyRules, failure: Failure) {
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  let size = 0
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        failure.error ??= refusal()
        if (failure.error) throw failure.error
        reader ??= source.getReader()
        const { done, value } = await reader.read().catch((error: Error) => {
          throw (failure.error = error.name === WalkerError.name ? error : httpError(400, 'The body broke off.'))
        })
        if (done) return controller.close()
        size += value.byteLength
        if (size <= limit()) return controller.enqueue(value)
        onOverflow()
        reader.cancel().catch(ignore)
        throw (failure.error = httpError(413))
      },
      cancel: (reason) => (reader ?? source).cancel(reason),
    },
    { highWaterMark: 0 },
  )
}

function withClientErrors(request: Request, failure: () => unknown): Request {
  for (const [name, format] of Object.entries({ json: 'JSON', formData: 'a form' }) as ['json', string][]) {
    const parse = request[name].bind(request)
    // Reading twice is the view's fault, and stays one.
    const value = () =>
      request.bodyUsed
        ? parse()
        : parse().catch((error) => {
            throw failure() ?? (isHttpError(error) ? error : httpError(400, `The body is not ${format}.`))
          })
    Object.defineProperty(request, name, { value })
  }
  const clone = request.clone.bind(request)
  return Object.defineProperty(request, 'clone', { value: () => withClientErrors(clone(), failure) })
}

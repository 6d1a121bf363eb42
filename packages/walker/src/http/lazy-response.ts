import { ignore } from '../support/awaitable.ts'
import { discard, fromHeaders, type Reply, replyKey, toHeadersInit, toResponse } from './reply.ts'

/**
 * A `Response` that stands for a reply. Middleware mostly reads the status and sets a header, which this does at a
 * tenth of the cost. A real one is made when the body is asked for.
 */
class LazyResponse {
  readonly #reply: Reply
  #headers: Headers | undefined
  #real: Response | undefined
  readonly statusText = ''
  readonly type = 'default'
  readonly url = ''
  readonly redirected = false

  constructor(reply: Reply) {
    this.#reply = reply
  }

  get status(): number {
    return this.#reply.status
  }

  get ok(): boolean {
    return this.status >= 200 && this.status < 300
  }

  get headers(): Headers {
    return (this.#headers ??= new Headers(toHeadersInit(this.#reply.headers)))
  }

  get bodyUsed(): boolean {
    return this.#real?.bodyUsed ?? false
  }

  get body() {
    return this.#made.body
  }

  get #made(): Response {
    return (this.#real ??= new Response(this.#reply.body, { status: this.status, headers: this.headers }))
  }

  clone(): Response {
    return new Response(this.#made.clone().body, { status: this.status, headers: this.headers })
  }

  [replyKey](): Reply | undefined {
    const { body, headers } = this.#reply
    if (this.#real || (typeof body === 'object' && body?.locked)) return undefined
    // A copy, or a response that middleware has cached would gain the first visitor's cookies.
    // Not by spreading: in Node 20, adding a property to a spread copy takes microseconds, and slows all later reads.
    const reply = Object.assign({}, this.#reply)
    reply.headers = this.#headers ? fromHeaders(this.#headers) : Object.assign({}, headers)
    return reply
  }

  [Symbol.for('nodejs.util.inspect.custom')]() {
    return { status: this.status, headers: this.headers }
  }

  static {
    for (const name of ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'] as const) {
      Reflect.set(this.prototype, name, function (this: LazyResponse) {
        return this.#made[name]()
      })
    }
  }

  static release(response: LazyResponse): void {
    if (!response.#real) discard(response.#reply)
  }
}

let isLinked = false

/** Node's `Response` is JavaScript. Other runtimes' is native, and their own functions accept no stand-in. */
const hasNativeResponse = !(globalThis.navigator?.userAgent ?? 'Node.js').startsWith('Node.js')

export function toLazyResponse(reply: Reply): Response {
  if (hasNativeResponse) return toNativeResponse(reply)
  // For `instanceof`. Not at the top, since Node loads its whole fetch on the first mention of `Response`.
  if (!isLinked) Object.setPrototypeOf(LazyResponse.prototype, Response.prototype)
  isLinked = true
  return new LazyResponse(reply) as unknown as Response
}

/** The native responses whose body middleware has taken. */
const handedOn = new WeakSet<Response>()

function toNativeResponse(reply: Reply): Response {
  const response = toResponse(reply)
  function asReply(): Reply | undefined {
    if (response.bodyUsed || response.body?.locked) return undefined
    const body = typeof reply.body === 'string' ? reply.body : response.body
    return { ...reply, headers: fromHeaders(response.headers), body }
  }
  function body() {
    handedOn.add(response)
    return Reflect.get(Response.prototype, 'body', response)
  }
  return Object.defineProperties(response, { [replyKey]: { value: asReply }, body: { get: body } })
}

/** Lets go of the body of a response that was passed over, unless it has been handed on. */
export function release(response: Response): void {
  if (!hasNativeResponse) return LazyResponse.release(response as unknown as LazyResponse)
  if (!handedOn.has(response)) response.body?.cancel().catch(ignore)
}

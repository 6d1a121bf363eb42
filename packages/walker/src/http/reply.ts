import { ignore } from '../support/awaitable.ts'
import { statusText, WalkerError } from '../support/errors.ts'
import { addToHead, addToStreamedHead, type Rewrite } from '../html/head.ts'
import { isHtml } from '../html/markup.ts'
import { streamHtml } from '../html/stream.ts'

/** A response as plain data. Making a `Response` costs more than the rest of a request, and Node has no use for one. */
export interface Reply {
  status: number
  /** By lower-case name. Only `set-cookie` is a list. */
  headers: Record<string, string | string[]>
  body: string | ReadableStream<Uint8Array> | null
}

export const htmlType = 'text/html; charset=utf-8'

/** The reply for what a view returned. */
export function toReply(result: unknown, status: number): Reply | undefined {
  if (isHtml(result)) {
    const body = result.isPending ? streamHtml(result) : result.toString()
    return { status, headers: { 'content-type': htmlType }, body }
  }
  if (isResponse(result)) return fromResponse(result)
  if (ArrayBuffer.isView(result) || result instanceof ReadableStream || result instanceof Blob) {
    throw new WalkerError('A view gave bytes or a stream, which are not JSON. Return a Response with a content-type.')
  }
  const body = JSON.stringify(result)
  return body === undefined ? undefined : { status, headers: { 'content-type': 'application/json' }, body }
}

export const plainReply = (status: number): Reply => ({
  status,
  headers: { 'content-type': 'text/plain; charset=utf-8' },
  body: statusText(status),
})

// By shape, because servers such as Hono's replace the global class.
export const isResponse = (value: unknown): value is Response =>
  typeof (value as Response | undefined)?.arrayBuffer === 'function' && 'status' in (value as Response)

export function fromResponse({ status, headers, body, bodyUsed }: Response): Reply {
  if (bodyUsed || body?.locked || status === 0) {
    throw new WalkerError('A view gave a Response that cannot be sent, or was sent before. Make one for each request.')
  }
  const reply: Reply = { status, headers: Object.fromEntries(headers), body }
  if (headers.has('set-cookie')) reply.headers['set-cookie'] = headers.getSetCookie()
  return reply
}

export function toResponse({ status, headers, body }: Reply): Response {
  const cookies = headers['set-cookie']
  if (!Array.isArray(cookies)) return new Response(body, { status, headers: headers as Record<string, string> })
  const pairs = Object.entries(headers).flatMap(([name, values]) => [values].flat().map((value) => [name, value]))
  return new Response(body, { status, headers: pairs as [string, string][] })
}

export const isPage = ({ headers }: Pick<Reply, 'headers'>) =>
  /^text\/html\b/i.test(String(headers['content-type'])) && !headers['content-encoding']

/** Lets go of a body that will not be sent. */
export function discard({ body }: Reply): void {
  if (typeof body === 'object') body?.cancel().catch(ignore)
}

/** Adds `tags` to the head of a page, and has `report` told if a stream fails after its status has been sent. */
export function finishBody(reply: Reply, tags: string, report: (error: unknown) => void): void {
  const { body } = reply
  if (body === null) return
  const adding = tags !== '' && isPage(reply)
  if (adding) delete reply.headers['content-length']
  if (typeof body !== 'string') reply.body = relay(body, adding ? addToStreamedHead(tags) : unchanged, report)
  else if (adding) reply.body = addToHead(body, tags)
}

const unchanged: Rewrite = (chunk) => (chunk ? [chunk] : [])

function relay(source: ReadableStream<Uint8Array | string>, rewrite: Rewrite, report: (error: unknown) => void) {
  const reader = source.getReader()
  let cancelled = false
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        try {
          for (let sent = false; !sent;) {
            const { done, value } = await reader.read()
            if (cancelled) return
            const bytes = typeof value === 'string' ? new TextEncoder().encode(value) : value
            for (const chunk of rewrite(bytes)) {
              if (chunk.length === 0) continue
              controller.enqueue(chunk)
              sent = true
            }
            if (done) return controller.close()
          }
        } catch (error) {
          if (!cancelled) report(error)
          throw error
        }
      },
      cancel(reason) {
        cancelled = true
        return reader.cancel(reason)
      },
    },
    { highWaterMark: 0 },
  )
}

import { ignore, isPromise } from '../support/awaitable.ts'
import { type Html, toMarkup } from './markup.ts'
import { type Part, type Pending, Writer } from './writer.ts'

/** An async iterable or stream that is being read. */
interface Opened {
  next(): Promise<{ done?: boolean; value?: unknown }>
  close(): unknown
}

const encoder = new TextEncoder()

/**
 * Sends markup in order, each part as soon as it and all before it are there.
 * It is no generator because one cannot be stopped while it waits, and a client may leave at any time.
 */
export function streamHtml(page: Html): ReadableStream<Uint8Array> {
  const writer = new Writer(page.parts)
  const opened = new Map<Pending, Opened>()
  let awaited: Pending | undefined
  let stopped = false

  function stop() {
    stopped = true
    const rest = writer.abandon()
    if (awaited) rest.push(awaited)
    awaited = undefined
    release(rest.filter((part) => !opened.has(part as Pending)))
    for (const source of opened.values()) quietly(source.close)
    opened.clear()
  }

  async function resolve(pending: Pending): Promise<void> {
    const { source, isTrusted } = pending
    if (isPromise(source)) return writer.insert(toMarkup(await source, isTrusted).parts)
    if (!opened.has(pending)) opened.set(pending, open(source))
    const { done, value } = await opened.get(pending)!.next()
    if (done) opened.delete(pending)
    else writer.insert([toMarkup(value, isTrusted), ...(stopped ? [] : [pending])])
  }

  async function nextText(): Promise<string> {
    for (;;) {
      const pending = awaited
      awaited = undefined
      if (pending) await resolve(pending)
      // What arrived after the client left may hold sources of its own.
      if (stopped) stop()
      awaited = writer.write()
      const text = writer.take()
      if (text || !awaited) return text
    }
  }

  return new ReadableStream(
    {
      async pull(controller) {
        try {
          const text = await nextText()
          if (stopped) return
          if (text) controller.enqueue(encoder.encode(text))
          if (!awaited) controller.close()
        } catch (error) {
          stop()
          throw error
        }
      },
      cancel: stop,
    },
    { highWaterMark: 0 },
  )
}

function open(source: AsyncIterable<unknown>): Opened {
  // A stream's reader can be cancelled in the middle of a read; its iterator cannot.
  const reader = 'getReader' in source ? (source as ReadableStream).getReader() : undefined
  const iterator = reader ? undefined : source[Symbol.asyncIterator]()
  const decoder = new TextDecoder()
  return {
    async next() {
      const { done, value } = await (reader ? reader.read() : iterator!.next())
      return { done, value: value instanceof Uint8Array ? decoder.decode(value, { stream: true }) : value }
    },
    close() {
      // The iterator of a Node stream does nothing when it is ended before its first read.
      ;(source as { destroy?(): void }).destroy?.()
      return reader ? reader.cancel() : iterator!.return?.()
    },
  }
}

const quietly = (work: () => unknown) => void (async () => work())().catch(ignore)

/** Lets go of parts that will not be sent. */
function release(parts: Part[]): void {
  for (const part of parts) {
    if (!part || typeof part !== 'object') continue
    if (part.kind === 'nested') for (const inner of part.parts) parts.push(inner)
    if (part.kind !== 'pending') continue
    const { source } = part
    quietly(async () => (isPromise(source) ? release(toMarkup(await source, false).parts) : open(source).close()))
  }
}

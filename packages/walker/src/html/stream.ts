import { ignore, isPromise } from '../support/awaitable.ts'
import type { Place } from './escape.ts'
import { append, Html, type Part } from './markup.ts'

/** An async iterable or stream that is being read. */
interface Opened {
  readonly place: Place | undefined
  next(): Promise<{ done?: boolean; value?: unknown }>
  close(): unknown
}

const encoder = new TextEncoder()

/**
 * Sends markup in order, each part as soon as it and all before it are there.
 * It keeps its own stack because a generator cannot be stopped while it waits, and a client may leave at any time.
 */
export function streamHtml(page: Html): ReadableStream<Uint8Array> {
  const stack: (Part | Opened)[] = []
  const push = (markup: Html) => {
    stack.push(markup.text)
    for (const part of markup.earlier.toReversed()) stack.push(part)
  }
  let stopped = false

  function stop() {
    stopped = true
    for (const item of stack.splice(0)) release(item)
  }

  async function nextText(): Promise<string | undefined> {
    for (let item = stack.pop(); item !== undefined; item = stack.pop()) {
      if (typeof item === 'string') {
        if (item) return item
      } else if ('source' in item) {
        if (isPromise(item.source)) push(toMarkup(await item.source, item.place))
        else stack.push(open(item.source, item.place))
      } else {
        stack.push(item)
        const { done, value } = await item.next()
        if (done) stack.pop()
        else push(toMarkup(value, item.place))
      }
      // What arrived after the client left may hold sources of its own.
      if (stopped) stop()
    }
    return undefined
  }

  push(page)
  return new ReadableStream(
    {
      async pull(controller) {
        try {
          const text = await nextText()
          if (stopped) return
          if (text === undefined) controller.close()
          else controller.enqueue(encoder.encode(text))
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

function toMarkup(value: unknown, place: Place | undefined): Html {
  const markup = new Html()
  append(markup, value, place)
  return markup
}

function open(source: AsyncIterable<unknown>, place: Place | undefined): Opened {
  // A stream's reader can be cancelled in the middle of a read; its iterator cannot.
  const reader = 'getReader' in source ? (source as ReadableStream).getReader() : undefined
  const iterator = reader ? undefined : source[Symbol.asyncIterator]()
  const decoder = new TextDecoder()
  return {
    place,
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

/** Lets go of a part that will not be sent. */
function release(item: Part | Opened): void {
  if (typeof item === 'string') return
  const close = async () => {
    if (!('source' in item)) await item.close()
    else if (isPromise(item.source)) toMarkup(await item.source, item.place).earlier.forEach(release)
    else await open(item.source, item.place).close()
  }
  close().catch(ignore)
}

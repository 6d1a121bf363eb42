import { isEventStream, type Reply } from '../http/reply.ts'
import { ignore } from '../support/awaitable.ts'

/** The open event streams. They never end by themselves, so a stop ends them, and their clients connect again. */
export class EventStreams {
  readonly #open = new Set<() => void>()
  #isStopping = false

  /** Gives an event stream a body that `endAll` can end. `abort` aborts the signal of its request. */
  track(reply: Reply, abort: () => void): void {
    if (!reply.body || typeof reply.body === 'string' || !isEventStream(reply)) return
    const reader = reply.body.getReader()
    const end = () => {
      this.#open.delete(end)
      // First, as when a client leaves: a listener may close the view's stream, which throws once that is cancelled.
      abort()
      // A read that is waiting now gives the end of the stream.
      reader.cancel().catch(ignore)
    }
    reply.body = new ReadableStream(
      {
        pull: async (controller) => {
          const { done, value } = await reader.read().catch((error) => {
            if (this.#open.delete(end)) throw error
            return { done: true, value: undefined } as const
          })
          if (!done) return controller.enqueue(value)
          this.#open.delete(end)
          controller.close()
        },
        cancel: (reason) => {
          this.#open.delete(end)
          return reader.cancel(reason)
        },
      },
      { highWaterMark: 0 },
    )
    this.#open.add(end)
    // After what it has ready has been read.
    if (this.#isStopping) setImmediate(end)
  }

  endAll(): void {
    this.#isStopping = true
    for (const end of this.#open) end()
  }
}

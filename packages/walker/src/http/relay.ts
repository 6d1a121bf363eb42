import type { Rewrite } from '../html/head.ts'

export const unchanged: Rewrite = (chunk) => (chunk ? [chunk] : [])

/** Passes a stream on through `rewrite`, and has `report` told if it fails, which is after its status has been sent. */
export function relay(
  reader: Pick<ReadableStreamDefaultReader<Uint8Array | string>, 'read' | 'cancel'>,
  rewrite: Rewrite,
  report: (error: unknown) => void,
): ReadableStream<Uint8Array> {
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

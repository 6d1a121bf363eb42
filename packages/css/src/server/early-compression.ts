// An app that compresses its pages itself, before they reach our module, would send them without the guard.
import { OPTIMIZE } from './optimizer.ts'

/** Tells the build that this happened to a response. */
export const COMPRESSED_HEADER = 'x-unladen-compressed'

/** In the build's copy of the server, takes the place of the module that does not exist yet. */
export function watchForCompression(): void {
  /** A page may pass twice, if the app calls the module itself before it compresses. */
  const seenAsText = new Set<string | undefined>()

  function standIn(response: Response, request?: { url: string }): Response {
    if (!/^text\/html/i.test(response.headers.get('content-type') ?? '')) return response
    if (!response.headers.has('content-encoding')) seenAsText.add(request?.url)
    if (seenAsText.has(request?.url)) return response
    const marked = new Response(response.body, response)
    marked.headers.set(COMPRESSED_HEADER, 'true')
    return marked
  }
  Object.assign(globalThis, { [OPTIMIZE]: standIn })
}

// One plain GET of a file on a CDN, limited in time and size.
import { causeOf } from '../support/messages.ts'
import type { Reference } from './references.ts'
import { cdnUrlOf } from './urls.ts'

export type Download = { bytes: Buffer } | { failure: string; isTimeout?: boolean }

/** All files are asked for at once, so this is what a build loses if nothing answers. */
const MS_TO_ANSWER = 2500
const MS_TO_FINISH = 15_000
const MOST_BYTES = 5_000_000
const MOST_REDIRECTS = 5

const TYPES = { script: /(?:java|ecma)script/i, stylesheet: /text\/css/i }

export const TOO_SLOW = 'it took too long'

/** With a mirror, `https://host/path` is fetched from `MIRROR/host/path`. */
export async function download(reference: Reference, mirror: string | undefined): Promise<Download> {
  const limit = new AbortController()
  const finishing = setTimeout(() => limit.abort(), MS_TO_FINISH)
  const answering = setTimeout(() => limit.abort(), MS_TO_ANSWER)
  try {
    const response = await follow(reference, mirror ? mirror.replace(/\/?$/, '/') : 'https://', limit.signal)
    clearTimeout(answering)
    if (!response.ok) return { failure: `the server answered ${response.status}` }
    if (!TYPES[reference.kind].test(response.headers.get('content-type') ?? ''))
      return { failure: `the answer is not a ${reference.kind}` }
    return { bytes: await readBody(response) }
  } catch (error) {
    if (limit.signal.aborted) return { failure: TOO_SLOW, isTimeout: true }
    return { failure: causeOf((error as Error).cause ?? error) || 'the host cannot be reached' }
  } finally {
    clearTimeout(answering)
    clearTimeout(finishing)
    // Closes the connection of a body that was not read.
    limit.abort()
  }
}

async function follow({ url: first, kind }: Reference, prefix: string, signal: AbortSignal): Promise<Response> {
  let url = first
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await fetch(prefix + url.slice('https://'.length), { signal, redirect: 'manual' })
    const location = response.status >= 300 && response.status < 400 && response.headers.get('location')
    if (!location) return response
    const target = cdnUrlOf(location.startsWith(prefix) ? `https://${location.slice(prefix.length)}` : location, url)
    if (!target) throw new Error('it redirects to a host that is not on the list')
    // The URLs in it are going to be resolved against the first.
    if (kind === 'stylesheet' && depthOf(target) !== depthOf(first)) throw new Error('it redirects to another folder')
    url = target
  }
  throw new Error('it redirects too often')
}

const depthOf = (url: string): number => new URL(url).pathname.split('/').length

async function readBody({ body }: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  let size = 0
  const write = (chunk: Uint8Array): void => {
    size += chunk.length
    if (size > MOST_BYTES) throw new Error(`it is larger than ${MOST_BYTES / 1e6} MB`)
    chunks.push(chunk)
  }
  await body?.pipeTo(new WritableStream({ write }))
  return Buffer.concat(chunks)
}

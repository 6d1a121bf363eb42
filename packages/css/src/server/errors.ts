// Frameworks answer 500 with a page that hides the cause, and write the cause to stderr.
import { AsyncLocalStorage } from 'node:async_hooks'
import type { ServerResponse } from 'node:http'
import { stripVTControlCharacters } from 'node:util'

/** Tells the build what the server wrote while it failed to answer a request. */
export const ERROR_HEADER = 'x-unladen-error'
const MOST_CHARACTERS = 400
const written = new AsyncLocalStorage<string[]>()

/** Several requests are answered at once, so each one's output is kept apart. */
export function noteStderr(): void {
  const write = process.stderr.write.bind(process.stderr) as (...args: unknown[]) => boolean
  process.stderr.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    written.getStore()?.push(Buffer.from(chunk).toString())
    return write(chunk, ...rest)
  }
}

/** Runs a request's handler. If that answers 5xx, a header tells what it wrote to stderr. */
export function withErrorHeader<T>(response: ServerResponse, handle: () => T): T {
  const chunks: string[] = []
  const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => ServerResponse
  response.writeHead = (status: number, ...rest: unknown[]) => {
    if (status >= 500) response.setHeader(ERROR_HEADER, encodeURIComponent(gistOf(chunks.join(''))))
    return writeHead(status, ...rest)
  }
  return written.run(chunks, handle)
}

/** The lines up to the first frame of a stack. */
export function gistOf(output: string): string {
  const lines = stripVTControlCharacters(output)
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
  const frame = lines.findIndex((line) => line.startsWith('at '))
  const excerpt = (frame === -1 ? lines : lines.slice(0, frame + 1)).slice(-4).join(' ')
  // Through a buffer, as the cut may leave half a character.
  return Buffer.from(excerpt.slice(0, MOST_CHARACTERS)).toString()
}

import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { debug } from '../support/debug.ts'
import { causeOf } from '../support/error.ts'
import { COMPRESSED_HEADER } from './early-compression.ts'
import { ERROR_HEADER, gistOf } from './errors.ts'

/** A module of ours that starts a framework's built server, and what to give its `open`. */
export interface Opener {
  module: string
  data: unknown
}

/** A page's route. */
export interface Route {
  /** As the framework writes it. */
  pattern: string
  /** Its URL path with the base, if it needs no parameter. */
  path?: string
}

export type Handler = (request: Request) => Promise<Response>

/** The child process's first message: its port and the routes that only it can list, or why it could not start. */
export type StartResult = { port: number; routes: Route[] } | { failure: string }

/** Passes the original `Host` header to the child process, because `fetch` cannot set that header. */
export const HOST_HEADER = 'x-unladen-host'
const STDERR_KEPT = 4000
/** Headers that describe one connection or the body's encoding on it, so a proxy must not forward them. */
const HOP_HEADERS = ['connection', 'keep-alive', 'transfer-encoding', 'content-length', 'content-encoding', 'upgrade']

/** The user's server, in a process of its own, so that what it opens, changes or throws cannot hold up the build. */
export class Renderer {
  readonly startResult: Promise<StartResult>
  /** For each URL path that failed, the error that the child process reported in `ERROR_HEADER`. */
  readonly errors = new Map<string, string>()
  /** Whether a page was compressed before it could have got the guard. */
  compressesEarly = false
  readonly #child: ChildProcess

  constructor(opener: Opener, timeout: number) {
    const script = new URL('../../dist/server/process.js', import.meta.url)
    this.#child = fork(script, [JSON.stringify(opener)], { execArgv: [], stdio: ['ignore', 'pipe', 'pipe', 'ipc'] })
    let stderr = ''
    this.#child.stdout?.setEncoding('utf8').on('data', (text: string) => debug('server', text))
    this.#child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      stderr = (stderr + text).slice(-STDERR_KEPT)
      debug('server', text)
    })
    this.startResult = new Promise((resolve) => {
      setTimeout(() => resolve({ failure: `it was not ready after ${timeout} ms` }), timeout).unref()
      this.#child.once('message', (startResult) => resolve(startResult as StartResult))
      this.#child.once('error', (error) => resolve({ failure: causeOf(error) }))
      this.#child.once('close', (code) =>
        resolve({ failure: `it exited with code ${code}${stderr && `: ${gistOf(stderr)}`}` }),
      )
    })
  }

  readonly fetch: Handler = async (request) => {
    const startResult = await this.startResult
    if ('failure' in startResult) throw new Error(`the server did not start: ${startResult.failure}`)
    const { host, pathname, search } = new URL(request.url)
    const headers = withoutHopHeaders(request.headers)
    headers.set(HOST_HEADER, host)
    headers.set('accept-encoding', 'gzip, deflate, br')
    const { method, signal } = request
    const body = request.body && (await request.arrayBuffer())
    const url = `http://127.0.0.1:${startResult.port}${pathname}${search}`
    const response = await fetch(url, { method, headers, body, signal, redirect: 'manual' })
    this.compressesEarly ||= response.headers.has(COMPRESSED_HEADER)
    const error = response.headers.get(ERROR_HEADER)
    if (error && !this.errors.has(pathname)) this.errors.set(pathname, decodeURIComponent(error))
    return new Response(response.body, { status: response.status, headers: withoutHopHeaders(response.headers) })
  }

  async close(): Promise<void> {
    if (this.#child.kill('SIGKILL')) await once(this.#child, 'exit')
    // A process that the server has started may hold them open.
    this.#child.stdout?.destroy()
    this.#child.stderr?.destroy()
  }
}

function withoutHopHeaders(given: Headers): Headers {
  const headers = new Headers(given)
  for (const name of HOP_HEADERS) headers.delete(name)
  return headers
}

import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import { reasonOf, WalkerError } from '../support/errors.ts'
import { toResponse } from '../http/reply.ts'
import { within } from '../support/awaitable.ts'
import type { Tasks } from './worker.ts'

const cleanUpTime = 10_000

/** The built site, running in a worker thread until it is closed. */
export class SiteThread {
  /** The path of each `folder()` that the site has opened. */
  readonly folders = new Set<string>()
  readonly #worker: Worker
  readonly #waiting = new Map<number, { resolve(result: never): void; reject(error: Error): void }>()
  #lastId = 0
  #ended: Error | undefined

  constructor(siteFile: string, env: NodeJS.ProcessEnv) {
    this.#worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData: pathToFileURL(siteFile).href,
      env,
    })
    this.#worker.on('message', ({ id, result, failure, folder }) => {
      if (folder) return void this.folders.add(folder)
      const waiter = this.#waiting.get(id)
      this.#waiting.delete(id)
      if (failure) waiter?.reject(Object.assign(new Error(failure.message), failure))
      else waiter?.resolve(result as never)
    })
    const end = (cause: unknown) => {
      const text = `${siteFile}: the built site stopped: ${reasonOf(cause)}. It has to be able to run during the build.`
      this.#ended ??= new WalkerError(text, { cause })
      for (const waiter of this.#waiting.values()) waiter.reject(this.#ended)
    }
    this.#worker.on('error', end).on('exit', (code) => end(`exit code ${code}`))
  }

  run<T extends keyof Tasks>(task: T, ...args: Parameters<Tasks[T]>): Promise<Awaited<ReturnType<Tasks[T]>>> {
    if (this.#ended) return Promise.reject(this.#ended)
    return new Promise((resolve, reject) => {
      this.#waiting.set(++this.#lastId, { resolve, reject })
      this.#worker.postMessage({ id: this.#lastId, task, args })
    })
  }

  readonly fetch = async (request: Request): Promise<Response> => {
    const body = request.body ? await request.arrayBuffer() : null
    const init = { method: request.method, headers: [...request.headers], body }
    const { status, headers, bytes } = await this.run('fetch', request.url, init)
    return toResponse({ status, headers, body: bytes.length > 0 ? new Blob([bytes as BlobPart]).stream() : null })
  }

  /** Lets the site clean up, and ends it. Throws if a clean-up fails. */
  async close(): Promise<void> {
    try {
      if (!this.#ended)
        await within(
          cleanUpTime,
          this.run('close').catch((error) => this.#ended ?? Promise.reject(error)),
        )
    } finally {
      await this.#worker.terminate()
    }
  }
}

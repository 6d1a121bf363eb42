import { availableParallelism } from 'node:os'
import pLimit, { type LimitFunction } from 'p-limit'
import { Tinypool } from 'tinypool'
import type { Tasks } from './worker.ts'

/** Beyond this, the main thread cannot keep up with what they hand back. */
const MOST_THREADS = 6
export const THREADS = Math.min(availableParallelism(), MOST_THREADS)
/** With its next pages at hand, a thread does not wait for work while the main one is busy. */
export const PAGES_PER_THREAD = 8
export const MOST_MEGABYTES = 600
/** Generated code can nest deeply. */
const LIMITS = { stackSizeMb: 32, maxOldGenerationSizeMb: MOST_MEGABYTES }

type PoolOptions = ConstructorParameters<typeof Tinypool>[0] & { maxThreads: number; concurrentTasksPerWorker: number }

/** Threads for so many pages. All start with the first page, and last until they are closed. */
export function threadsForPages(pages: number): Threads<'analysis'> {
  const count = Math.max(1, Math.min(pages, THREADS))
  return new Threads('analysis', {
    minThreads: count,
    maxThreads: count,
    concurrentTasksPerWorker: PAGES_PER_THREAD,
    // A tree is short-lived, so a large nursery saves time.
    resourceLimits: { ...LIMITS, maxYoungGenerationSizeMb: 96 },
  })
}

/** Scripts are read beside the browser, which needs a core and memory. So these threads start and stop with the need. */
export function threadsForScripts(): Threads<'read'> {
  return new Threads('read', {
    minThreads: 0,
    maxThreads: Math.max(1, THREADS - 1),
    idleTimeout: 200,
    // A script that exhausts the memory of its thread must fail alone.
    concurrentTasksPerWorker: 1,
    resourceLimits: { ...LIMITS, maxYoungGenerationSizeMb: 64 },
  })
}

/** Does one kind of task on other threads, so that the main one can go on serving the browser. */
export class Threads<Name extends keyof Tasks> {
  readonly #name: Name
  readonly #options: PoolOptions
  /** Tasks wait here. Tinypool would start no new thread for those in its own queue once a thread has died. */
  readonly #limit: LimitFunction
  #pool: Tinypool | undefined
  #isClosed = false

  constructor(name: Name, options: PoolOptions) {
    this.#name = name
    this.#options = options
    this.#limit = pLimit(options.maxThreads * options.concurrentTasksPerWorker)
  }

  /** Whether another task would have to wait. */
  get isBusy(): boolean {
    return this.#limit.activeCount + this.#limit.pendingCount >= this.#limit.concurrency
  }

  get isClosed(): boolean {
    return this.#isClosed
  }

  run(args: Parameters<Tasks[Name]>): Promise<ReturnType<Tasks[Name]>> {
    return this.#limit(() => {
      if (this.#isClosed) throw new Error('The run has ended.')
      this.#pool ??= this.#start()
      return this.#pool.run([this.#name, ...args])
    })
  }

  /** Fails the tasks that are left. */
  async close(): Promise<void> {
    if (this.#isClosed) return
    this.#isClosed = true
    await this.#pool?.destroy()
  }

  #start(): Tinypool {
    const filename = new URL('../../../dist/evidence/parsing/worker.js', import.meta.url).href
    const pool = new Tinypool({ ...this.#options, filename, execArgv: [] })
    // A thread that fails as it starts has no task yet, and the task that waits for it would wait for ever.
    return pool.on('error', () => void this.close())
  }
}

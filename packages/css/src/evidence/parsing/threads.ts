import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import type { Tasks } from './tasks.ts'

/** Beyond this, the main thread cannot keep up with what they hand back. */
const MOST_THREADS = 6
export const THREADS = Math.min(availableParallelism(), MOST_THREADS)
/** A thread holds on to much memory, which the browser is about to need. */
const MOST_IDLE_MS = 200
export const MOST_MEGABYTES = 600
/** Generated code can nest deeply. */
const LIMITS = { stackSizeMb: 32, maxOldGenerationSizeMb: MOST_MEGABYTES }
/** A tree is short-lived, so a large nursery saves time. But scripts are read beside the browser, which needs a core and memory. */
const ROOM = {
  analysis: { width: THREADS, maxYoungGenerationSizeMb: 128 },
  read: { width: Math.max(1, THREADS - 1), maxYoungGenerationSizeMb: 64 },
}

interface Job<Name extends keyof Tasks> {
  args: Parameters<Tasks[Name]>
  resolve(result: ReturnType<Tasks[Name]>): void
  reject(error: unknown): void
}

/**
 * Does one kind of task on other threads, so that the main one can go on serving the browser. A thread starts when it is
 * needed. Each has its own queue, so that it does not wait for work while the main thread is busy.
 */
export class Threads<Name extends keyof Tasks> {
  readonly #name: Name
  /** The jobs that each thread has been sent, in the order in which it answers. */
  readonly #queues = new Map<Worker, Job<Name>[]>()
  #timer: NodeJS.Timeout | undefined
  #isClosed = false

  constructor(name: Name) {
    this.#name = name
  }

  run(args: Parameters<Tasks[Name]>): Promise<ReturnType<Tasks[Name]>> {
    return new Promise((resolve, reject) => this.#send({ args, resolve, reject }))
  }

  async close(): Promise<void> {
    this.#isClosed = true
    await Promise.all([...this.#queues.keys()].map((worker) => worker.terminate()))
  }

  #send(job: Job<Name>): void {
    if (this.#isClosed) return job.reject(new Error('The run has ended.'))
    const worker = this.#leastBusy()
    worker.postMessage(job.args)
    this.#queues.get(worker)?.push(job)
  }

  #leastBusy(): Worker {
    const bytesIn = (queue: Job<Name>[]): number => queue.reduce((sum, { args }) => sum + args[0].length, 0)
    const [least] = [...this.#queues].sort(([, a], [, b]) => bytesIn(a) - bytesIn(b))
    if (!least) return this.#start()
    const [worker, queue] = least
    return queue.length > 0 && this.#queues.size < ROOM[this.#name].width ? this.#start() : worker
  }

  #start(): Worker {
    const worker = new Worker(new URL('../../../dist/evidence/parsing/worker.js', import.meta.url), {
      execArgv: [],
      resourceLimits: { ...LIMITS, maxYoungGenerationSizeMb: ROOM[this.#name].maxYoungGenerationSizeMb },
      workerData: this.#name,
    })
    const queue: Job<Name>[] = []
    this.#queues.set(worker, queue)
    worker.on('message', (result: ReturnType<Tasks[Name]>) => {
      queue.shift()?.resolve(result)
      clearTimeout(this.#timer)
      this.#timer = setTimeout(() => this.#stopIdle(), MOST_IDLE_MS).unref()
    })
    worker.on('messageerror', (error) => queue.shift()?.reject(error))
    let failure: unknown = new Error('The run has ended.')
    worker.on('error', (error) => {
      failure = error
    })
    // Node delivers all of a thread's answers before `exit`, so the first job left is the one that ended it.
    worker.on('exit', () => {
      this.#queues.delete(worker)
      queue.shift()?.reject(failure)
      for (const job of queue) this.#send(job)
    })
    return worker
  }

  #stopIdle(): void {
    for (const [worker, queue] of this.#queues) {
      if (queue.length > 0) continue
      this.#queues.delete(worker)
      void worker.terminate()
    }
  }
}

import { once } from 'node:events'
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

/** Does one kind of task on other threads, so that this one can go on serving the browser. A thread starts when it is needed. */
export class Threads<Name extends keyof Tasks> {
  readonly #name: Name
  readonly #all = new Set<Worker>()
  readonly #idle: Worker[] = []
  readonly #waiting: (() => void)[] = []
  #timer: NodeJS.Timeout | undefined
  #isClosed = false

  constructor(name: Name) {
    this.#name = name
  }

  async run(args: Parameters<Tasks[Name]>): Promise<ReturnType<Tasks[Name]>> {
    const { width, maxYoungGenerationSizeMb } = ROOM[this.#name]
    const resourceLimits = { ...LIMITS, maxYoungGenerationSizeMb }
    while (this.#idle.length === 0 && this.#all.size >= width)
      await new Promise<void>((wake) => this.#waiting.push(wake))
    if (this.#isClosed) throw new Error('The run has ended.')
    const worker =
      this.#idle.pop() ??
      new Worker(new URL('../../../dist/evidence/parsing/worker.js', import.meta.url), {
        execArgv: [],
        resourceLimits,
        workerData: this.#name,
      })
    this.#all.add(worker)
    try {
      worker.postMessage(args)
      const [result] = await once(worker, 'message')
      this.#idle.push(worker)
      clearTimeout(this.#timer)
      this.#timer = setTimeout(() => this.#release(), MOST_IDLE_MS).unref()
      return result
    } catch (error) {
      this.#all.delete(worker)
      throw error
    } finally {
      for (const wake of this.#waiting.splice(0)) wake()
    }
  }

  #release(): void {
    for (const worker of this.#idle.splice(0)) {
      this.#all.delete(worker)
      void worker.terminate()
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true
    await Promise.all([...this.#all].map((worker) => worker.terminate()))
  }
}

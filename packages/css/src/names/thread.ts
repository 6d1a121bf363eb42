import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { Facts } from './facts.ts'
import type { Reading } from './read-code.ts'

/** Reads large scripts one after another on a thread of their own, so that this one can go on serving the browser. */
export class ReadingThread {
  #worker: Worker | undefined
  #queue: Promise<unknown> = Promise.resolve()
  #isClosed = false

  read(text: string, name: string): Promise<Reading> {
    const reading = this.#queue.then(async (): Promise<Reading> => {
      if (this.#isClosed) throw new Error(`${name} was not read, because the run has ended.`)
      // Generated code can nest deeply, and a syntax tree is mostly short-lived.
      const resourceLimits = { stackSizeMb: 32, maxYoungGenerationSizeMb: 96 }
      this.#worker ??= new Worker(new URL('../../dist/names/worker.js', import.meta.url), {
        execArgv: [],
        resourceLimits,
      })
      this.#worker.postMessage([text, name])
      const [result] = (await once(this.#worker, 'message')) as [Reading]
      return { ...result, facts: Object.assign(new Facts(name), result.facts) }
    })
    // After a failure the thread is gone, and whatever waits behind it fails too.
    this.#queue = reading
    return reading
  }

  async close(): Promise<void> {
    this.#isClosed = true
    await this.#worker?.terminate()
  }
}

import { type Awaitable, isPromise } from '../support/awaitable.ts'

/** The requests that a site is still working on. Its clean-up waits for them, even if their clients have left. */
export class UnderWay {
  readonly #work = new Set<PromiseLike<unknown>>()

  add(work: Awaitable<unknown>): void {
    if (!isPromise(work)) return
    const forget = () => this.#work.delete(work)
    this.#work.add(work)
    work.then(forget, forget)
  }

  finished(): Promise<unknown> {
    return Promise.allSettled(this.#work)
  }
}

/** Work for a frame. It gets the frame's time, as a `requestAnimationFrame` callback does. */
export type Task = (time: number) => unknown

/**
 * Maps the waiting tasks, oldest first, to those that run. `keys[i]` is the key that came with `tasks[i]`.
 * It is asked about a frame's reads and its writes separately, and never about an empty list.
 */
export type Policy = (tasks: Task[], keys: unknown[]) => Task[]

export interface RenderingQueue {
  /** Runs `task` in the next frame, after that frame's reads. `key` is for the policy. */
  push(task: Task, key?: unknown): void
  /** Runs `task` in the next frame, before any write. If it returns a function, that is a write of the same frame. */
  read(task: Task, key?: unknown): void
  /** Cancels every task that has not yet run, even in the middle of a frame. */
  empty(): void
}

type Waiting = [tasks: Task[], keys: unknown[]]

/** Makes a queue whose tasks run in the next animation frame: all of them, unless `policy` chooses. */
export function getRenderingQueue(policy: Policy = (tasks) => tasks): RenderingQueue {
  let next: { reads: Waiting; writes: Waiting; frame: number } | undefined
  let cancelled: boolean

  const choose = (waiting: Waiting) => (waiting[0].length ? policy(...waiting) : [])

  const flush = (time: number) => {
    const { reads, writes } = next!
    // From here on, what is pushed belongs to the next frame.
    next = undefined
    cancelled = false
    const run = (task: Task) => {
      try {
        return cancelled || task(time)
      } catch (error) {
        return (globalThis.reportError ?? console.error)(error)
      }
    }
    const returned = choose(reads).map(run)
    for (const task of [...returned.filter((value) => typeof value === 'function'), ...choose(writes)])
      run(task as Task)
  }

  const addTo = (phase: 'reads' | 'writes') => (task: Task, key?: unknown) => {
    // A server has no frames, so tasks would only pile up there.
    if (!globalThis.requestAnimationFrame) return
    next ??= { reads: [[], []], writes: [[], []], frame: requestAnimationFrame(flush) }
    next[phase][0].push(task)
    next[phase][1].push(key)
  }

  return {
    push: addTo('writes'),
    read: addTo('reads'),
    empty() {
      if (next) cancelAnimationFrame(next.frame)
      next = undefined
      cancelled = true
    },
  }
}

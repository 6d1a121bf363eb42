/** Works through the items, `width` at a time. After a failure nothing new is begun. */
export async function forEachParallel<T>(items: T[], width: number, work: (item: T) => Promise<void>): Promise<void> {
  const waiting = items.toReversed()
  const worker = async (): Promise<void> => {
    try {
      while (waiting.length > 0) await work(waiting.pop() as T)
    } finally {
      waiting.length = 0
    }
  }
  await Promise.all(Array.from({ length: width }, worker))
}

/** Lets at most `width` tasks run at a time. The others wait in order. */
export function semaphore(width: number): <T>(work: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = []
  let free = width
  return async (work) => {
    if (free > 0) free--
    else await new Promise<void>((wake) => waiting.push(wake))
    try {
      return await work()
    } finally {
      const next = waiting.shift()
      if (next) next()
      else free++
    }
  }
}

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

import pLimit from 'p-limit'

/** Works through the items, `width` at a time. After a failure nothing new is begun. */
export async function forEachParallel<T>(items: T[], width: number, work: (item: T) => Promise<void>): Promise<void> {
  const limit = pLimit(width)
  await limit.map(items, async (item) => {
    try {
      await work(item)
    } catch (error) {
      limit.clearQueue()
      throw error
    }
  })
}

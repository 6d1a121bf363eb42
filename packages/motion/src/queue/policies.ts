import type { Policy } from './queue.ts'

/** Runs only the newest task. For pointer and scroll input, where each event makes those before it stale. */
export const lastOne: Policy = (tasks) => tasks.slice(-1)

/** Runs the newest task of each key, and every task that has no key, in the order in which they were pushed. */
export const lastPerKey: Policy = (tasks, keys) => {
  const newest = new Map(keys.map((key, index) => [key, index]))
  return tasks.filter((_, index) => keys[index] === undefined || newest.get(keys[index]) === index)
}

import { setImmediate } from 'node:timers/promises'

const LONGEST_TURN_MS = 2
let lastYield = 0

export const shouldYield = (): boolean => performance.now() - lastYield > LONGEST_TURN_MS

/** Lets this thread answer the browser, which waits for it at every request. */
export async function yieldToEventLoop(): Promise<void> {
  await setImmediate()
  lastYield = performance.now()
}

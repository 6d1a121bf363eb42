import { setImmediate } from 'node:timers/promises'

const LONGEST_TURN_MS = 2
let lastGiven = 0

export const isOverdue = (): boolean => performance.now() - lastGiven > LONGEST_TURN_MS

/** Lets this thread answer the browser, which waits for it at every request. */
export async function giveWay(): Promise<void> {
  await setImmediate()
  lastGiven = performance.now()
}

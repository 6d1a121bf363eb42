// Waits for what a page logs, and gives an entry too many the time to show.
import { setTimeout as delay } from 'node:timers/promises'
import { expect } from 'vitest'

const SLOW_MS = 60
/** Time for a task or two, and for a file from loopback. */
const QUIET_MS = 25
const delayed = new Set()

/** A rule for a response that comes late. */
export async function slow() {
  const timer = delay(SLOW_MS)
  delayed.add(timer)
  await timer
  delayed.delete(timer)
}

async function untilQuiet() {
  do {
    await Promise.all(delayed)
    await delay(QUIET_MS)
  } while (delayed.size > 0)
}

/** Waits until `read` gives this, and checks that it still does once every slow response has arrived. */
export async function expectToStay(read, expected, message = undefined) {
  await expect.poll(read, { timeout: 15_000, interval: 10, message }).toEqual(expected)
  await untilQuiet()
  expect(await read(), message).toEqual(expected)
}

export const logChecks = (logged) => ({
  logged,
  /** Waits until the page has logged exactly this, and no more. */
  logs: (expected) => expectToStay(logged, expected),
  /** The same, in any order. */
  logsAll: (expected) => expectToStay(async () => (await logged())?.sort(), expected.toSorted()),
})

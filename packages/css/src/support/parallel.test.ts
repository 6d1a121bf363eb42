import { setImmediate } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { semaphore } from './parallel.ts'

test('work takes its turn in order, and a failure frees its place', async () => {
  const withPermit = semaphore(2)
  const started = []
  let [running, most] = [0, 0]
  const work = (n) => async () => {
    started.push(n)
    most = Math.max(most, ++running)
    await setImmediate()
    running--
    if (n < 2) throw new Error('Failed')
  }
  const results = await Promise.allSettled([0, 1, 2, 3, 4].map((n) => withPermit(work(n))))
  expect(results.map(({ status }) => status === 'fulfilled')).toEqual([false, false, true, true, true])
  expect([started, most]).toEqual([[0, 1, 2, 3, 4], 2])
})

import { setImmediate } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { forEachParallel } from './parallel.ts'

test('work begins in order, and none begins after a failure', async () => {
  const started = []
  const working = forEachParallel([0, 1, 2, 3, 4], 2, async (item) => {
    started.push(item)
    await setImmediate()
    if (item === 1) throw new Error('Failed')
  })
  await expect(working).rejects.toThrow('Failed')
  await setImmediate()
  await setImmediate()
  expect(started).toEqual([0, 1, 2])
})

import { afterEach, expect, test, vi } from 'vitest'
import { Progress } from './progress.ts'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

test('with no terminal, a slow stage prints a line at least every 15 seconds, until it is stopped', () => {
  vi.useFakeTimers()
  vi.stubEnv('CI', '1')
  const lines = []
  const progress = new Progress((line) => lines.push(line), 'css')
  progress.track('Exploring pages', ['a', 'b', 'c'])
  vi.advanceTimersByTime(15_000)
  expect(lines).toEqual(['[unladen:css] Exploring pages: 0/3'])
  progress.tick()
  vi.advanceTimersByTime(15_000)
  expect(lines.at(-1)).toBe('[unladen:css] Exploring pages: 1/3')

  progress.stop()
  expect(vi.getTimerCount()).toBe(0)
})

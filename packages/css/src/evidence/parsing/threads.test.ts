import { setImmediate } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { threadsForScripts, Threads } from './threads.ts'

const scriptWith = (name) => [Buffer.from(`f('${name}')`), `${name}.js`, 'script']

test('each task gets its own answer, and one that throws fails alone', async () => {
  const threads = threadsForScripts()
  onTestFinished(() => threads.close())
  // It has no bytes, so reading it throws.
  const faulty = [undefined, 'faulty.js', 'script']
  const tasks = [scriptWith('one'), faulty, scriptWith('two'), scriptWith('three')]
  const results = await Promise.allSettled(tasks.map((args) => threads.run(args)))
  expect(results.map(({ value, reason }) => value?.tokens.parts[0] ?? reason.name)).toEqual([
    'one',
    'TypeError',
    'two',
    'three',
  ])
})

test("a script that exhausts its thread's memory fails alone, and the next gets a new thread", async () => {
  const resourceLimits = { maxOldGenerationSizeMb: 24, maxYoungGenerationSizeMb: 4 }
  const threads = new Threads('read', { minThreads: 0, maxThreads: 1, concurrentTasksPerWorker: 1, resourceLimits })
  onTestFinished(() => threads.close())
  const huge = [Buffer.from('f(a,b);'.repeat(300_000)), 'huge.js', 'script']
  const [first, second] = await Promise.allSettled([threads.run(huge), threads.run(scriptWith('next'))])
  expect([first.reason.code, second.value.tokens.parts]).toEqual(['ERR_WORKER_OUT_OF_MEMORY', ['next']])
})

test('closing fails the tasks that are left, so that nothing waits for ever', async () => {
  const threads = threadsForScripts()
  const results = Promise.allSettled(['one', 'two'].map((name) => threads.run(scriptWith(name))))
  await setImmediate()
  await threads.close()
  expect((await results).map(({ status }) => status)).toEqual(['rejected', 'rejected'])
})

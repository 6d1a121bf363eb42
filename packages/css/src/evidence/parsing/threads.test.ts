import { expect, onTestFinished, test } from 'vitest'
import { Threads } from './threads.ts'

const scriptWith = (name) => [Buffer.from(`f('${name}')`), `${name}.js`, 'script']

test('each task gets its own answer, and one that ends its thread fails alone', async () => {
  const threads = new Threads('read')
  onTestFinished(() => threads.close())
  // The encoding is no string, so reading this throws.
  const faulty = [Buffer.from('a'), 'faulty.js', 'script', 1]
  const tasks = [scriptWith('one'), faulty, scriptWith('two'), scriptWith('three')]
  const results = await Promise.allSettled(tasks.map((args) => threads.run(args)))
  expect(results.map(({ value, reason }) => value?.tokens.parts[0] ?? reason.name)).toEqual([
    'one',
    'TypeError',
    'two',
    'three',
  ])
})

test('closing fails the tasks that are left, so that nothing waits for ever', async () => {
  const threads = new Threads('read')
  const results = Promise.allSettled(['one', 'two'].map((name) => threads.run(scriptWith(name))))
  await threads.close()
  expect((await results).map(({ reason }) => reason.message)).toEqual(['The run has ended.', 'The run has ended.'])
})

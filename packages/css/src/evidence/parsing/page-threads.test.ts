import { expect, onTestFinished, test } from 'vitest'
import { PageThreads } from './page-threads.ts'

const pageWith = (name) => ({
  bytes: Buffer.from(`<p class="${name}">`),
  url: 'http://site.invalid/',
  name: 'index.html',
})

test('a page that was started ahead is not analyzed again, unless it has changed since', async () => {
  const threads = new PageThreads(1)
  onTestFinished(() => threads.close())
  threads.startIfIdle(pageWith('draft'))
  const [first, second, changed] = await Promise.all(
    ['draft', 'draft', 'final'].map((name) => threads.analyze(pageWith(name))),
  )
  expect(second).toBe(first)
  expect([first.classes, changed.classes]).toEqual(['draft', 'final'])
})

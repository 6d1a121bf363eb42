// Keeps the unit tests quick: a file that starts a browser or another process, or imports a bundler, fails.
import { ChildProcess } from 'node:child_process'
import { afterAll, vi } from 'vitest'

const { refuse, errors } = vi.hoisted(() => {
  const errors = []
  function refuse(action) {
    errors.push(new Error(`A unit test may not ${action}. Name this file *.integration.test.ts.`))
    throw errors.at(-1)
  }
  return { refuse, errors }
})

vi.mock('vite', () => refuse('import Vite'))
vi.mock('vite7', () => refuse('import Vite'))
vi.mock('rollup', () => refuse('import Rollup'))
ChildProcess.prototype.spawn = ({ file }) => refuse(`start ${file}`)

// The next file runs in the same process.
afterAll(() => {
  vi.unstubAllEnvs().unstubAllGlobals().restoreAllMocks().useRealTimers()
})

// The code under test may have caught the error, and gone on without the browser.
afterAll(() => {
  if (errors.length > 0) throw errors[0]
})

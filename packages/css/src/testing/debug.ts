import { stripVTControlCharacters } from 'node:util'
import createDebug from 'debug'
import { onTestFinished, vi } from 'vitest'

/** Turns on these topics of `DEBUG` for one test. The function that is returned gives what was printed. */
export function captureDebug(namespaces) {
  const before = createDebug.disable()
  createDebug.enable(namespaces)
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  onTestFinished(() => {
    write.mockRestore()
    createDebug.enable(before)
  })
  return () => write.mock.calls.map(([text]) => stripVTControlCharacters(text)).join('')
}

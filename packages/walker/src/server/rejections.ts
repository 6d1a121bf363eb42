import { message } from '../support/errors.ts'

function log(reason: unknown): void {
  console.error('%s', message('A promise rejected, and nothing handled it. Await it, or give it a catch().'), reason)
}

/** Node would end the process, and with it every other request. Gives the function that undoes this. */
export function logUnhandledRejections(): () => void {
  process.on('unhandledRejection', log)
  return () => void process.off('unhandledRejection', log)
}

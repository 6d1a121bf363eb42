// The end of the process is the one moment at which every framework, in every version, has finished its output.
import { causeOf, prefixed } from '../support/error.ts'

export interface ExitReport {
  message: string
  failsBuild: boolean
}

type Checks = Map<unknown, () => ExitReport[]>

// This module is evaluated anew with each config that bundles it in.
const holder = globalThis as { [key: symbol]: Checks | undefined }
const KEY = Symbol.for('unladen:css:checks')

/** Runs a check when the process ends well. It replaces an earlier one with the same key. */
export function checkAtExit(key: unknown, check: () => ExitReport[]): void {
  if (!holder[KEY]) {
    const checks: Checks = new Map()
    holder[KEY] = checks
    process.on('exit', (code) => {
      if (code === 0) for (const one of checks.values()) report(one)
    })
  }
  holder[KEY].set(key, check)
}

function report(check: () => ExitReport[]): void {
  try {
    for (const { message, failsBuild } of check()) {
      // A framework's logger may be closed or silenced by now.
      process.stderr.write(`\n${prefixed(`${failsBuild ? 'ERROR' : 'WARNING'}: ${message}`)}\n`)
      if (failsBuild) process.exitCode = 1
    }
  } catch (error) {
    process.stderr.write(`${prefixed(`The finished output could not be checked (${causeOf(error)}).`)}\n`)
  }
}

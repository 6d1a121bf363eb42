import { setFlagsFromString } from 'node:v8'
import { describeError } from '../support/messages.ts'

/** Runs a command on the process's arguments. An error is printed, and makes the exit code 1. */
export async function startCommand(main: (args: string[]) => Promise<void>, tool?: string): Promise<void> {
  // Node 20 has only the costly optimising compiler, and spends a third of a short run on code that is about to be done.
  if (process.version.startsWith('v20.')) setFlagsFromString('--interrupt-budget=600000')
  // Left to itself, the heap grows to four times what is alive, which on a large site is half a gigabyte of waste.
  setFlagsFromString('--heap-growing-percent=50')
  try {
    await main(process.argv.slice(2))
  } catch (error) {
    console.error(describeError(error, tool))
    process.exitCode = 1
  }
}

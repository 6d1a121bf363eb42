#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8'
import { describeError } from '#shared/support/messages'
import { main } from './command/main.ts'

// Node 20 has only the costly optimising compiler, and would spend much of a short run on code that is about to be done.
if (process.version.startsWith('v20.')) setFlagsFromString('--interrupt-budget=600000')

try {
  await main(process.argv.slice(2))
} catch (error) {
  console.error(describeError(error, 'later'))
  process.exitCode = 1
}

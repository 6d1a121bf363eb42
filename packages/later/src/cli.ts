#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8'
import { main } from './command/main.ts'
import { LaterError, message } from './support/messages.ts'

// Node 20 has only the costly optimising compiler, and would spend much of a short run on code that is about to be done.
if (process.version.startsWith('v20.')) setFlagsFromString('--interrupt-budget=600000')

try {
  await main(process.argv.slice(2))
} catch (error) {
  const unexpected = () => message(undefined, `An unexpected error: ${error instanceof Error ? error.stack : error}`)
  console.error(error instanceof LaterError ? error.message : unexpected())
  process.exitCode = 1
}

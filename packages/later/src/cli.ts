#!/usr/bin/env node
import { main } from './command/main.ts'
import { LaterError, message } from './support/messages.ts'

try {
  await main(process.argv.slice(2))
} catch (error) {
  const unexpected = () => message(undefined, `An unexpected error: ${error instanceof Error ? error.stack : error}`)
  console.error(error instanceof LaterError ? error.message : unexpected())
  process.exitCode = 1
}

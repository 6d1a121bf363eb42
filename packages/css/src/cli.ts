#!/usr/bin/env node
import { main } from './hosts/command/main.ts'
import { prefixed } from './support/error.ts'

try {
  await main(process.argv.slice(2))
} catch (error) {
  const isOurs = error instanceof Error && error.name === 'UnladenError'
  console.error(
    isOurs ? error.message : prefixed(`An unexpected error: ${error instanceof Error ? error.stack : error}`),
  )
  process.exitCode = 1
}

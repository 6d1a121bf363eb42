// The built server reads no .env by itself, and `node --env-file` fails where there is none.
import { existsSync } from 'node:fs'

if (existsSync('.env')) process.loadEnvFile()
await import('./dist/server/index.js')

import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))
/** The packages that users get. `shared` is built into them. */
export const packageNames = readdirSync(join(root, 'packages')).filter((name) => name !== 'shared')

/** Runs a command in the foreground, and ends this process if it fails. */
export function run(command, args, cwd = root) {
  // npm and npx are batch files on Windows, which only a shell can start.
  const shell = process.platform === 'win32' && command !== process.execPath
  const { status, error } = spawnSync(command, args, { cwd, shell, stdio: 'inherit' })
  if (error) console.error(`Could not start ${command}: ${error.message}`)
  if (status !== 0) process.exit(status ?? 1)
}

export function tsc(...args) {
  const manifest = createRequire(import.meta.url).resolve('typescript/package.json')
  run(process.execPath, [join(dirname(manifest), 'bin/tsc'), ...args])
}

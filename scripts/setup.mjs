// Installs and builds the workspace with nothing but Node and npm.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, run } from './run.mjs'

const stamp = join(root, 'node_modules/.installed-lockfile')
const lockfile = createHash('sha256')
  .update(readFileSync(join(root, 'pnpm-lock.yaml')))
  .digest('hex')

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lockfile) {
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false']
  run('npx', ['--yes', 'pnpm@10.34.9', 'install', ...flags])
  writeFileSync(stamp, lockfile)
}
run(process.execPath, ['scripts/build.mjs'])

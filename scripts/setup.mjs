// Installs and builds the workspace with nothing but Node and npm. Given the folder of another, it only installs that.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { root, run } from './run.mjs'

const other = process.argv[2]
const workspace = join(root, other ?? '')
const stamp = join(workspace, 'node_modules/.installed-lockfile')
const lockfile = createHash('sha256')
  .update(readFileSync(join(workspace, 'pnpm-lock.yaml')))
  .digest('hex')

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lockfile) {
  // pnpm links a command only if its file exists, and the build that writes it needs the install first.
  for (const file of Object.values(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).bin)) {
    mkdirSync(dirname(join(root, file)), { recursive: true })
    if (!existsSync(join(root, file))) writeFileSync(join(root, file), '#!/usr/bin/env node\n')
  }
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false']
  run('npx', ['--yes', 'pnpm@10.34.9', 'install', ...flags], workspace)
  writeFileSync(stamp, lockfile)
}
if (!other) run(process.execPath, ['scripts/build.mjs'])

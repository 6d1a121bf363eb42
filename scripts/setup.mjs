// Installs and builds the workspace with nothing but Node and npm, as far as that has not been done.
// `--without-e2e` leaves out the real sites and the peers. Given the folder of another workspace, it only installs that.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parseArgs } from 'node:util'
import { root, run } from './run.mjs'

const { values, positionals } = parseArgs({ options: { 'without-e2e': { type: 'boolean' } }, allowPositionals: true })
const [other] = positionals
const workspace = join(root, other ?? '')

const hashOf = (content) => createHash('sha256').update(content).digest('hex')
const stampFile = (name) => join(workspace, 'node_modules', name)
const stampOf = (name) => (existsSync(stampFile(name)) ? readFileSync(stampFile(name), 'utf8') : '')

function install(filters) {
  // pnpm links a command only if its file exists, and the build that writes it needs the install first.
  for (const file of Object.values(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).bin)) {
    mkdirSync(dirname(join(root, file)), { recursive: true })
    if (!existsSync(join(root, file))) writeFileSync(join(root, file), '#!/usr/bin/env node\n')
  }
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false']
  run('npx', ['--yes', 'pnpm@10.34.9', 'install', ...flags, ...filters], workspace)
}

const NOT_BUILT = /^(?:node_modules|testing)$|\.test\.ts$/

/** Changes whenever a source or built file at or below the path does. */
function stateOf(path) {
  const stats = statSync(path)
  if (!stats.isDirectory()) return `${path} ${stats.size} ${stats.mtimeMs}`
  const names = readdirSync(path).filter((name) => !NOT_BUILT.test(name))
  return names.map((name) => stateOf(join(path, name))).join('\n')
}

const whole = hashOf(readFileSync(join(workspace, 'pnpm-lock.yaml')))
const [wanted, filters] = values['without-e2e']
  ? [`${whole} without e2e`, ['--filter=!unladen-e2e', '--filter=!unladen-testing']]
  : [whole, []]
if (![whole, wanted].includes(stampOf('.installed-lockfile'))) {
  install(filters)
  writeFileSync(stampFile('.installed-lockfile'), wanted)
}

const buildState = () =>
  hashOf(['packages', 'scripts', 'tsconfig.json'].map((name) => stateOf(join(root, name))) + whole)
if (!other && stampOf('.built') !== buildState()) {
  run(process.execPath, ['scripts/build.mjs'])
  writeFileSync(stampFile('.built'), buildState())
}

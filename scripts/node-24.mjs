// Runs a command with Node 24 first on the PATH, as the frameworks need a newer Node than the project does.
// It comes from the npm registry with playground/frameworks. Where there is no package for the platform, the PATH stays.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { root, run } from './run.mjs'

run(process.execPath, ['scripts/setup.mjs', 'playground/frameworks'])

const system = { darwin: 'bin-darwin', win32: 'win' }[process.platform] ?? process.platform
const folder = join(root, `playground/frameworks/node_modules/node-${system}-${process.arch}/bin`)
if (existsSync(folder)) process.env.PATH = folder + delimiter + process.env.PATH
else if (Number.parseInt(process.versions.node) < 24) {
  console.error(
    `There is no package of Node 24 for ${process.platform} ${process.arch}. Install Node 24, and run this again.`,
  )
  process.exit(1)
}

const [command, ...args] = process.argv.slice(2)
run(command, args, process.cwd())

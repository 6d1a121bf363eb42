// The three builds of a site that the real-site tests compare: safe, observed and original.
import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import pruneCss from 'unladen/css/vite'
import { build, createLogger } from 'vite'
import { cssCommand } from './command.mjs'

/** A warning of ours means that a sheet stayed whole, which would let a comparison pass for nothing. */
function refuseWarnings(warnings) {
  const ours = warnings.filter((warning) => warning.includes('[unladen:'))
  if (ours.length > 0) throw new Error(ours.join('\n'))
}

export async function viteBuild(outDir, config) {
  const warnings = []
  const note = (warning) => warnings.push(warning)
  const customLogger = { ...createLogger('silent'), warn: note, warnOnce: note }
  await build({ ...config, configFile: false, logLevel: 'warn', customLogger, build: { ...config.build, outDir } })
  refuseWarnings(warnings)
  return outDir
}

/** `configure()` gives a fresh Vite config, to which the pruner is added. */
export async function buildWithVite(out, configure, options = {}) {
  const buildOne = (name, pruner, config = configure()) =>
    viteBuild(join(out, name), { ...config, plugins: [...config.plugins, pruner] })
  // The second run reuses the visits of the first, and nothing from an earlier test run.
  const cache = join(out, 'cache')
  return {
    safe: await buildOne('safe', pruneCss({ ...options, cache })),
    observed: await buildOne('observed', pruneCss({ ...options, cache, evidence: 'observed' })),
    original: await buildOne('original'),
  }
}

export async function buildWithCommand(out, original) {
  async function buildOne(evidence) {
    const args = ['prune', original, '--out', join(out, evidence), '--evidence', evidence, '--no-cache', '--json']
    const { stdout } = await promisify(execFile)(process.execPath, [cssCommand, ...args])
    refuseWarnings(JSON.parse(stdout).warnings.map((warning) => `[unladen:css] ${warning}`))
    return join(out, evidence)
  }
  return { safe: await buildOne('safe'), observed: await buildOne('observed'), original }
}

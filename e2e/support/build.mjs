// The three builds of a site that the real-site tests compare: safe, observed and original.
import { execFile } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect } from '@playwright/test'
import pruneCss from 'unladen/css/vite'
import { build, createLogger } from 'vite'
import { cssCommand } from './command.mjs'

export async function viteBuild(outDir, config) {
  const warnings = []
  const note = (warning) => warnings.push(warning)
  const customLogger = { ...createLogger('silent'), warn: note, warnOnce: note }
  await build({ ...config, configFile: false, logLevel: 'warn', customLogger, build: { ...config.build, outDir } })
  // A warning of ours means that rules stayed for want of evidence, which would let a comparison pass for nothing.
  expect(warnings.filter((warning) => warning.includes('[unladen:'))).toEqual([])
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
  // The cache goes to the nearest node_modules, so the second run reuses the visits of the first and no others.
  mkdirSync(join(out, 'node_modules'))
  async function buildOne(evidence) {
    const args = ['prune', original, '--out', join(out, evidence), '--evidence', evidence, '--json']
    const { stdout } = await promisify(execFile)(process.execPath, [cssCommand, ...args], { cwd: out })
    expect(JSON.parse(stdout).warnings).toEqual([])
    return join(out, evidence)
  }
  return { safe: await buildOne('safe'), observed: await buildOne('observed'), original }
}

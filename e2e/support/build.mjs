// The builds of a site that the real-site tests compare: pruned in several ways, and original.
import { execFile } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect } from '@playwright/test'
import pruneCss from 'unladen/css/vite'
import { build, createLogger } from 'vite'
import { cssCommand } from '../../testing/command.mjs'
import { CONTROL, namesRuledOut, noteExplored } from './names-met.mjs'
import { expectOriginalsUntouched } from './stylesheets.mjs'

export async function viteBuild(outDir, config) {
  const warnings = []
  const note = (warning) => warnings.push(warning)
  const customLogger = { ...createLogger('silent'), warn: note, warnOnce: note }
  await build({ ...config, configFile: false, logLevel: 'warn', customLogger, build: { ...config.build, outDir } })
  // A warning of ours means that rules stayed for want of evidence, which would let a comparison pass for nothing.
  expect(warnings.filter((warning) => warning.includes('[unladen:'))).toEqual([])
  return outDir
}

/** Prunes in place, and adds nothing to a page. */
const PLAIN = { guard: false, inline: false }

/** The options of each build. `inlined` is the default. */
const WAYS = {
  safe: PLAIN,
  noBrowser: { ...PLAIN, browser: false },
  observed: { ...PLAIN, evidence: 'observed' },
  guarded: { inline: false },
  guardedObserved: { inline: false, evidence: 'observed' },
  inlined: {},
}

/** The ways that explore a site's pages, which takes far longer than all the others. */
export const EXPLORING = ['observed', 'guardedObserved']

const waysBut = (without) => Object.entries(WAYS).filter(([name]) => !without.includes(name))

const flagsOf = (options) =>
  Object.entries(options).flatMap(([name, value]) => {
    if (value === false) return `--no-${name}`
    return value === true ? `--${name}` : [`--${name}`, value]
  })

/** Builds in every way but those `without`. `configure()` gives a fresh Vite config, to which the pruner is added. */
export async function buildWithVite(out, configure, { without = [], ...options } = {}) {
  const buildOne = (name, pruner, config = configure()) =>
    viteBuild(join(out, name), { ...config, plugins: [...config.plugins, pruner] })
  // Later runs reuse the visits of the first, and nothing from an earlier test run.
  const cache = join(out, 'cache')
  const stopNoting = noteExplored(join(out, 'observed'))
  try {
    const builds = { original: await buildOne('original') }
    for (const [way, own] of waysBut(without)) {
      builds[way] = await buildOne(way, pruneCss({ ...options, ...own, cache }))
      if (own.guard !== false) expectOriginalsUntouched(builds.original, builds[way])
    }
    return builds
  } finally {
    stopNoting()
  }
}

export async function runCommand(cwd, args, nodeFlags = []) {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [...nodeFlags, cssCommand, 'prune', ...args, '--json'],
    { cwd },
  )
  const summary = JSON.parse(stdout)
  // The command cannot rename what a bundler has hashed, and says so.
  expect(summary.warnings.filter((warning) => !warning.includes('looks hashed'))).toEqual([])
  return summary
}

/** Builds in every way but those `without`. */
export async function buildWithCommand(out, original, { without = [] } = {}) {
  // The cache goes to the nearest node_modules, so later runs reuse the visits of the first and no others.
  mkdirSync(join(out, 'node_modules'))
  const noting = ['--import', new URL('note-explored.mjs', import.meta.url).href]
  const builds = { original }
  const bytes = {}
  for (const [way, options] of waysBut(without)) {
    builds[way] = join(out, way)
    const { sheets } = await runCommand(out, [original, '--out', builds[way], ...flagsOf(options)], noting)
    bytes[way] = sheets.reduce((sum, { bytesAfter }) => sum + bytesAfter, 0)
    if (options.guard !== false) expectOriginalsUntouched(original, builds[way])
  }
  if (builds.noBrowser) expect.soft(bytes.noBrowser / bytes.safe).toBeLessThanOrEqual(1.1)
  return builds
}

/** Call it after the walks. */
export async function expectNamesAllowed({ original }, flags = []) {
  const ruledOut = await namesRuledOut(original, (copy) =>
    runCommand(copy, [copy, '--no-cache', ...flagsOf(PLAIN), ...flags]),
  )
  expect(ruledOut).toEqual([CONTROL])
}

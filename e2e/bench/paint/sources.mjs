// The workspace that holds the benchmark's sites, site generators, fonts and libraries.
import { join } from 'node:path'
import { root, run } from '../../../scripts/run.mjs'

const WORKSPACE = 'e2e/bench/paint/sources'

export const sources = join(root, WORKSPACE)
export const sourcePackage = (name) => join(sources, 'node_modules', name)
export const installSources = () => run(process.execPath, ['scripts/setup.mjs', WORKSPACE])

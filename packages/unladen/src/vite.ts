import type { Plugin } from 'vite'
import { refuseNuxt } from '../../css/dist/frameworks/misplaced.js'
import { resolveOptions } from '../../css/dist/support/options.js'
import { type Options as LaterOptions, readOptions } from '../../later/dist/support/options.js'
import { suitePlugins } from './plugins/vite.ts'
import { splitOptions, type SuiteOptions } from './support/options.ts'

export type Options = SuiteOptions<LaterOptions>

/** Makes a site paint sooner: stops its scripts from blocking, prunes its CSS, and inlines what is critical. */
export default function unladen(options?: Options): Plugin[]
export default function unladen(options?: Options, nuxt?: unknown): Plugin[] {
  refuseNuxt(nuxt)
  const { later, css } = splitOptions(options)
  return suitePlugins(later && readOptions(later), css && resolveOptions(css))
}

import type { Plugin } from 'vite'
import { refuseNuxt } from './frameworks/misplaced.ts'
import { vitePlugins } from './frameworks/vite-plugins.ts'
import { type Options, resolveOptions } from './support/options.ts'

export type { Options, Scenario } from './support/options.ts'

/** Removes the CSS that a build's pages do not use. It does nothing in the dev server. */
export default function pruneCss(options?: Options): Plugin[]
export default function pruneCss(options?: Options, nuxt?: unknown): Plugin[] {
  refuseNuxt(nuxt)
  return vitePlugins(resolveOptions(options))
}

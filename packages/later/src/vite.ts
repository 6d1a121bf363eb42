import type { Plugin } from 'vite'
import { Summary } from './build/summary.ts'
import { type Options, readOptions } from './support/options.ts'
import { hostsPlugin } from './vite/hosts.ts'
import { workingPlugins } from './vite/plugins.ts'
import { summaryPlugin } from './vite/summary.ts'

export { loaderHashes } from './loader/text.ts'
export type { Bundle, Options } from './support/options.ts'

/** Makes a site's scripts async: each runs as soon as it, and what it needs, have arrived. */
export default function later(options: Options = {}): Plugin[] {
  const settings = readOptions(options)
  const summary = new Summary()
  return [hostsPlugin(settings), ...workingPlugins(settings, summary), summaryPlugin(summary)]
}

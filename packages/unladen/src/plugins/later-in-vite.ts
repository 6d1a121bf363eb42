// later's Vite plugins, which here step aside where they cannot work, unless the project counts on them.
import { UnladenError } from '#shared/support/messages'
import type { Plugin } from 'vite'
import { Summary } from '../../../later/dist/build/summary.js'
import { VIRTUAL_ID } from '../../../later/dist/server/manifest.js'
import type { Settings } from '../../../later/dist/support/options.js'
import { frameworkOf } from '../../../later/dist/vite/hosts.js'
import { workingPlugins } from '../../../later/dist/vite/plugins.js'
import { offersPages, summaryPlugin } from '../../../later/dist/vite/summary.js'
import { IgnoredMarks } from './ignored-marks.ts'
import { onlyIf } from './only-if.ts'

const OLDEST_VITE = '7.1.10'
const TOO_OLD = `\`later\` needs Vite ${OLDEST_VITE} or newer`
const COMMAND = 'run `unladen-later` on the built pages'

/** Before version 7, Vite does not tell its own. */
const isNewEnough = (version = '0'): boolean => version.localeCompare(OLDEST_VITE, 'en', { numeric: true }) >= 0

/** The first option that promises something which a page cannot do without. */
function optionInUse({ bundles, manifest, files, integrity, released }: Settings): string | undefined {
  const options = { bundles: bundles.length, manifest, files: files.length, integrity, released: released.length }
  return Object.entries(options).find(([, value]) => value)?.[0]
}

export function laterInVite(settings: Settings) {
  const summary = new Summary()
  const marks = new IgnoredMarks()
  let canRun = false

  const working = [marks.plugin, ...workingPlugins(settings, summary).map((one) => onlyIf(() => canRun, one))]

  const host: Plugin = {
    name: 'unladen:later:host',
    enforce: 'pre',
    configResolved: {
      order: 'pre',
      handler(config) {
        canRun = isNewEnough((this as typeof this | undefined)?.meta?.viteVersion)
        const option = optionInUse(settings)
        if (option && !canRun)
          throw new UnladenError(`${TOO_OLD}, for \`${option}\`. Update Vite, or remove the option.`)
        const [, framework] = frameworkOf(config) ?? []
        if (framework) marks.reason = `${framework} writes its pages itself. After each build, ${COMMAND}.`
        else if (!canRun) marks.reason = `${TOO_OLD}. Update Vite, or ${COMMAND}.`
        // The hook gets none of a framework's pages, and SvelteKit warns of every plugin that has it.
        if (framework) for (const plugin of working) delete plugin.transformIndexHtml
      },
    },
    resolveId: {
      filter: { id: new RegExp(`^${VIRTUAL_ID}$`) },
      handler(id) {
        if (id === VIRTUAL_ID && !canRun) throw new UnladenError(`${TOO_OLD}, for \`${id}\`. Update Vite.`)
      },
    },
  }

  // css prints the report with its own summary, which in a build of several environments comes at the very end.
  const printer = summaryPlugin(summary, (config) => config.builder !== undefined || offersPages(config))
  return {
    marks,
    takeReport: () => summary.take(),
    plugins: [host, ...working],
    /** Goes after css's plugins, and prints the report if they have not. */
    lastPlugin: onlyIf(() => canRun, { ...printer, enforce: 'post' }),
  }
}

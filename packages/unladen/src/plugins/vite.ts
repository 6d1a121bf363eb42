import { UnladenError } from '#shared/support/messages'
import type { Plugin } from 'vite'
import { vitePlugins } from '../../../css/dist/frameworks/vite-plugins.js'
import { run } from '../../../css/dist/pipeline/run.js'
import type { Runner } from '../../../css/dist/pipeline/runner.js'
import type { Site } from '../../../css/dist/site/site.js'
import type { Settings as CssSettings } from '../../../css/dist/support/options.js'
import type { BuildReport } from '../../../later/dist/build/summary.js'
import type { Settings as LaterSettings } from '../../../later/dist/support/options.js'
import { printerFor } from '../pipeline/summary.ts'
import { laterInVite } from './later-in-vite.ts'

function siteBefore(site: Site, { pagesBefore }: BuildReport): Site {
  const read = (path: string): Buffer | undefined => {
    const page = pagesBefore.get(path)?.()
    return page === undefined ? site.read(path) : Buffer.from(page)
  }
  return { ...site, read }
}

/** By the time that css runs, `later` has rewritten the bundle's pages. */
function runnerAfter({ marks, takeReport }: ReturnType<typeof laterInVite>): Runner {
  let report: BuildReport | undefined
  return {
    async run(site, settings, context) {
      marks.checkPages(site)
      report = takeReport()
      const before = report && siteBefore(site, report)
      const outcome = await run(site, settings, { ...context, before, mayRestore: true })
      report?.tally.takeBack(outcome.blockingPages?.keys())
      return outcome
    },
    printSummary: printerFor(() => report),
  }
}

/** Says what to write instead where the plugin is in a list that is not Vite's. */
function placePlugin(): Plugin {
  let isInVite = false
  const plugin: Plugin = {
    name: 'unladen',
    enforce: 'pre',
    configResolved() {
      isInVite = true
    },
    options: {
      order: 'pre',
      handler() {
        if (isInVite) return
        throw new UnladenError(
          "This is the plugin for Vite, but it runs without Vite, or among `rollupOptions`. Put it in Vite's own `plugins`, or use `unladen/later/rollup` and `unladen/css/rollup`.",
        )
      },
    },
  }
  const refuseAstro = () => {
    throw new UnladenError("This is the plugin for Vite. In Astro, import unladen from 'unladen/astro' instead.")
  }
  return Object.assign(plugin, { hooks: { 'astro:config:setup': refuseAstro } })
}

export function suitePlugins(laterSettings: LaterSettings | undefined, cssSettings: CssSettings | undefined): Plugin[] {
  const later = laterSettings && laterInVite({ ...laterSettings, onlyIfSooner: cssSettings !== undefined })
  const css = cssSettings ? vitePlugins(cssSettings, later && runnerAfter(later)) : []
  return [placePlugin(), ...(later ? [...later.plugins, ...css, later.lastPlugin] : css)]
}

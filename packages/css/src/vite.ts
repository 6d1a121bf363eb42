import type { Plugin, ResolvedConfig } from 'vite'
import { hashesIn } from './hosts/bundler/bundle.ts'
import { BuildNotes, IN_EVERY_BUILD, notingPlugins, sharedNotes } from './hosts/bundler/notes.ts'
import { type PageOffer, takeOffer } from './hosts/bundler/offer.ts'
import { applyToViteOutput, hasPage, viteSite } from './hosts/bundler/vite-bundle.ts'
import { type Framework, frameworkPlugin, recognize } from './hosts/frameworks/in-vite.ts'
import { ASTRO_LINE, NO_PAGES, refuseNuxt, refuseOldVite } from './hosts/frameworks/misplaced.ts'
import { type Project, pruneSite } from './hosts/prune-site.ts'
import { isPagePath, isScriptPath } from './site/site.ts'
import { prefixed } from './support/error.ts'
import { type Options, resolveOptions } from './support/options.ts'

export type { Options, Scenario } from './support/options.ts'

/** Removes the CSS that a build's pages do not use. It does nothing in the dev server. */
export default function pruneCss(options?: Options): Plugin[]
export default function pruneCss(options?: Options, nuxt?: unknown): Plugin[] {
  refuseNuxt(nuxt)
  const settings = resolveOptions(options)
  let config: ResolvedConfig
  let framework: Framework | undefined
  let ownNotes: BuildNotes
  const earlierOutputs: string[][] = []

  const notes = (): BuildNotes => (framework ? sharedNotes(settings, config.root) : ownNotes)
  const project = (): Project => {
    const { root, logger, logLevel = 'info' } = config
    return { settings, root, notes: notes(), printer: logger, showsProgress: logLevel === 'info' }
  }

  const main: Plugin = {
    ...IN_EVERY_BUILD,
    name: 'unladen:css',
    enforce: 'post',
    api: { unladenTakePages: (offer: PageOffer) => takeOffer(offer, config.base, project()) },

    configResolved(resolved) {
      config = resolved
      ownNotes = new BuildNotes(settings, resolved.root)
      framework = recognize(resolved, project)
    },

    buildStart() {
      refuseOldVite(this.meta)
      earlierOutputs.length = 0
    },

    generateBundle: {
      order: 'post',
      async handler({ assetFileNames, dir }, bundle, isWrite) {
        if (framework || config.plugins.some(({ api }) => api?.unladenOffersPages)) return
        // Vite 5 has no environments.
        const built = this.environment?.config ?? { ...config, consumer: config.build.ssr ? 'server' : 'client' }
        if (built.build.lib || built.consumer === 'server') {
          const kind = built.build.lib ? 'library' : 'server'
          return config.logger.info(prefixed(`This is a ${kind} build, which has no pages, so its CSS is left alone.`))
        }

        const twins = earlierOutputs.flat()
        const isLast = earlierOutputs.push(Object.keys(bundle)) >= [built.build.rollupOptions.output].flat().length
        if (!isLast && !Object.keys(bundle).some((path) => /\.(?:css|html?)$/i.test(path))) return

        const output = { bundle, hashes: hashesIn(bundle, assetFileNames), twins: twins.filter(isScriptPath) }
        const site = viteSite(output, built, settings)
        const isJudgeable = hasPage(bundle) || site.shared || settings.pages.length > 0 || site.files.some(isPagePath)
        if (!isJudgeable) return config.logger.warn(prefixed(NO_PAGES))
        await pruneSite(site, project(), ({ changes }) =>
          applyToViteOutput(output, site, changes, this, isWrite ? dir : undefined),
        )
      },
    },
  }

  // Astro would take these for integrations with nothing to do.
  Object.assign(main, { hooks: { 'astro:config:setup': () => console.warn(prefixed(ASTRO_LINE)) } })
  return [...notingPlugins(notes), frameworkPlugin(() => framework), main]
}

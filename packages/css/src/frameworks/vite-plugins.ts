import type { Plugin, ResolvedConfig } from 'vite'
import { AppBuild, endAppLast } from '../bundler/app-build.ts'
import { BuildNotes, IN_EVERY_BUILD, notingPlugins, sharedNotes } from '../bundler/notes.ts'
import { type PageOffer, takeOffer } from './offer.ts'
import { type Framework, frameworkPlugin, recognize } from './in-vite.ts'
import { ASTRO_LINE, refuseOldVite } from './misplaced.ts'
import { PlainVite } from './plain-vite.ts'
import type { Project } from './prune-site.ts'
import { virtualModulePlugin } from './virtual-module.ts'
import { prefixed } from '../support/error.ts'
import type { Runner } from '../pipeline/runner.ts'
import type { Settings } from '../support/options.ts'

export function vitePlugins(settings: Settings, runner?: Runner): Plugin[] {
  let config: ResolvedConfig
  let framework: Framework | undefined
  let ownNotes: BuildNotes

  const notes = (): BuildNotes => (framework ? sharedNotes(settings, config.root) : ownNotes)
  const project = (): Project => {
    const { root, logger, logLevel = 'info' } = config
    return { settings, runner, root, notes: notes(), printer: logger, showsProgress: logLevel === 'info' }
  }
  const app = new AppBuild()
  const plain = new PlainVite(app, project, () => config)

  const main: Plugin = {
    ...IN_EVERY_BUILD,
    name: 'unladen:css',
    enforce: 'post',
    api: { unladenTakePages: (offer: PageOffer) => takeOffer(offer, config.base, project()) },

    configResolved(resolved) {
      config = resolved
      ownNotes = new BuildNotes(settings, resolved.root)
      framework = recognize(resolved, project)
      if (!framework) endAppLast(resolved)
    },

    buildStart() {
      refuseOldVite(this.meta)
    },

    generateBundle: {
      order: 'post',
      async handler({ assetFileNames, dir }, bundle, isWrite) {
        if (framework || config.plugins.some(({ api }) => api?.unladenOffersPages)) return
        // Vite 5 has no environments.
        const built = this.environment?.config ?? { ...config, consumer: config.build.ssr ? 'server' : 'client' }
        const outDir = isWrite ? dir : undefined
        const environment = this.environment?.name
        await plain.take({ bundle, naming: assetFileNames, outDir, emitter: this, built, environment })
      },
    },
  }

  // Astro would take these for integrations with nothing to do.
  Object.assign(main, { hooks: { 'astro:config:setup': () => console.warn(prefixed(ASTRO_LINE)) } })
  const atEnd = async (): Promise<void> => (framework ? framework.appBuilt?.() : plain.finish())
  return [
    virtualModulePlugin(),
    ...notingPlugins(notes),
    frameworkPlugin(() => framework, project),
    main,
    ...app.plugins(atEnd),
  ]
}

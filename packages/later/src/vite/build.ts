import { resolve } from 'node:path'
import type { Plugin, ResolvedBuildOptions, ResolvedConfig } from 'vite'
import { type BuildContext, bundlerOf, dropEmptyEntry, EMPTY_ENTRY } from '../build/entries.ts'
import { type Finish, finishBuild } from '../build/finish.ts'
import { readImportMap } from '../build/import-map.ts'
import type { Summary } from '../build/summary.ts'
import { isFile, pathFrom } from '../files/locate.ts'
import { NOTE } from '../read/first-pass.ts'
import type { Bundler, Finder } from '../read/finder.ts'
import { readManifest, virtualModule } from '../server/manifest.ts'
import type { Settings } from '../support/options.ts'
import { findManifest, noteClientBuild } from './handover.ts'
import { builtUrl, notePage, expandEnv, projectOf, RESOLVED_VIRTUAL, warnerOf } from './project.ts'

export function buildPlugin(settings: Settings, finder: Finder, summary: Summary): Plugin {
  let config: ResolvedConfig
  const locations: Finish['locations'] = new Map()
  /** Other HTML in the output is an asset that some code imports, and is not ours to change. */
  const pages = new Set<string>()

  const bundler = (context: BuildContext): Bundler => ({
    ...bundlerOf(context),
    project: projectOf(config),
    warn: warnerOf(config),
    expand: expandEnv(config),
  })

  return {
    name: 'unladen:later:build',
    apply: 'build',
    configResolved(resolved) {
      config = resolved
    },

    // A back end has no index.html, which is Vite's default input.
    options(options) {
      const { input } = options
      const isDefault = input === resolve(config.root, 'index.html') && !isFile(input)
      const isEmpty = typeof input === 'object' && Object.keys(input).length === 0
      const isClient = this.environment.config.consumer === 'client'
      return isClient && settings.bundles.length > 0 && (isDefault || isEmpty)
        ? { ...options, input: EMPTY_ENTRY }
        : null
    },

    async buildStart() {
      if (this.environment.config.consumer !== 'client') return
      finder.list(settings.files, bundler(this))
      for (const bundle of settings.bundles) locations.set(bundle, await finder.forBundle(bundle, bundler(this)))
    },

    load: {
      filter: { id: RESOLVED_VIRTUAL },
      handler() {
        const names = settings.bundles.map(({ name }) => name)
        const nonce = config.html?.cspNonce
        if (names.length === 0 && !settings.manifest) return virtualModule({ bundles: {} }, { nonce })
        const path = settings.manifest ? resolve(config.root, settings.manifest) : findManifest(config)
        this.addWatchFile(path)
        return virtualModule(readManifest(path, names), { nonce })
      },
    },

    transformIndexHtml: {
      order: 'pre',
      handler(html, { filename }) {
        pages.add(pathFrom(config.root, filename))
        // In a build this hook runs inside `transform`, and has its context.
        return notePage(html, filename, config, finder, bundler(this as unknown as BuildContext))
      },
    },

    // After Vite's own hooks, which still change chunks; before those of `enforce: 'post'` plugins, such as css.
    generateBundle: {
      order: 'post',
      async handler({ format }, bundle) {
        const { consumer, build } = this.environment.config
        // A legacy plugin adds a second output, for browsers that cannot run the loader.
        if (consumer !== 'client' || String(format) === 'system') return
        dropEmptyEntry(bundle)
        const sheets = Object.values(bundle).filter((file) => file.type === 'asset' && file.names.includes('style.css'))
        await finishBuild({
          bundle,
          emitter: this,
          settings,
          locations,
          project: projectOf(config),
          urlOf: builtUrl(config),
          chunkKind: format === 'es' ? 'module' : 'classic',
          sharedCss: build.cssCodeSplit ? undefined : sheets[0]?.fileName,
          // A plugin may have moved a page since we saw it.
          isPage: (file, content) =>
            pages.has(file) || (typeof content === 'string' && !file.endsWith('.map') && content.includes(NOTE)),
          nonce: config.html?.cspNonce,
          warn: warnerOf(config),
          importMap: readImportMap(bundle[importMapName(build) ?? ''], config.base),
          shipments: finder.shipments,
          summary,
        })
      },
    },

    writeBundle({ dir }) {
      if (dir && this.environment.config.consumer === 'client' && locations.size > 0) noteClientBuild(config, dir)
    },
  }
}

function importMapName({ chunkImportMap, rolldownOptions }: ResolvedBuildOptions): string | undefined {
  const option = rolldownOptions?.experimental?.chunkImportMap
  if (!chunkImportMap && !option) return undefined
  return (typeof option === 'object' && option.fileName) || 'importmap.json'
}

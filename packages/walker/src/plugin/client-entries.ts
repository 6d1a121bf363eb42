import type { Plugin, ResolvedBuildOptions, Rollup } from 'vite'
import type { BuildState } from './build-state.ts'
import type { Links } from './head.ts'
import type { Settings } from './options.ts'
import { findModule } from './places.ts'

const placeholder = '\0unladen-walker-no-input'

/** Builds the `client` modules, and lets the client's build run without an HTML file or any other input. */
export function clientEntriesPlugin(settings: Settings, state: BuildState): Plugin {
  let references: string[] = []
  return {
    name: 'unladen:walker:client',
    apply: 'build',
    sharedDuringBuild: true,
    applyToEnvironment: ({ name }) => name === 'client',

    options(options) {
      const { config } = this.environment
      const named = config.build.rollupOptions.input ?? Reflect.get(config, 'input')
      if (named || typeof options.input !== 'string' || !options.input.endsWith('index.html')) return
      return { ...options, input: placeholder }
    },

    resolveId: (id) => (id === placeholder ? id : undefined),
    // A statement with an effect, or the bundler would warn of an empty chunk.
    load: (id) => (id === placeholder ? 'globalThis.unused = 0' : undefined),

    async buildStart() {
      references = []
      for (const path of settings.client) {
        const id = await findModule(this.environment, (each) => this.resolve(each), 'client', path)
        references.push(this.emitFile({ type: 'chunk', id, preserveSignature: false }))
      }
    },

    generateBundle: {
      order: 'pre',
      handler(_, bundle) {
        for (const [file, output] of Object.entries(bundle)) {
          if (output.type !== 'chunk' || output.facadeModuleId !== placeholder) continue
          delete bundle[file]
          delete bundle[`${file}.map`]
        }
        state.clientLinks = linksOf(
          bundle,
          references.map((reference) => this.getFileName(reference)),
        )
      },
    },

    writeBundle(_, bundle) {
      // Vite has dropped the chunks that held nothing but CSS by now, and has made any single stylesheet.
      const { styles, scripts, preloads } = state.clientLinks
      const single = !this.environment.config.build.cssCodeSplit && scripts.length > 0
      const isSingleSheet = (output: Rollup.OutputAsset | Rollup.OutputChunk) =>
        output.type === 'asset' && output.originalFileNames.includes('style.css')
      const exists = (file: string) => file in bundle
      state.clientLinks = {
        styles: single ? Object.keys(bundle).filter((file) => isSingleSheet(bundle[file]!)) : styles,
        scripts: scripts.filter(exists),
        preloads: preloads.filter(exists),
        importMap: importMapOf(this.environment.config.build, bundle),
      }
      state.clientOutput = Object.keys(bundle)
    },
  }
}

function importMapOf(build: ResolvedBuildOptions, bundle: Rollup.OutputBundle): string | undefined {
  const option = build.rolldownOptions?.experimental?.chunkImportMap
  if (!build.chunkImportMap && !option) return undefined
  const asset = bundle[(typeof option === 'object' && option.fileName) || 'importmap.json']
  return asset?.type === 'asset' ? String(Buffer.from(asset.source)) : undefined
}

function linksOf(bundle: Rollup.OutputBundle, scripts: string[]): Links {
  const chunks = new Set<string>()
  const styles = new Set<string>()
  const add = (file: string) => {
    const chunk = bundle[file]
    if (chunk?.type !== 'chunk' || chunks.has(file)) return
    chunks.add(file)
    chunk.imports.forEach(add)
    for (const sheet of chunk.viteMetadata?.importedCss ?? []) styles.add(sheet)
  }
  scripts.forEach(add)
  return { styles: [...styles], scripts, preloads: [...chunks].filter((file) => !scripts.includes(file)) }
}

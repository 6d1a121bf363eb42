import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { Plugin, PluginContext } from 'rollup'
import { bundlerOf, dropEmptyEntry, EMPTY_CODE, EMPTY_ENTRY } from './build/entries.ts'
import { type Finish, finishBuild } from './build/finish.ts'
import { Summary } from './build/summary.ts'
import { isFile, pathFrom } from './files/locate.ts'
import { decodePage } from './html/encoding.ts'
import { noteScripts } from './read/first-pass.ts'
import { type Bundler, Finder } from './read/finder.ts'
import { withEntryNames } from './rollup/entry-names.ts'
import { iifePlugin, isClassicOutput } from './rollup/iife.ts'
import { MANIFEST, readManifest, VIRTUAL_ID, virtualModule } from './server/manifest.ts'
import { LaterError, message, type Warn } from './support/messages.ts'
import { LIST, type Options as SharedOptions, readOptions, TEXT } from './support/options.ts'
import { urlOf } from './support/urls.ts'

export { loaderHashes } from './loader/text.ts'
export type { Bundle } from './support/options.ts'

export interface Options extends SharedOptions {
  /**
   * HTML files, from `root`, to write to the output with their scripts built. HTML that another plugin emits is
   * rewritten without being named here.
   * @default []
   */
  pages?: string[]
  /**
   * The folder that pages, bundles and URLs that begin with `/` are found from.
   * @default process.cwd()
   */
  root?: string
  /**
   * The URL of the output folder. With `./`, pages get relative URLs, and `later.json` gets them from `/`.
   * @default './'
   */
  base?: string
}

const warnerOf =
  (context: PluginContext): Warn =>
  (where, text) =>
    context.warn(message(where, text))

/** Makes a site's scripts async: each runs as soon as it, and what it needs, have arrived. */
export default function later(options: Options = {}): Plugin[] {
  const settings = readOptions(options, { pages: LIST, root: TEXT, base: TEXT })
  const { base = './' } = options
  const project = { root: resolve(options.root ?? '.'), publicDir: undefined, base }
  const finder = new Finder()
  const locations: Finish['locations'] = new Map()
  const pages = new Map<string, string | Uint8Array>()
  const modules = new Set<string>()
  /** One for each output, since they are written side by side. */
  const summaries = new Map<object, Summary>()
  let servesTags = false
  const addsScripts = () => locations.size > 0 || pages.size > 0

  async function readPage(given: string, bundler: Bundler) {
    const path = resolve(project.root, given)
    const file = pathFrom(project.root, path)
    if (!isFile(path)) throw new LaterError(path, 'This page does not exist. Correct the `pages` option.')
    if (file.startsWith('../')) throw new LaterError(path, 'This page is outside `root`. Set `root` to a folder above.')
    bundler.watch(path)
    const { text, encode } = decodePage(readFileSync(path))
    pages.set(file, encode(await noteScripts(text, { file, warn: bundler.warn, ...finder.forPage(file, bundler) })))
  }

  function print(output: object, context: PluginContext) {
    summaries.get(output)?.print((text) => context.info(message(undefined, text)))
    summaries.delete(output)
  }

  const plugin: Plugin = {
    name: 'unladen:later',

    async buildStart({ input }) {
      const { addModule, ...rest } = bundlerOf(this)
      let entries = Object.keys(input).length
      const bundler: Bundler = {
        ...rest,
        project,
        warn: warnerOf(this),
        addsAllModules: true,
        addModule(id, name) {
          entries++
          modules.add(id)
          return addModule(id, name)
        },
      }
      finder.list(settings.files, bundler)
      for (const bundle of settings.bundles) locations.set(bundle, await finder.forBundle(bundle, bundler))
      for (const page of options.pages ?? []) await readPage(page, bundler)
      if (entries === 0 && addsScripts()) addModule(EMPTY_ENTRY, undefined)
    },

    outputOptions: (output) => withEntryNames(output, modules),

    resolveId: {
      order: 'pre',
      handler: (id) => (id === VIRTUAL_ID ? `\0${id}` : id === EMPTY_ENTRY || finder.inlineModules.has(id) ? id : null),
    },

    load(id) {
      if (id !== `\0${VIRTUAL_ID}`) return id === EMPTY_ENTRY ? EMPTY_CODE : finder.inlineModules.get(id)
      const path = resolve(project.root, settings.manifest ?? `dist/${MANIFEST}`)
      servesTags = true
      this.addWatchFile(path)
      return virtualModule(readManifest(path, []), {})
    },

    generateBundle: {
      order: 'post',
      async handler(output, bundle, isWrite) {
        const classic = isClassicOutput(output)
        if (!classic && output.format !== 'es' && addsScripts()) {
          throw new LaterError(undefined, `A browser cannot run \`${output.format}\` output. Use \`es\` or \`iife\`.`)
        }
        const isPage = (file: string) => /\.html?$/i.test(file)
        if (!addsScripts() && !servesTags && settings.files.length === 0 && !Object.keys(bundle).some(isPage)) {
          const remedy =
            'Name HTML files in the `pages` option or scripts in `bundles`, or add a plugin that emits HTML.'
          this.warn(message(undefined, `This build has no page, so later() did nothing. ${remedy}`))
        }
        dropEmptyEntry(bundle)
        const summary = new Summary()
        summaries.set(output, summary)
        await finishBuild({
          bundle,
          emitter: this,
          settings,
          locations,
          pages,
          project,
          urlOf: (file, page) => urlOf(file, base, page),
          chunkKind: classic ? 'classic' : 'module',
          isPage,
          nonce: undefined,
          warn: warnerOf(this),
          shipments: finder.shipments,
          summary,
        })
        if (!isWrite) print(output, this)
      },
    },

    writeBundle: {
      order: 'post',
      sequential: true,
      handler(output) {
        summaries.get(output)?.writtenTo(output.dir ?? dirname(output.file!))
        print(output, this)
      },
    },
  }
  // Only Vite calls this hook. Under it, this plugin would see each page after its tags are gone.
  const configResolved = ({ logger }: { logger: { warn(text: string): void } }) =>
    logger.warn(message(undefined, 'This is the plugin for Rollup. Under Vite, import it from `unladen/later/vite`.'))
  return [Object.assign(plugin, { configResolved }), iifePlugin(addsScripts)]
}

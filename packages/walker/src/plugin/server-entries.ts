import { isAbsolute } from 'node:path'
import type { Plugin } from 'vite'
import { WalkerError } from '../support/errors.ts'
import type { BuildState } from './build-state.ts'
import { headTags } from './head.ts'
import type { Settings } from './options.ts'
import { findModule, isSheet, isWithin, libraries, ownFolder, ownModule, servedBase } from './places.ts'

/** `site.js` exports the site and needs nothing of Node. `index.js` starts a server, and `handler.js` is for one. */
export const serverInputs = {
  site: 'virtual:unladen/walker/site',
  index: 'virtual:unladen/walker/server',
  handler: 'virtual:unladen/walker/handler',
}

/** Modules whose content is known only after the server's code is final. */
export const lateFiles = {
  head: 'head.js',
  pageEditor: 'page-editor.js',
  scriptHashes: 'script-hashes.js',
  buildId: 'build-id.js',
}

const text = JSON.stringify
export const moduleOf = (value: unknown) => `export default ${text(value)}\n`
export const valueOf = (module: string) => JSON.parse(module.slice('export default '.length))

/** True of walker's modules, of its libraries, and of the helpers that a bundler adds for those in CommonJS. */
const isOwn = (id: string) =>
  isWithin(ownFolder, id) ||
  id.startsWith('\0virtual:unladen/walker/') ||
  libraries.some((name) => id.includes(`/node_modules/${name}/`)) ||
  /^\W?(?:rolldown[:/]runtime|commonjsHelpers)/.test(id)

/** Wraps the site's module in the entries of the server's build. */
export function serverEntriesPlugin(settings: Settings, state: BuildState): Plugin {
  let entryId: string | undefined
  return {
    name: 'unladen:walker:server',
    apply: 'build',
    sharedDuringBuild: true,
    applyToEnvironment: ({ name }) => name === 'ssr',

    resolveId: {
      order: 'pre',
      handler(id, importer) {
        if (Object.values(serverInputs).includes(id)) return `\0${id}`
        // From the others, site.js is left a plain import: all of the site's code then stays in site.js.
        if (importer?.startsWith('\0virtual:unladen/walker/') && id.startsWith('./')) return { id, external: true }
      },
    },

    async load(id) {
      if (id === `\0${serverInputs.index}`) {
        return `import site from './site.js'
          import { serve } from ${ownModule('server/serve.js')}
          serve(site, import.meta.url)`
      }
      if (id === `\0${serverInputs.handler}`) {
        return `import site from './site.js'
          import { embed } from ${ownModule('server/embed.js')}
          export const handler = embed(site, import.meta.url)`
      }
      if (id !== `\0${serverInputs.site}`) return
      entryId = await findModule(this.environment, (each) => this.resolve(each), 'entry', settings.entry)
      const entry = text(entryId)
      const base = text(servedBase(this.environment.config.base))
      return `import head from './${lateFiles.head}'
        import pageEditor from './${lateFiles.pageEditor}'
        import scriptHashes from './${lateFiles.scriptHashes}'
        import buildId from './${lateFiles.buildId}'
        import { host } from ${ownModule('site/definition.js')}
        import site from ${entry}
        export * from ${entry}
        host(site, ${text(settings.entry)}, { base: ${base}, head, pageEditor, scriptHashes, buildId })
        export default site`
    },

    moduleParsed({ id, exports }) {
      if (id === entryId && exports && !exports.includes('default')) {
        throw new WalkerError(`${settings.entry}: there is no default export. Add \`export default site\`.`)
      }
    },

    // Here and not at the end, so that a file which breaks the build is watched for its repair.
    transform: {
      order: 'pre',
      handler(_, id) {
        if (isAbsolute(id) && !id.includes('/node_modules/')) state.serverSources.add(id.replace(/\?.*/, ''))
      },
    },

    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const outputs = Object.values(bundle)
        const chunks = outputs.filter((output) => output.type === 'chunk')
        const assets = outputs.filter((output) => output.type === 'asset')
        const sheet = assets
          .filter((asset) => asset.originalFileNames.includes('style.css'))
          .map((each) => each.fileName)
        state.serverSheets = new Set(chunks.flatMap(({ moduleIds }) => moduleIds.filter(isSheet)))
        const imported = chunks.flatMap((chunk) => [...(chunk.viteMetadata?.importedAssets ?? [])])
        state.serverAssets = [...new Set([...sheet, ...imported])].filter((file) => file in bundle)
        // The strings of a chunk that is all walker's would be taken for the site's, and keep styles for nothing.
        state.serverScripts = chunks.filter(({ moduleIds }) => !moduleIds.every(isOwn)).map((chunk) => chunk.fileName)

        const links = { ...state.clientLinks, styles: [...new Set([...sheet, ...state.clientLinks.styles])] }
        const head = headTags(this.environment.getTopLevelConfig(), links)
        const emit = (fileName: string, value: unknown) =>
          this.emitFile({ type: 'asset', fileName, source: moduleOf(value) })
        emit(lateFiles.head, head)
        emit(lateFiles.pageEditor, undefined)
        emit(lateFiles.scriptHashes, [])
        emit(lateFiles.buildId, '')
        // The folder is then ES modules wherever it is copied to.
        this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "module" }\n' })
      },
    },
  }
}

import { join } from 'node:path'
import type { Plugin } from 'vite'
import { EMPTY_CODE, EMPTY_ENTRY } from './build/entries.ts'
import { Finder, INLINE_ID } from './read/finder.ts'
import { VIRTUAL_ID } from './server/manifest.ts'
import { LaterError } from './support/messages.ts'
import { type Options, readOptions } from './support/options.ts'
import { buildPlugins } from './vite/build.ts'
import { devPlugins } from './vite/dev.ts'

export { loaderHashes } from './loader/text.ts'
export type { Bundle, Options } from './support/options.ts'

const OWN_IDS = [new RegExp(`^(?:${VIRTUAL_ID}|${EMPTY_ENTRY})$`), INLINE_ID]

/** Makes a site's scripts async: each runs as soon as it, and what it needs, have arrived. */
export default function later(options: Options = {}): Plugin[] {
  const settings = readOptions(options)
  const finder = new Finder()

  const modules: Plugin = {
    name: 'unladen:later',
    enforce: 'pre',
    resolveId: {
      filter: { id: OWN_IDS },
      handler(id, importer, { scan }: { scan?: boolean; isEntry: boolean }) {
        const { root, consumer } = this.environment.config
        if (id === VIRTUAL_ID) {
          if (consumer === 'server' || scan) return `\0${id}`
          throw new LaterError(importer, `\`${id}\` is for server code. In a page, use the global \`later\`.`)
        }
        if (id === EMPTY_ENTRY) return id
        // In dev an inline module is asked for by its URL.
        const forms = [id, join(root, id).replaceAll('\\', '/'), id.replace(/^\/@fs/, '')]
        return forms.find((form) => finder.inlineModules.has(form))
      },
    },
    load: {
      filter: { id: OWN_IDS },
      handler: (id) => (id === EMPTY_ENTRY ? EMPTY_CODE : finder.inlineModules.get(id)),
    },
  }
  return [modules, ...buildPlugins(settings, finder), ...devPlugins(settings, finder)]
}

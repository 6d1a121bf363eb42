import { join } from 'node:path'
import type { Plugin } from 'vite'
import { EMPTY_CODE, EMPTY_ENTRY } from '../build/entries.ts'
import type { Summary } from '../build/summary.ts'
import { Finder, INLINE_ID } from '../read/finder.ts'
import { VIRTUAL_ID } from '../server/manifest.ts'
import { LaterError } from '../support/messages.ts'
import type { Settings } from '../support/options.ts'
import { buildPlugin } from './build.ts'
import { devPlugins } from './dev.ts'

const OWN_IDS = [new RegExp(`^(?:${VIRTUAL_ID}|${EMPTY_ENTRY})$`), INLINE_ID]

/** The plugins that do the work, in dev and in a build. */
export function workingPlugins(settings: Settings, summary: Summary): Plugin[] {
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
  return [modules, buildPlugin(settings, finder, summary), ...devPlugins(settings, finder)]
}

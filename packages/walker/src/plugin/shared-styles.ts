// A stylesheet that both the server and the client import belongs in the site's stylesheet alone. A second copy would
// come later, and win over the rules that the server has put after it.
import type { Plugin, Rollup } from 'vite'
import type { BuildState } from './build-state.ts'
import { isSheet } from './places.ts'

/** Has the next build of the client leave out what the server has too. False if the last one already did. */
export function updateOmittedSheets(state: BuildState): boolean {
  const shared = [...state.clientSheets].filter((id) => state.serverSheets.has(id))
  const before = state.omittedSheets
  state.omittedSheets = new Set(shared)
  return shared.length !== before.size || shared.some((id) => !before.has(id))
}

export function sharedStylesPlugin(state: BuildState): Plugin {
  let inputs: string[] = []
  const plugin: Plugin = {
    name: 'unladen:walker:shared-styles',
    apply: 'build',
    sharedDuringBuild: true,
    applyToEnvironment: ({ name }) => name === 'client',

    async buildStart({ input }) {
      const resolved = await Promise.all(
        Object.values(input).map((path) => this.resolve(path, undefined, { isEntry: true })),
      )
      inputs = resolved.flatMap((each) => each?.id ?? [])
    },

    // After Vite has compiled the stylesheet and before it bundles it, so that a CSS module keeps its exports.
    transform: (_, id) => (state.omittedSheets.has(id) ? { code: '', map: { mappings: '' } } : undefined),

    buildEnd() {
      // An HTML file or another input of the config is no page of the site, and does not get its stylesheet.
      const ofOtherPages = importedBy(this, inputs)
      state.clientSheets = new Set([...this.getModuleIds()].filter((id) => isSheet(id) && !ofOtherPages.has(id)))
    },
  }
  // Rollup's watcher would keep the result of the last build. Rolldown has no such hook.
  return Object.assign(plugin, { shouldTransformCachedModule: ({ id }: { id: string }) => isSheet(id) || null })
}

function importedBy(context: Rollup.PluginContext, entries: string[]): Set<string> {
  const found = new Set(entries)
  for (const id of found) {
    const { importedIds = [], dynamicallyImportedIds = [] } = context.getModuleInfo(id) ?? {}
    for (const imported of [...importedIds, ...dynamicallyImportedIds]) found.add(imported)
  }
  return found
}

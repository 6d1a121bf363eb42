import type { RunnableDevEnvironment, ViteDevServer } from 'vite'
import { WalkerError } from '../../support/errors.ts'
import { type Definition, host } from '../../site/definition.ts'
import type { Settings } from '../options.ts'
import { findModule, servedBase } from '../places.ts'
import { projectTags, viteTags } from './head.ts'

export interface LoadedSite {
  site: Definition
  /** The part of the head that connects a page to the dev server. */
  viteTags: string
  /** The project's folder. */
  root: string
}

/** Makes the function that gives the site as its files are now. */
export function siteLoader(server: ViteDevServer, settings: Settings): () => Promise<LoadedSite> {
  async function load(): Promise<LoadedSite> {
    const { client, ssr } = server.environments
    if (!ssr || !('runner' in ssr)) {
      throw new WalkerError('The `ssr` environment cannot run modules. Remove the plugin that replaces it.')
    }
    const find = (environment: typeof client, option: string, path: string) =>
      findModule(environment, (id) => environment.pluginContainer.resolveId(id), option, path)
    const entryId = await find(ssr, 'entry', settings.entry)
    const clientIds = await Promise.all(settings.client.map((path) => find(client, 'client', path)))

    // Modules add views to a site that another module made. If only the changed one ran again, each of its
    // views would be there twice. So when any has changed, which invalidates the entry, all run again.
    const { runner } = ssr as RunnableDevEnvironment
    if (!ssr.moduleGraph.getModuleById(entryId)?.transformResult) runner.clearCache()
    const module = await runner.import(entryId)

    const tags = await viteTags(server)
    const head = tags + (await projectTags(server, entryId, clientIds))
    const { base, root } = server.config
    return { site: host(module.default, settings.entry, servedBase(base), head), viteTags: tags, root }
  }

  // One at a time, or a second request would clear the modules that the first is still running.
  let last: Promise<unknown> = Promise.resolve()
  return () => (last = last.then(load, load)) as Promise<LoadedSite>
}

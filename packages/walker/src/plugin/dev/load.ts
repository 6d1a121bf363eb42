import type { RunnableDevEnvironment, ViteDevServer } from 'vite'
import { WalkerError } from '../../support/errors.ts'
import { UnderWay } from '../../server/under-way.ts'
import { close, type Definition, definitionOf, host } from '../../site/definition.ts'
import { HeadTags } from '../../site/head-tags.ts'
import { cleanUp } from '../clean-up.ts'
import type { Settings } from '../options.ts'
import { findModule, servedBase } from '../places.ts'
import { devLoaderHashes, hashesInTags } from '../script-hashes.ts'
import { bundleStyles } from './bundle-styles.ts'
import { projectTags, viteTags } from './head.ts'

export interface LoadedSite {
  site: Definition
  /** The part of the head that connects a page to the dev server. */
  viteTags: HeadTags
  /** The project's folder. */
  root: string
  underWay: UnderWay
}

export interface SiteLoader {
  /** Gives the site as its files are now. */
  load(): Promise<LoadedSite>
  close(): Promise<void>
}

export function siteLoader(server: ViteDevServer, settings: Settings): SiteLoader {
  const underWay = new UnderWay()
  let current: Definition | undefined
  let version = Date.now()

  async function retire(): Promise<void> {
    const site = current
    current = undefined
    if (site?.cleanUps.length) await cleanUp(() => close(site), underWay, server.config.logger)
  }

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
    if (!ssr.moduleGraph.getModuleById(entryId)?.transformResult) {
      // First, since the new site may want the port or the lock that the old one holds.
      await retire()
      runner.clearCache()
      version++
    }
    const module = await runner.import(entryId)
    current = definitionOf(module.default, `${settings.entry}: the default export`)

    const tags = await viteTags(server)
    const head = tags + (await projectTags(server, entryId, clientIds))
    const { base, root } = server.config
    const site = host(module.default, settings.entry, {
      base: servedBase(base),
      head,
      pageEditor: bundleStyles(server),
      scriptHashes: [...hashesInTags(tags), ...(await devLoaderHashes(server))],
      buildId: version.toString(36),
    })
    return { site, viteTags: new HeadTags(tags), root, underWay }
  }

  // One at a time, or a second request would clear the modules that the first is still running.
  let last: Promise<unknown> = Promise.resolve()
  const inTurn = <T>(work: () => Promise<T>) => (last = last.then(work, work)) as Promise<T>
  return { load: () => inTurn(load), close: () => inTurn(retire) }
}

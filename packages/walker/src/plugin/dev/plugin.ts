import type { EnvironmentModuleNode, Plugin } from 'vite'
import { checkContinue } from '../../server/continue.ts'
import { logUnhandledRejections } from '../../server/rejections.ts'
import { bodyLimitOf } from '../../site/definition.ts'
import { ignore } from '../../support/awaitable.ts'
import type { Settings } from '../options.ts'
import { isSheet } from '../places.ts'
import { isVitest } from '../vitest.ts'
import { addEntrance, addExit } from './embedding.ts'
import { FolderWatcher } from './folders.ts'
import { siteLoader } from './load.ts'
import { devHandler } from './middleware.ts'
import { isProxied, publicIndexOf, routeOf } from './routing.ts'

/** Serves the site from Vite's dev server, and reloads the browser when server code changes. */
export function devPlugin(settings: Settings): Plugin {
  // By environment, because at a restart the new server is set up before the old one is closed.
  const endings = new WeakMap<object, () => Promise<void>>()
  return {
    name: 'unladen:walker:dev',
    apply: 'serve',

    configureServer: {
      // After the middleware of other plugins, and before Vite's own.
      order: 'post',
      handler(server) {
        const { config, httpServer } = server
        if (isVitest(config)) return
        const loader = siteLoader(server, settings)
        const folders = new FolderWatcher(server)
        const handle = devHandler(server, loader, folders)
        const stopLogging = logUnhandledRejections()
        endings.set(server.environments.client, () =>
          loader.close().finally(() => {
            folders.close()
            stopLogging()
          }),
        )

        httpServer?.on('checkContinue', async (req, res) => {
          const loaded = isProxied(config.server.proxy, req.url!) ? undefined : await loader.load().catch(ignore)
          checkContinue(httpServer, req, res, loaded ? bodyLimitOf(loaded.site) : Infinity)
        })
        if (config.server.middlewareMode) addEntrance(server)
        server.middlewares.use((req, res, next) => {
          const index = publicIndexOf(req, config)
          if (index) {
            const instead = () => {
              if (index.isRedirect) return void res.writeHead(308, { location: index.url }).end()
              req.url = index.url
              next()
            }
            return index.goesFirst ? instead() : handle(req, res, next, instead)
          }
          const route = routeOf(req, config, (file) => folders.holds(file))
          if (route === 'vite') next()
          else handle(req, res, next, route === 'either' ? next : undefined)
        })
        return () => {
          server.middlewares.use((req, res, next) => handle(req, res, next))
          if (config.server.middlewareMode) addExit(server)
        }
      },
    },

    async closeBundle() {
      await endings.get(this.environment)?.()
    },

    hotUpdate: {
      order: 'post',
      handler({ modules, server }) {
        if (this.environment.name !== 'ssr' || modules.length === 0) return
        const { client } = server.environments
        // What the browser has loaded as well is left to its own HMR.
        const isServerOnly = ({ id, importers }: EnvironmentModuleNode) =>
          id ? !client.moduleGraph.getModuleById(id) : [...importers].some((importer) => !isSheet(importer.id ?? ''))
        for (const module of modules) this.environment.moduleGraph.invalidateModule(module)
        if (modules.some(isServerOnly)) client.hot.send({ type: 'full-reload' })
        // The next request runs the site again, so the runner need not.
        return []
      },
    },
  }
}

import type { EnvironmentModuleNode, Plugin } from 'vite'
import type { Settings } from '../options.ts'
import { isSheet } from './head.ts'
import { devHandler } from './middleware.ts'
import { routeOf } from './routing.ts'

/** Serves the site from Vite's dev server, and reloads the browser when server code changes. */
export function devPlugin(settings: Settings): Plugin {
  return {
    name: 'unladen:walker:dev',
    apply: 'serve',

    configureServer: {
      // After the middleware of other plugins, and before Vite's own.
      order: 'post',
      handler(server) {
        const handle = devHandler(server, settings)
        server.middlewares.use((req, res, next) => {
          const route = routeOf(req, server.config)
          if (route === 'vite') next()
          else handle(req, res, next, route === 'either')
        })
        return () => void server.middlewares.use((req, res, next) => handle(req, res, next))
      },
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

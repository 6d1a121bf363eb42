import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { UnladenError } from '../../support/error.ts'
import { forgetNotes } from '../bundler/notes.ts'
import { guarded } from '../server/guard.ts'
import type { Opened } from '../server/process.ts'
import { colonRoute, joinPaths } from '../server/routes.ts'
import { pruneBuild } from './build.ts'
import { importFile, openerIn, type Recognizer } from './framework.ts'

interface RouteEntry {
  id: string
  parentId?: string
  path?: string
  index?: boolean
  module?: { default?: unknown }
}

interface Context {
  buildManifest?: { serverBundles?: object } | null
  reactRouterConfig: {
    basename: string
    buildDirectory: string
    serverModuleFormat: string
    routes: Record<string, RouteEntry>
  }
}

const GUARD_SERVER = `const unguardedEntry = entry.module
entry.module = { ...unguardedEntry, default: async (...args) => ${guarded('await unguardedEntry.default(...args)')} }`

/** React Router prerenders as its server's build is written, and then deletes that build if `ssr` is off. */
export const reactRouter: Recognizer = (config, project) => {
  const context = (config as { __reactRouterPluginContext?: Context }).__reactRouterPluginContext
  if (!context) return undefined
  const { basename, buildDirectory, serverModuleFormat, routes } = context.reactRouterConfig
  return {
    guardCode(id) {
      if (!project().settings.guard || !id.startsWith('\0virtual:react-router/server-build')) return undefined
      if (serverModuleFormat !== 'cjs') return GUARD_SERVER
      throw new UnladenError("Option `guard` needs a server of ES modules. Take `serverModuleFormat: 'cjs'` out.")
    },

    async serverWritten({ dir, bundle }) {
      const ours = project()
      const entry = Object.values(bundle).find(({ isEntry, exports }) => isEntry && exports?.includes('routes'))
      const servers = Object.keys(context.buildManifest?.serverBundles ?? {}).length
      if (++ours.notes.serversWritten < servers) return
      forgetNotes(config.root)

      const client = resolve(buildDirectory, 'client')
      const base = config.base.startsWith('/') ? config.base : '/'
      const folder = servers > 0 ? resolve(buildDirectory, 'server') : dir
      // A server that is split, or wrapped in the user's own, has no one handler to ask.
      const opener =
        entry && servers <= 1
          ? openerIn('react-router', { file: join(dir, entry.fileName), root: config.root })
          : undefined
      await pruneBuild(
        {
          // Pages are prerendered to their whole path, whereas the other files are served under the base.
          folders: base === '/' ? [client] : [client, join(client, base)],
          base,
          ownScripts: /(?:^|\/)manifest-([\da-f]{8})\.js$/,
          // The manifest's hash is also its version, by which browsers cache what the server tells of routes.
          hasBareHashes: true,
          payloads: /\.data$/,
          server: existsSync(folder)
            ? { folder, isDeployed: true, opener, routes: opener ? [] : pageRoutes(routes, basename, () => true) }
            : undefined,
        },
        ours,
      )
    },
  }
}

function pageRoutes(routes: Record<string, RouteEntry>, basename: string, isPage: (route: RouteEntry) => boolean) {
  const patternOf = (route?: RouteEntry): string =>
    route?.path?.startsWith('/') || !route
      ? (route?.path ?? '')
      : joinPaths(patternOf(routes[route.parentId ?? '']), route.path ?? '')
  return Object.values(routes)
    .filter((route) => (route.index || route.path) && isPage(route))
    .map((route) => colonRoute(basename, patternOf(route).replace(/(?<=.)\/$/, '')))
}

export async function open({ file, root }: { file: string; root: string }): Promise<Opened> {
  const imported = await importFile(file)
  const build = imported.routes ? imported : imported.default
  // The server's own copy: React Router has one build for `import` and another for `require`.
  const required = createRequire(join(root, 'package.json')).resolve('react-router')
  const asModule = required.replace(/\.js$/, '.mjs')
  const { createRequestHandler } = await importFile(existsSync(asModule) ? asModule : required)
  const handle = createRequestHandler(build, 'production')
  return {
    fetch: (request) => handle(request),
    // A route with no component is no page, and may do something when it is asked.
    routes: pageRoutes(build.routes, build.basename, ({ module }) => module?.default !== undefined),
  }
}

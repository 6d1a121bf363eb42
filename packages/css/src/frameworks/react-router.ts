import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { UnladenError } from '../support/error.ts'
import { endAppBefore } from '../bundler/app-build.ts'
import { forgetNotes } from '../bundler/notes.ts'
import { optimized } from '../server/optimizer.ts'
import type { Opened } from '../server/process.ts'
import { colonRoute, joinPaths } from '../server/routes.ts'
import { pruneBuild } from './build.ts'
import { editsResponses, importFile, openerIn, pluginNamed, type Recognizer, type ServerOutput } from './framework.ts'
import { versionOf } from './versions.ts'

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
    ssr: boolean | string
    future?: { unstable_previewServerPrerendering?: boolean }
  }
}

const BUILD_END = 'react-router-build-end'

const OPTIMIZE_ENTRY = `const originalEntry = entry.module
entry.module = {
  ...originalEntry,
  default: async (request, ...rest) => ${optimized('await originalEntry.default(request, ...rest)', 'request')},
}`

/**
 * Version 7 prerenders as its server's build is written, and then deletes that build if `ssr` is off. Version 8
 * prerenders once all environments are built, and then calls the user's `buildEnd`, in which presets pack the output.
 */
export const reactRouter: Recognizer = (config, project) => {
  const context = (config as { __reactRouterPluginContext?: Context }).__reactRouterPluginContext
  const isInUse = pluginNamed(config, 'react-router') ?? pluginNamed(config, 'react-router/rsc')
  if (!context) return isInUse && { name: 'React Router' }
  const { basename, buildDirectory, serverModuleFormat, routes, ssr, future } = context.reactRouterConfig
  const major = Number.parseInt(versionOf('React Router', config.root) ?? '')
  const prerendersLast =
    major >= 8 || pluginNamed(config, BUILD_END)?.buildApp || future?.unstable_previewServerPrerendering
  if (prerendersLast) endAppBefore(config, BUILD_END)
  const countServers = (): number => Object.keys(context.buildManifest?.serverBundles ?? {}).length
  let written: ServerOutput | undefined

  async function prune(): Promise<void> {
    if (!written) return
    const { dir, bundle } = written
    const ours = project()
    forgetNotes(config.root)
    const entry = Object.values(bundle).find(({ isEntry, exports }) => isEntry && exports?.includes('routes'))
    const client = prerendersLast
      ? resolve(config.root, config.environments['client']?.build.outDir ?? join(buildDirectory, 'client'))
      : resolve(buildDirectory, 'client')
    const base = config.base.startsWith('/') ? config.base : '/'
    const folder = countServers() > 0 ? resolve(buildDirectory, 'server') : dir
    // A server that is split, or wrapped in the user's own, has no one handler to ask.
    const opener =
      entry && countServers() <= 1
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
          ? {
              folder,
              isDeployed: ssr !== false,
              opener,
              routes: opener ? [] : pageRoutes(routes, basename, () => true),
            }
          : undefined,
      },
      ours,
    )
  }

  return {
    name: 'React Router',
    serverCode(id) {
      if (!editsResponses(project().settings) || !id.startsWith('\0virtual:react-router/server-build')) return undefined
      if (serverModuleFormat !== 'cjs') return OPTIMIZE_ENTRY
      if (!project().settings.isGuardAsked) return undefined
      throw new UnladenError("Option `guard` needs a server of ES modules. Take `serverModuleFormat: 'cjs'` out.")
    },
    async serverWritten(output) {
      written = output
      if (!prerendersLast && ++project().notes.serversWritten >= countServers()) await prune()
    },
    appBuilt: prerendersLast ? prune : undefined,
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

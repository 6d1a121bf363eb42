import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { Plugin } from 'vite'
import type { Outcome } from '../pipeline/outcome.ts'
import type { Printer } from '../report/terminal.ts'
import type { Site } from '../site/site.ts'
import type { Settings } from '../support/options.ts'
import { BuildNotes, notingPlugins } from '../bundler/notes.ts'
import { guarded } from '../server/guard.ts'
import type { Opened } from '../server/process.ts'
import { joinPaths } from '../server/routes.ts'
import { type RouteHeaders, settingsUnder, updatePolicies } from './astro-headers.ts'
import { pruneBuild } from './build.ts'
import { importFile, openerIn } from './framework.ts'
import type { BuiltServer } from './server-side.ts'
import { expectPruning } from './versions.ts'

// The parts of Astro's types that we use. It is not among our dependencies.
interface Config {
  root: URL
  base: string
  outDir: URL
  build: { client: URL; server: URL; serverEntry: string }
  adapter?: { name: string }
  integrations: { name: string; hooks: { 'astro:build:done'?(options: Done): unknown } }[]
}
interface Setup {
  command: string
  config: Config
  updateConfig(config: object): unknown
  addMiddleware(middleware: { order: 'pre'; entrypoint: string }): void
}
interface Done {
  dir: URL
  logger: Printer & { fork(label: string): Printer }
}
interface Generated {
  routeToHeaders?: RouteHeaders
  /** Its name in version 5. */
  experimentalRouteToHeaders?: RouteHeaders
}
interface AstroRoute {
  type: string
  origin: string
  pattern: string
  pathname?: string
  isPrerendered: boolean
}

const NODE_ADAPTER = '@astrojs/node'
const MIDDLEWARE = 'virtual:unladen/css/middleware'

const middleware: Plugin = {
  name: 'unladen:css:middleware',
  resolveId: (id) => (id === MIDDLEWARE ? `\0${id}` : undefined),
  load: (id) =>
    id === `\0${MIDDLEWARE}` ? `export const onRequest = async (_, next) => ${guarded('await next()')}` : undefined,
}

export function astroHooks(settings: Settings) {
  let config: Config
  let notes: BuildNotes
  let routes: AstroRoute[] = []
  let headers: RouteHeaders = new Map()
  let isPruned = false

  async function prune(done: Done): Promise<void> {
    if (isPruned) return
    isPruned = true
    const { dir, logger } = done
    let hasNewHeaders = false
    const beforeWriting = async (site: Site, outcome: Outcome): Promise<void> => {
      hasNewHeaders = await updatePolicies(headers, site, outcome)
    }
    // Astro puts the label in front of each message.
    const own = logger.fork('unladen:css')
    const bare = (message: string): string => message.replace('[unladen:css] ', '')
    const printer = { info: (text: string) => own.info(bare(text)), warn: (text: string) => own.warn(bare(text)) }
    await pruneBuild(
      { folders: [fileURLToPath(dir)], base: config.base, server: serverOf(config, routes), beforeWriting },
      {
        settings: settingsUnder(headers, settings, printer),
        root: fileURLToPath(config.root),
        notes,
        printer,
        showsProgress: true,
      },
    )
    // The Node adapter has written the headers to a file already, which is all that its hook does.
    const node = config.integrations.find(({ name }) => name === NODE_ADAPTER)
    if (hasNewHeaders) await node?.hooks['astro:build:done']?.(done)
  }

  return {
    'astro:config:setup'({ command, config: { root }, updateConfig, addMiddleware }: Setup) {
      if (command !== 'build') return
      isPruned = false
      notes = new BuildNotes(settings, fileURLToPath(root))
      expectPruning('Astro', fileURLToPath(root), notes)
      updateConfig({ vite: { plugins: [...notingPlugins(() => notes), middleware] } })
      if (settings.guard) addMiddleware({ order: 'pre', entrypoint: MIDDLEWARE })
    },

    'astro:routes:resolved': (resolved: { routes: AstroRoute[] }) => void (routes = resolved.routes),

    'astro:config:done'(done: { config: Config }) {
      config = done.config
      // An adapter's hook is called first, and those for a platform pack the output in it.
      const adapter = config.integrations.find(({ name }) => name === config.adapter?.name && name !== NODE_ADAPTER)
      const pack = adapter?.hooks['astro:build:done']
      if (!adapter || !pack) return
      adapter.hooks['astro:build:done'] = (options) => prune(options).then(() => pack(options))
    },

    // Adapters keep this map, and read it when the build is done.
    'astro:build:generated'(generated: Generated) {
      headers = generated.routeToHeaders ?? generated.experimentalRouteToHeaders ?? new Map()
    },

    'astro:build:done': prune,
  }
}

function serverOf({ adapter, base, build }: Config, routes: AstroRoute[]): BuiltServer | undefined {
  const entry = new URL(build.serverEntry, build.server)
  if (!adapter || !existsSync(entry)) return undefined
  return {
    folder: fileURLToPath(build.server),
    isDeployed: true,
    // The manifest is a file of its own in version 5, and part of the entry in 7.
    inlined: { files: /\.m?js$/, before: /"type":\s*"inline",\s*"content":\s*$/ },
    opener: adapter.name === NODE_ADAPTER ? openerIn('astro', fileURLToPath(entry)) : undefined,
    routes: routes
      .filter(({ type, origin, isPrerendered }) => type === 'page' && origin !== 'internal' && !isPrerendered)
      // The page for errors answers 500 when all is well.
      .map(({ pattern, pathname }) => ({
        pattern,
        path: pathname && pathname !== '/500' ? joinPaths(base, pathname) : undefined,
      })),
  }
}

export async function open(entry: string): Promise<Opened> {
  process.env.ASTRO_NODE_AUTOSTART = 'disabled'
  const { handler } = await importFile(entry)
  return { listener: (request, response) => handler(request, response) }
}

// The moment at which Astro's output is complete, and no adapter has packed it yet.
import { fileURLToPath } from 'node:url'
import type { Printer } from '../report/terminal.ts'
import type { RouteHeaders } from './astro-headers.ts'

// The parts of Astro's types that we use. It is not among our dependencies.
export interface AstroConfig {
  root: URL
  base: string
  srcDir: URL
  /** Since version 7. */
  fetchFile?: string | null
  /** In version 6 a fetch file is an experiment, and is `src/app.js` by default. */
  experimental?: { advancedRouting?: boolean | { fetchFile?: string | null } }
  outDir: URL
  build: { client: URL; server: URL; serverEntry: string }
  adapter?: { name: string }
  integrations: { name: string; hooks: { 'astro:build:done'?(options: Done): unknown } }[]
}
export interface Done {
  dir: URL
  logger: Printer & { fork(label: string): Printer }
}
export interface Generated {
  routeToHeaders?: RouteHeaders
  /** Its name in version 5. */
  experimentalRouteToHeaders?: RouteHeaders
}
export interface AstroRoute {
  type: string
  origin: string
  pattern: string
  pathname?: string
  isPrerendered: boolean
}

export interface AstroOutput {
  folder: string
  config: AstroConfig
  /** The pages that are rendered on request. */
  serverPages: AstroRoute[]
  /** A change to these reaches the adapter. */
  headers: RouteHeaders
  printer: Printer
}

export const NODE_ADAPTER = '@astrojs/node'

export const isServerPage = ({ type, origin, isPrerendered }: AstroRoute): boolean =>
  type === 'page' && origin !== 'internal' && !isPrerendered

function printerOf({ logger }: Done, label: string): Printer {
  // Astro puts the label in front of each message.
  const own = logger.fork(label)
  const bare = (message: string): string => message.replace(/^\[unladen[:\w]*\] /, '')
  return { info: (text) => own.info(bare(text)), warn: (text) => own.warn(bare(text)) }
}

const textOf = (routes: RouteHeaders): string => JSON.stringify([...routes.values()].map(({ headers }) => [...headers]))

/** The hooks of an integration that calls `edit` once in each build. */
export function outputHooks(label: string, edit: (output: AstroOutput) => Promise<void>) {
  let config: AstroConfig
  let routes: AstroRoute[] = []
  let headers: RouteHeaders = new Map()
  let isEdited = false

  async function editOnce(done: Done): Promise<void> {
    if (isEdited) return
    isEdited = true
    const serverPages = routes.filter(isServerPage)
    const headersBefore = textOf(headers)
    await edit({ folder: fileURLToPath(done.dir), config, serverPages, headers, printer: printerOf(done, label) })
    // The Node adapter has written the headers to a file already, which is all that its hook does.
    const node = config.integrations.find(({ name }) => name === NODE_ADAPTER)
    if (textOf(headers) !== headersBefore) await node?.hooks['astro:build:done']?.(done)
  }

  return {
    'astro:routes:resolved': (resolved: { routes: AstroRoute[] }) => void (routes = resolved.routes),

    'astro:config:done'(done: { config: AstroConfig }) {
      config = done.config
      isEdited = false
      // An adapter's hook is called first, and those for a platform pack the output in it.
      const adapter = config.integrations.find(({ name }) => name === config.adapter?.name && name !== NODE_ADAPTER)
      const pack = adapter?.hooks['astro:build:done']
      if (!adapter || !pack) return
      adapter.hooks['astro:build:done'] = (options) => editOnce(options).then(() => pack(options))
    },

    // Adapters keep this map, and read it when the build is done.
    'astro:build:generated'(generated: Generated) {
      headers = generated.routeToHeaders ?? generated.experimentalRouteToHeaders ?? new Map()
    },

    'astro:build:done': editOnce,
  }
}

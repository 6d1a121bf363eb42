import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { endAppLast, packerOf } from '../bundler/app-build.ts'
import { forgetNotes } from '../bundler/notes.ts'
import type { Opened } from '../server/process.ts'
import type { Route } from '../server/renderer.ts'
import { joinPaths } from '../server/routes.ts'
import { inlineOnRequest, pruneBuild } from './build.ts'
import { importFile, openerIn, pluginNamed, type Recognizer, type ServerOutput } from './framework.ts'
import { VIRTUAL_ID } from './virtual-module.ts'

/** Its plugin leaves the routes in this global, by their ids. */
type RoutesHolder = { TSS_ROUTES_MANIFEST?: Record<string, { filePath: string }> }

const PRERENDER = 'tanstack-start-core:post-build'
const SERVER_ENTRY = 'virtual:tanstack-start-server-entry'

/** Only by importing itself can a module name its default export. */
const optimizeEntry = (id: string): string => `import unladenEntry from ${JSON.stringify(id)}
import { optimizeResponse as unladenOptimize } from '${VIRTUAL_ID}'
const unladenFetch = unladenEntry.fetch.bind(unladenEntry)
unladenEntry.fetch = async (request, ...rest) => unladenOptimize(await unladenFetch(request, ...rest), request)`

/** The output is pruned once TanStack Start has built both environments and prerendered. */
export const tanStackStart: Recognizer = (config, project) => {
  if (!pluginNamed(config, PRERENDER)) return undefined
  endAppLast(config)
  const entryId = config.resolve.alias.find(({ find }) => find === SERVER_ENTRY)?.replacement
  const servers: ServerOutput[] = []
  let isEntryOptimized = false

  async function prune(): Promise<void> {
    const [server] = servers
    if (!server) return
    const ours = project()
    forgetNotes(config.root)
    const client = resolve(config.root, config.environments['client']?.build.outDir ?? 'dist/client')
    const site = { folders: [client], base: /^(?:\/|https?:)/.test(config.base) ? config.base : '/' }
    const packer = packerOf(config, PRERENDER)
    const folders = servers.splice(0).map(({ dir }) => dir)
    if (packer) return inlineOnRequest(site, folders, packer, ours)

    const entry = Object.values(server.bundle).find(({ isEntry, exports }) => isEntry && exports?.includes('default'))
    const basepath = JSON.parse(config.define?.['process.env.TSS_ROUTER_BASEPATH'] ?? '""')
    const isUnsure = !isEntryOptimized && !ours.settings.isGuardAsked
    await pruneBuild(
      {
        ...site,
        whyNoGuard: isUnsure ? UNKNOWN_ENTRY : undefined,
        server: {
          folder: server.dir,
          isDeployed: true,
          opener: entry && isEntryOptimized ? openerIn('tanstack-start', join(server.dir, entry.fileName)) : undefined,
          routes: pageRoutes(basepath),
        },
      },
      ours,
    )
  }

  return {
    name: 'TanStack Start',
    serverCode(id, code) {
      if (id !== entryId || !/\bdefault\b/.test(code)) return undefined
      isEntryOptimized = true
      return optimizeEntry(id)
    },
    serverWritten: async (output) => void servers.push(output),
    appBuilt: prune,
  }
}

const UNKNOWN_ENTRY = `the server is built from an entry of your own. Pass each page through \`optimizeResponse\` from '${VIRTUAL_ID}', and set \`guard: true\``

/** A route with no component is no page, and may do something when it is asked. */
function pageRoutes(basepath: string): Route[] {
  return Object.entries((globalThis as RoutesHolder).TSS_ROUTES_MANIFEST ?? {})
    .filter(([id]) => id.startsWith('/') && !/\/(?:_[^/]*|\([^/]+\))$/.test(id))
    .filter(([, { filePath }]) => /\bcomponent\b/.test(readFileSync(filePath, 'utf8')))
    .map(([id]) => {
      // Layouts and groups are no part of the path, and optional parameters can be left out.
      const path = id.replaceAll(/\/(?:_[^/]*|\([^/]+\)|\{-\$[^/]+\})(?=\/|$)|_(?=\/|$)/g, '')
      return path.includes('$') ? { pattern: id } : { pattern: id, path: joinPaths(basepath, path.replace(/\/$/, '')) }
    })
}

export async function open(entry: string): Promise<Opened> {
  const { default: server } = await importFile(entry)
  return { fetch: (request) => server.fetch(request) }
}

import { createReadStream, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { Readable } from 'node:stream'
import { pathToFileURL } from 'node:url'
import { replacer } from '../edits/replace.ts'
import { writeAll } from '#shared/output/write'
import { forgetNotes } from '../bundler/notes.ts'
import { optimized } from '../server/optimizer.ts'
import type { Opened } from '../server/process.ts'
import type { Route } from '../server/renderer.ts'
import { joinPaths } from '../server/routes.ts'
import { pruneBuild } from './build.ts'
import { editsResponses, importFile, openerIn, pluginNamed, type Recognizer } from './framework.ts'

type Rename = (text: string) => string

/** The parts of an adapter's builder that name the client's files from SvelteKit's memory. */
interface Builder {
  /** In version 2. */
  generateManifest(options: unknown): string
  /** In version 3, as is `manifest`. */
  generateServerInstance?(file: string, options: unknown): void
  manifest?: { immutable: { path: string }[] }
}

interface Adapter {
  name: string
  adapt(builder: Builder): unknown
  /** Ours: a config can be resolved several times. */
  isUnladen?: boolean
}

interface Kit {
  outDir: string
  adapter?: Adapter
}

const OPTIMIZE_CLASS = `const originalRespond = Server.prototype.respond
Server.prototype.respond = async function (request, options) {
  return ${optimized('await originalRespond.call(this, request, options)', 'request')}
}`

/** In version 3, adapters' servers and the fallback page all go through `configure`. */
const OPTIMIZE_CONFIGURE = `const originalConfigure = configure
configure = async (options) => {
  const instance = await originalConfigure(options)
  const respond = async (request, ...rest) => ${optimized('await instance.respond(request, ...rest)', 'request')}
  return { ...instance, respond }
}`

/** Where the adapter is out of our reach, it writes a manifest with the old names, which the server must correct. */
const CLIENT_FILES = '__unladenClientFiles'
const CORRECT_MANIFEST = `const UncorrectedServer = Server
Server = class extends UncorrectedServer {
  constructor(manifest) {
    if (typeof ${CLIENT_FILES} === 'object' && manifest._.client) Object.assign(manifest._.client, ${CLIENT_FILES})
    super(manifest)
  }
}`

/** The output is pruned once SvelteKit has prerendered it, right before the adapter packs it. */
export const svelteKit: Recognizer = (config, project) => {
  const compiler = pluginNamed(config, 'vite-plugin-sveltekit-compile')
  if (!compiler) return undefined
  // The options are hidden before 2.62, under `kit` from then on, and at the top in 3.
  const options = pluginNamed(config, 'vite-plugin-sveltekit-setup')?.api?.options
  const kit: Kit | undefined = options?.kit ?? options
  const adapter = kit?.adapter
  const output = (path: string): string =>
    kit ? resolve(kit.outDir, 'output', path) : resolve(config.root, config.build.outDir, '..', path)

  async function prune(): Promise<Rename> {
    const ours = project()
    forgetNotes(config.root)
    const adapterName = adapter?.name ?? JSON.parse(config.define?.['__SVELTEKIT_ADAPTER_NAME__'] ?? 'null')
    // This manifest lists only the routes that were not prerendered.
    const manifest = readFileSync(output('server/manifest.js'), 'utf8')
    const isStatic = adapterName === '@sveltejs/adapter-static' && !/\bpage: \{/.test(manifest)
    const base = baseIn(manifest)
    const { changes } = await pruneBuild(
      {
        folders: ['client', 'prerendered/pages', 'prerendered/dependencies', 'prerendered/data'].map(output),
        base,
        hasCleanUrls: true,
        payloads: /(?:^|\/)__data\.json$/,
        server: {
          folder: output('server'),
          isDeployed: !isStatic,
          notEvidence: /^(?:manifest[\w-]*\.js$|nodes\/|stylesheets\/)/,
          inlined: { files: /^stylesheets\//, before: /export default $/ },
          opener: openerIn('sveltekit', { output: output(''), base }),
        },
      },
      ours,
    )
    if (!kit) await bindClientFiles(output('server'))
    return replacer(changes)
  }

  if (kit && adapter && !adapter.isUnladen) {
    const adapt = async (builder: Builder) => adapter.adapt(withNewNames(builder, await prune()))
    kit.adapter = { ...adapter, adapt, isUnladen: true }
  }
  const withoutAdapter = adapter ? undefined : async () => void (await prune())
  return {
    name: 'SvelteKit',
    ...(compiler.buildApp ? { appBuilt: withoutAdapter } : { serverClosing: withoutAdapter }),
    serverCode(id, code) {
      if (!id.endsWith('/src/runtime/server/index.js')) return undefined
      const optimize = /\bexport async function configure\(/.test(code) ? OPTIMIZE_CONFIGURE : OPTIMIZE_CLASS
      return [editsResponses(project().settings) && optimize, !kit && CORRECT_MANIFEST].filter(Boolean).join('\n')
    },
  }
}

/** The app's path is its folder with the base in front. */
function baseIn(manifest: string): string {
  const [, folder = ''] = /\bapp_?dir: "(.*?)"/i.exec(manifest) ?? []
  const [, path = ''] = /\bapp_?path: "(.*?)"/i.exec(manifest) ?? []
  return `/${path.slice(0, path.length - folder.length)}`
}

function withNewNames(builder: Builder, rename: Rename): Builder {
  const { generateManifest, generateServerInstance, manifest } = builder
  builder.generateManifest = (options) => rename(generateManifest.call(builder, options))
  if (generateServerInstance) {
    builder.generateServerInstance = (file, options) => {
      generateServerInstance.call(builder, file, options)
      writeAll([[file, rename(readFileSync(file, 'utf8'))]])
    }
  }
  if (manifest) manifest.immutable = manifest.immutable.map((file) => ({ ...file, path: rename(file.path) }))
  return builder
}

async function bindClientFiles(server: string): Promise<void> {
  const { manifest } = await import(`${pathToFileURL(join(server, 'manifest-full.js'))}?time=${Date.now()}`)
  // Routes hold regular expressions, and no file names.
  const files = JSON.stringify({ ...manifest._.client, routes: undefined, inline: undefined })
  const entry = join(server, 'index.js')
  writeAll([[entry, `${readFileSync(entry, 'utf8')}\nvar ${CLIENT_FILES} = ${files}\n`]])
}

export async function open({ output, base }: { output: string; base: string }): Promise<Opened> {
  const { Server, create_server: createServer } = await importFile(join(output, 'server/index.js'))
  const { manifest } = await importFile(join(output, 'server/manifest-full.js'))
  const { manifest: unprerendered } = await importFile(join(output, 'server/manifest.js'))
  const server = createServer ? createServer(manifest) : new Server(manifest)
  await server.init({
    env: process.env,
    read: (file: string) => Readable.toWeb(createReadStream(join(output, 'server', file))),
  })
  const options = {
    getClientAddress: () => '127.0.0.1',
    read: (file: string) => readFileSync(join(output, 'client', file)),
  }
  const routes: { id: string; pattern: RegExp; page: unknown }[] = (unprerendered._ ?? unprerendered).routes
  return {
    fetch: (request) => server.respond(request, options),
    routes: routes
      .filter(({ page }) => page)
      .map(({ id, pattern }): Route => {
        // Groups are no part of the path, and optional parameters can be left out.
        const path = id.replaceAll(/\/(?:\([^/]+\)|\[\[[^/]+\]\])(?=\/|$)/g, '') || '/'
        return path.includes('[') || !pattern.test(path)
          ? { pattern: id }
          : { pattern: id, path: joinPaths(base, path) }
      }),
  }
}

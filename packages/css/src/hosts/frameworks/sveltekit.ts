import { createReadStream, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { Readable } from 'node:stream'
import { replacer } from '../../edits/replace.ts'
import { forgetNotes } from '../bundler/notes.ts'
import { guarded } from '../server/guard.ts'
import type { Opened } from '../server/process.ts'
import type { Route } from '../server/renderer.ts'
import { joinPaths } from '../server/routes.ts'
import { pruneBuild } from './build.ts'
import { importFile, openerIn, type Recognizer } from './framework.ts'

interface Builder {
  generateManifest(options: unknown): string
}

interface Kit {
  outDir: string
  paths: { base: string }
  adapter?: { name: string; adapt(builder: Builder): unknown }
}

const GUARD_SERVER = `const unguardedRespond = Server.prototype.respond
Server.prototype.respond = async function (...args) { return ${guarded('await unguardedRespond.apply(this, args)')} }`

/** SvelteKit prerenders as its server's build is written, and runs the adapter as that is closed. */
export const svelteKit: Recognizer = (config, project) => {
  const kit: Kit | undefined = config.plugins.find(({ name }) => name === 'vite-plugin-sveltekit-setup')?.api?.options
    ?.kit
  if (!kit) return undefined
  const output = (path: string): string => resolve(kit.outDir, 'output', path)
  return {
    guardCode: (id) =>
      project().settings.guard && id.endsWith('/src/runtime/server/index.js') ? GUARD_SERVER : undefined,

    async serverClosing() {
      const { adapter, paths } = kit
      const ours = project()
      forgetNotes(config.root)
      // The manifest lists only the routes that were not prerendered.
      const isStatic =
        adapter?.name === '@sveltejs/adapter-static' &&
        !/\bpage: \{/.test(readFileSync(output('server/manifest.js'), 'utf8'))
      const { changes } = await pruneBuild(
        {
          folders: ['client', 'prerendered/pages', 'prerendered/dependencies', 'prerendered/data'].map(output),
          base: `${paths.base}/`,
          hasCleanUrls: true,
          payloads: /(?:^|\/)__data\.json$/,
          server: {
            folder: output('server'),
            isDeployed: !isStatic,
            notEvidence: /^(?:manifest[\w-]*\.js$|nodes\/|stylesheets\/)/,
            inlined: { files: /^stylesheets\//, before: /export default $/ },
            opener: openerIn('sveltekit', { output: output(''), base: paths.base }),
          },
        },
        ours,
      )
      if (!adapter) return
      // Adapters have manifests made from what SvelteKit remembers of the client's build.
      const rename = replacer(changes)
      const renaming = (builder: Builder): Builder => ({
        ...builder,
        generateManifest: (options) => rename(builder.generateManifest(options)),
      })
      kit.adapter = { ...adapter, adapt: (builder) => adapter.adapt(renaming(builder)) }
    },
  }
}

export async function open({ output, base }: { output: string; base: string }): Promise<Opened> {
  const { Server } = await importFile(join(output, 'server/index.js'))
  const { manifest } = await importFile(join(output, 'server/manifest-full.js'))
  const { manifest: unprerendered } = await importFile(join(output, 'server/manifest.js'))
  const server = new Server(manifest)
  await server.init({
    env: process.env,
    read: (file: string) => Readable.toWeb(createReadStream(join(output, 'server', file))),
  })
  const options = {
    getClientAddress: () => '127.0.0.1',
    read: (file: string) => readFileSync(join(output, 'client', file)),
  }
  const routes: { id: string; pattern: RegExp; page: unknown }[] = unprerendered._.routes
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

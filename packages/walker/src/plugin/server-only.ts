import { dirname, join, relative } from 'node:path'
import type { Plugin } from 'vite'
import { WalkerError } from '../support/errors.ts'
import { slashed } from './places.ts'
import { isVitest } from './vitest.ts'

const serverOnly = /\.server\.(?:[cm]?[jt]sx?|json|vue|svelte)(?:$|\?)/i

/** A package is public anyway, and may use the name for code that runs anywhere. */
const isServerOnly = (id: string) => serverOnly.test(id) && !id.includes('/node_modules/')

/** Refuses a module such as `db.server.js` to the browser, in dev and in the build. */
export function serverOnlyPlugin(): Plugin {
  let root = ''
  const short = (id: string) => slashed(relative(root, id.replace(/\?.*/, '')))
  const refusal = (id: string, importer?: string) =>
    new WalkerError(
      `${short(id)}: it is for the server only, and ${importer ? short(importer) : 'client code'} imports it for the ` +
        'browser. Move what both sides need into a module without `.server` in its name.',
    )

  const hooks: Plugin = {
    name: 'unladen:walker:server-only',
    enforce: 'pre',

    // This hook knows the importer. `load` is for a module that an alias or a plugin has named otherwise.
    resolveId: {
      filter: { id: /\.server\b/i },
      async handler(source, importer, options) {
        if (!importer || Reflect.get(options, 'scan')) return
        const resolved = await this.resolve(source, importer, options)
        if (resolved && isServerOnly(resolved.id)) throw refusal(resolved.id, importer)
      },
    },

    load: {
      filter: { id: serverOnly },
      handler(id) {
        if (isServerOnly(id)) throw refusal(id)
      },
    },
  }

  return {
    ...hooks,
    // Vitest runs tests for a DOM in the client's environment, and ships nothing.
    applyToEnvironment: (environment) =>
      environment.config.consumer === 'client' && !isVitest(environment.getTopLevelConfig()),
    // A web worker is bundled apart, with plugins of its own.
    config: () => ({ worker: { plugins: () => [hooks] } }),
    configResolved(config) {
      root = config.root
    },

    // `new URL('./db.server.js', import.meta.url)` imports nothing, and has the file copied or inlined.
    transform: {
      filter: { code: /new\s+URL\([^)]*\.server\b/ },
      handler(code, importer) {
        for (const [, path] of code.matchAll(/new\s+URL\(\s*['"`]([^'"`]+)['"`]\s*,\s*import\.meta\.url/g)) {
          const id = slashed(join(dirname(importer), path!))
          if (isServerOnly(id)) throw refusal(id, importer)
        }
      },
    },
  }
}

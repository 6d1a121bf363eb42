import { join, posix } from 'node:path'
import type { Plugin, UserConfig } from 'vite'
import type { Settings } from './options.ts'
import { isRelativeBase, libraries } from './places.ts'
import { serverInputs } from './server-entries.ts'

/** Sets Vite up for a site: no HTML entry, and one build into `client/` and `server/`. */
export function configPlugin(settings: Settings): Plugin {
  return {
    name: 'unladen:walker',
    // css leaves the build alone and waits to be given the pages.
    api: { unladenOffersPages: true },

    config(user, { command }): UserConfig {
      const outDir = (name: string, folder: string) =>
        user.environments?.[name]?.build?.outDir ?? join(user.build?.outDir ?? 'dist', folder)
      const rootsUrls = command === 'build' && isRelativeBase(user.base) && !user.experimental?.renderBuiltUrl
      return {
        appType: 'custom',
        builder: {},
        ...(rootsUrls && { experimental: { renderBuiltUrl: serverUrlsFromRoot(user.build?.assetsDir ?? 'assets') } }),
        ...(settings.client.length > 0 && { optimizeDeps: { entries: settings.client.map(fromRoot) } }),
        environments: {
          client: { build: { outDir: outDir('client', 'client') } },
          ssr: {
            // The built server then runs without this package, which can stay a dev dependency.
            resolve: command === 'build' ? { noExternal: bundled } : {},
            // One stylesheet, since any view may use what any server module imports.
            build: { outDir: outDir('ssr', 'server'), emitAssets: true, cssCodeSplit: false, copyPublicDir: false },
          },
        },
      }
    },

    configEnvironment(name, { build }) {
      if (name !== 'ssr' || !build) return
      // The client's watcher rebuilds the server too, which keeps the two in order.
      build.watch = null
      build.ssr = true
      // Node has no import maps.
      if (Reflect.get(build, 'chunkImportMap')) Object.assign(build, { chunkImportMap: false })
      // Options at the top of the config reach both environments, but names there are meant for the browser.
      const key = 'rolldownOptions' in build ? 'rolldownOptions' : 'rollupOptions'
      const given = build[key]
      const output = { ...[given?.output].flat()[0], format: 'es' as const }
      output.entryFileNames = '[name].js'
      output.chunkFileNames = '[name]-[hash].js'
      output.assetFileNames = posix.join(build.assetsDir ?? 'assets', '[name]-[hash][extname]')
      build[key] = { ...given, input: serverInputs, output }
    },
  }
}

const bundled = ['unladen', '@unladen/walker', ...libraries]

const fromRoot = (path: string) => path.replace(/^\.?\//, '')

/** Server code makes pages at every depth, so a URL relative to the page would be wrong in most of them. */
const serverUrlsFromRoot =
  (assetsDir: string): NonNullable<UserConfig['experimental']>['renderBuiltUrl'] =>
  (file, { ssr, hostType }) => {
    if (!ssr) return undefined
    return hostType === 'css' ? posix.relative(assetsDir, file) : `/${file}`
  }

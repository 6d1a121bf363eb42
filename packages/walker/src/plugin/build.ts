import { rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { globSync } from 'tinyglobby'
import type { Plugin, ResolvedConfig, ViteBuilder } from 'vite'
import { readRecord } from '../server/record.ts'
import { message } from '../support/errors.ts'
import type { BuildState } from './build-state.ts'
import { finishBuild } from './finish.ts'
import type { Settings } from './options.ts'
import { isWithin, outDirs, slashed } from './places.ts'
import { updateOmittedSheets } from './shared-styles.ts'

/** Has one `vite build` make the client, then the server, then all that follows; and the same after each change. */
export function buildPlugin(settings: Settings, state: BuildState): Plugin {
  let appBuilder: ViteBuilder | undefined
  let isRebuilding = false

  async function buildServer(config: ResolvedConfig): Promise<void> {
    // Vite's `build()` function knows only the client, unlike `vite build` and `createBuilder()`.
    const builder = appBuilder ?? (await (await import('vite')).createBuilder(config.inlineConfig))
    // From a config file it has made the plugins anew, and those know nothing of the client that was just built.
    if (!appBuilder && !config.build.watch && !builder.config.plugins.includes(plugin)) return builder.buildApp()
    const { serverDir } = outDirs(config)
    // Vite empties it for the first build only.
    if (config.build.watch && empties(config, serverDir)) rmSync(serverDir, { recursive: true, force: true })
    await builder.build(builder.environments.ssr!)
    // Only the server's build shows which stylesheets it has, and it cannot come first: it holds the client's file names.
    if (updateOmittedSheets(state)) {
      config.logger.info(message('Building again, so that stylesheets which both sides import are linked once.'))
      await rebuildClient(builder, config)
      await builder.build(builder.environments.ssr!)
    }
    await finishBuild(config, settings, state)
  }

  async function rebuildClient(builder: ViteBuilder, config: ResolvedConfig) {
    const client = builder.environments.client!
    const { build } = client.config
    const { watch } = build
    for (const file of state.clientOutput) rmSync(join(outDirs(config).clientDir, file), { force: true })
    isRebuilding = true
    // Or this would start a second watcher.
    build.watch = null
    try {
      await builder.build(client)
    } finally {
      build.watch = watch
      isRebuilding = false
    }
  }

  const plugin: Plugin = {
    name: 'unladen:walker:build',
    apply: 'build',
    enforce: 'post',
    sharedDuringBuild: true,
    applyToEnvironment: ({ name }) => name === 'client',

    async buildApp(builder) {
      appBuilder = builder
      const { client, ssr: _, ...others } = builder.environments
      const config = client!.getTopLevelConfig()
      outDirs(config)
      await builder.build(client!)
      if (!config.build.watch) await buildServer(config)
      for (const environment of Object.values(others)) if (!environment.isBuilt) await builder.build(environment)
    },

    buildStart() {
      const config = this.environment.getTopLevelConfig()
      const { clientDir } = outDirs(config)
      if (!empties(config, clientDir)) removeOldPages(config)
      if (this.meta.watchMode) for (const file of state.serverSources) this.addWatchFile(file)
    },

    // Two watchers would race: the server needs the client's output, and what follows rewrites both folders.
    // So the client's watcher watches the server's sources too, and each of its builds ends with the server's.
    writeBundle: {
      order: 'post',
      sequential: true,
      async handler() {
        if (isRebuilding) return
        const config = this.environment.getTopLevelConfig()
        if (!config.build.watch) return appBuilder ? undefined : buildServer(config)
        // Logged and not thrown, since a watcher forgets the files that a failed build has added.
        await buildServer(config).catch((error) => config.logger.error(error.message, { error }))
        for (const file of [...state.serverSources, ...sheetsOf(config), ...folderContents(config, state)])
          this.addWatchFile(file)
      },
    },
  }
  return plugin
}

const empties = ({ root, build }: ResolvedConfig, folder: string) =>
  build.emptyOutDir ?? (isWithin(root, folder) && !isWithin(folder, root))

/** The project's stylesheets. Those that others `@import` are no modules, so the server's build does not list them. */
function sheetsOf(config: ResolvedConfig): string[] {
  const found = globSync('**/*.{css,scss,sass,less,styl,pcss}', {
    cwd: config.root,
    ignore: ['**/node_modules/**'],
    absolute: true,
  })
  const outputs = Object.values(outDirs(config))
  return found.filter((file) => !outputs.some((folder) => isWithin(folder, file))).map(slashed)
}

/** The files of each `folder()`, and its folders, which change when a file is added. */
function folderContents(config: ResolvedConfig, { folders }: BuildState): string[] {
  const outputs = Object.values(outDirs(config))
  const options = { onlyFiles: false, absolute: true, ignore: ['**/node_modules/**'] }
  const paths = [...folders].flatMap((cwd) => [cwd, ...globSync(['**', '.well-known/**'], { ...options, cwd })])
  // A build must not set off the next one.
  const touchesOutput = (path: string) => outputs.some((folder) => isWithin(folder, path) || isWithin(path, folder))
  return paths.filter((path) => !touchesOutput(path)).map((path) => slashed(resolve(path)))
}

/** In a folder that is not emptied, the last build's pages would stand in the way of the new ones. */
function removeOldPages(config: ResolvedConfig): void {
  const { clientDir, serverDir } = outDirs(config)
  for (const page of readRecord(serverDir)?.prerendered ?? []) {
    if (isWithin(clientDir, join(clientDir, page))) rmSync(join(clientDir, page), { force: true })
  }
}

import { rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { causeOf, UnladenError } from '../support/error.ts'
import type { Opened } from '../server/process.ts'
import { importFile } from './framework.ts'
import type { RouteRules } from './nitro-headers.ts'

/** The parts of Nitro's types that we use. */
export interface Nitro {
  options: {
    _config: { externals?: object; hooks?: object }
    static: boolean
    compatibilityDate: unknown
    rootDir: string
    renderer?: string
    plugins: string[]
    routeRules: RouteRules
    output: { publicDir: string }
  }
  close(): Promise<void>
  hooks: {
    hook(name: 'rollup:before', listener: (nitro: Nitro, config: { plugins: object[] }) => void): void
  }
}

/** Builds the server once more, for Node whatever platform the real one is for. Gives its folder. */
export async function buildForNode({ options }: Nitro, buildDir: string, plugin: object): Promise<string> {
  const dir = join(buildDir, 'unladen/output')
  const output = { dir, serverDir: join(dir, 'server'), publicDir: options.output.publicDir }
  const { externals, hooks } = options._config
  try {
    const manifest = createRequire(options.renderer ?? join(options.rootDir, 'x')).resolve('nitropack/package.json')
    const { createNitro, build } = await importFile(join(dirname(manifest), 'dist/core/index.mjs'))
    rmSync(dir, { recursive: true, force: true })
    const nitro: Nitro = await createNitro({
      ...options._config,
      compatibilityDate: options.compatibilityDate,
      preset: 'node-listener',
      entry: undefined,
      rootDir: options.rootDir,
      output,
      logLevel: 0,
      minify: false,
      sourceMap: false,
      externals: { ...externals, trace: false },
      // This copy is not to be deployed, nor to do the real one's chores.
      hooks: { ...hooks, compiled: undefined },
      scheduledTasks: {},
    })
    nitro.hooks.hook('rollup:before', (_nitro, { plugins }) => void plugins.push(plugin))
    await build(nitro)
    await nitro.close()
    return output.serverDir
  } catch (error) {
    throw new UnladenError(
      `Nuxt's server could not be built to render its routes (${causeOf(error)}), so nothing was pruned. Use a version of Nuxt that the manual lists.`,
      { cause: error },
    )
  }
}

/** Whether a module is one of those that Nitro makes from the public folder, once that has been pruned. */
export const listsPublicFiles = (id: string): boolean => id.includes('virtual/public-assets')

export async function open(entry: string): Promise<Opened> {
  const { listener } = await importFile(entry)
  return { listener }
}

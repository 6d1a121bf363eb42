import type { Plugin, ResolvedConfig, ViteBuilder } from 'vite'
import { IN_EVERY_BUILD } from './notes.ts'

const END = 'unladen:css:app-end'

const isRunner = ({ name, buildApp }: Plugin): boolean => Boolean(buildApp) && !/^(?:unladen|vite|builtin):/.test(name)

/** Follows a build of several environments, as `vite build --app` and the `builder` option make one. */
export class AppBuild {
  #builder: ViteBuilder | undefined

  get #environments() {
    return Object.values(this.#builder?.environments ?? {})
  }

  /** Those that are built together with a client. `vite build --ssr` has an app of one environment. */
  get servers() {
    const servers = this.#environments.filter(({ config }) => config.consumer === 'server')
    return servers.length < this.#environments.length ? servers : []
  }

  /** A plugin that runs the builds itself, and may copy or measure the client's files at any time. */
  get runner(): string | undefined {
    return this.#builder?.config.plugins.find(isRunner)?.name
  }

  /** `atEnd` is called once all environments have been built. */
  plugins(atEnd: () => Promise<void>): Plugin[] {
    const begin = (builder: ViteBuilder): void => void (this.#builder = builder)
    const start: Plugin = {
      ...IN_EVERY_BUILD,
      name: 'unladen:css:app-start',
      buildApp: { order: 'pre', handler: async (builder) => begin(builder) },
    }
    const end: Plugin = {
      ...IN_EVERY_BUILD,
      name: END,
      enforce: 'post',
      configResolved({ builder: options }) {
        // Vite 6 has the option but not the hook, and does not tell plugins its version.
        if (!options || this?.meta?.viteVersion) return
        const { buildApp } = options
        options.buildApp = async (builder) => {
          begin(builder)
          await buildApp(builder)
          await atEnd()
        }
      },
      buildApp: {
        order: 'post',
        handler: async (builder) => {
          // If nothing has built them, Vite does so only after the last hook.
          const isLeftToVite =
            !this.runner && this.servers.length > 0 && !this.#environments.some(({ isBuilt }) => isBuilt)
          if (isLeftToVite) for (const environment of this.#environments) await builder.build(environment)
          await atEnd()
        },
      },
    }
    return [start, end]
  }
}

/** A plugin or an environment that may have copied or measured the client's files by the end of the app's build. */
export function packerOf({ plugins, environments }: ResolvedConfig, harmless?: string): string | undefined {
  const runner = plugins.find((plugin) => isRunner(plugin) && plugin.name !== harmless)
  if (runner) return `the plugin \`${runner.name}\``
  const [, second] = Object.entries(environments).filter(([, { consumer }]) => consumer === 'server')
  return second && `the environment \`${second[0]}\``
}

/** Has the end of the app's build come after the hook of every other plugin, wherever the user listed ours. */
export function endAppLast(config: ResolvedConfig): void {
  const plugins = config.plugins as Plugin[]
  const own = plugins.findIndex(({ name }) => name === END)
  const last = plugins.findLastIndex(isRunner)
  if (own === -1 || last < own) return
  const between = plugins.slice(own, last + 1)
  const isOurs = ({ name, buildApp }: Plugin): boolean => Boolean(buildApp) && name.startsWith('unladen:')
  plugins.splice(own, between.length, ...between.filter((plugin) => !isOurs(plugin)), ...between.filter(isOurs))
}

/** Has the end of the app's build come right before another plugin's hook, wherever the user listed ours. */
export function endAppBefore(config: ResolvedConfig, name: string): void {
  const plugins = config.plugins as Plugin[]
  const own = plugins.findIndex((plugin) => plugin.name === END)
  if (own === -1) return
  const ours = plugins.splice(own, 1)
  const other = plugins.findIndex((plugin) => plugin.name === name)
  plugins.splice(other === -1 ? plugins.length : other, 0, ...ours)
}

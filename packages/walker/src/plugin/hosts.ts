import type { Plugin, UserConfig } from 'vite'
import { message, WalkerError } from '../support/errors.ts'

const mount = (where: string, request: string) =>
  `Build the site in a project of its own, or import it in ${where} and return site.fetch(${request}).`

/** Frameworks that own the server and its build, by the names of their plugins. */
const frameworks: [name: string, plugins: RegExp, remedy: string][] = [
  ['Astro', /^astro:/, mount('an endpoint', 'request')],
  ['SvelteKit', /^vite-plugin-sveltekit-/, mount('a +server.js', 'request')],
  ['Nuxt', /^nuxt:/, mount('a server route', 'toWebRequest(event)')],
  ['React Router', /^react-router(?::|$)/, mount('a resource route', 'request')],
  ['Remix', /^remix$/, mount('a resource route', 'request')],
  ['TanStack Start', /^tanstack-(?:\w+-)?start/, mount('a server route', 'request')],
  ['VitePress', /^vitepress$/, 'Build the site in a project of its own.'],
]

const remove = 'Remove walker() from this config.'

function refuseFrameworks(plugins: unknown[]): void {
  const names = plugins.flat(Infinity).map((plugin) => String(Object(plugin).name))
  const found = frameworks.find(([, pattern]) => names.some((name) => pattern.test(name)))
  if (!found) return
  throw new WalkerError(
    `walker(): it is among the plugins of ${found[0]}, which has its own server. ${remove} ${found[2]}`,
  )
}

/** What gives any other framework away: it sets what walker needs for itself. */
function conflictingSetting({ appType, build, builder, environments }: UserConfig): string | undefined {
  const server = environments?.ssr?.build
  if (appType !== 'custom') return '`appType`'
  if (build?.ssr) return '`build.ssr` (or `--ssr`)'
  if (server?.rolldownOptions?.input ?? server?.rollupOptions?.input) return "the server build's `input`"
  return builder?.buildApp ? '`builder.buildApp`' : undefined
}

/** A site may still work beside such a setting, so this only warns. */
export const conflictsPlugin = (): Plugin => ({
  name: 'unladen:walker:conflicts',
  enforce: 'post',
  config: {
    order: 'post',
    handler(user) {
      const setting = conflictingSetting(user)
      if (!setting) return
      const text = `walker(): ${setting} is set by the config or another plugin, and clashes with the site's build. Leave it unset.`
      this.warn(message(`${text} If it is a framework's, remove walker(). ${mount('a route', 'request')}`))
    },
  },
})

/** Stops a build or server in which walker cannot work, before a missing hook or setting fails with no explanation. */
export function hostsPlugin(): Plugin {
  let isInVite = false
  return {
    name: 'unladen:walker:hosts',
    enforce: 'pre',

    config: {
      order: 'pre',
      handler(user) {
        isInVite = true
        refuseFrameworks(user.plugins ?? [])
        // Before Vite 7 this hook has no context.
        if (this?.meta?.viteVersion) return
        throw new WalkerError(
          'walker(): this Vite is older than 7, and cannot build a site. Run `npm install --save-dev vite@8`. ' +
            'If a framework brings this Vite, remove walker() from its config and build the site in a project of its own.',
        )
      },
    },

    configResolved(config) {
      isInVite = true
      refuseFrameworks([...config.plugins])
    },

    options() {
      if (isInVite) return
      throw new WalkerError(
        'walker(): it is a Vite plugin, and this is not Vite. Put it in vite.config.js, or remove it and serve the ' +
          "site with toNodeHandler(site) from 'unladen/walker/node'.",
      )
    },
  }
}

// Says what to write instead where the plugin is in the wrong place, or is given no page.
import type { Plugin, ResolvedConfig } from 'vite'
import { LaterError, message } from '../support/messages.ts'
import type { Settings } from '../support/options.ts'

/** These write their pages themselves, past the hook at which a Vite plugin sees HTML. Each is known by its plugins. */
const FRAMEWORKS: [plugin: RegExp, name: string, list: string, instead: string][] = [
  [/^astro:/, 'Astro', '`vite.plugins` in astro.config', 'write `<script is:inline defer src="…">`'],
  [/^nuxt:/, 'Nuxt', '`vite.plugins` in nuxt.config', 'write `useHead({ script: [{ src, defer: true }] })`'],
  [/^vite-plugin-sveltekit/, 'SvelteKit', 'vite.config', 'write `<script defer src="…">` in src/app.html'],
  [/^react-router(?::|$)/, 'React Router', 'vite.config', 'write `<script defer src="…" />` in app/root.tsx'],
  [
    /^tanstack-(?:\w+-)?start/,
    'TanStack Start',
    'vite.config',
    'add `{ src, defer: true }` to the `scripts` of a route',
  ],
  [
    /^vitepress(?::|$)/,
    'VitePress',
    '`vite.plugins` in .vitepress/config',
    "add `['script', { src, defer: '' }]` to `head`",
  ],
]

const BUNDLES = 'name them in the `bundles` option and put `scripts()` from `virtual:unladen/later` in your pages'

/** A tracker with `data-needs="consent"` would otherwise load at once. */
const COMMAND = 'Until `unladen-later` has been run on the built pages, `data-needs` and `data-when` do nothing there.'

export const frameworkOf = ({ plugins }: ResolvedConfig) =>
  FRAMEWORKS.find(([known]) => plugins.some(({ name }) => known.test(name)))

function frameworkAdvice(config: ResolvedConfig) {
  const [, name, list, instead] = frameworkOf(config) ?? []
  const cause = `${name} writes its pages itself, and gives later() none to work on.`
  return name && `${cause} Remove later() from ${list}, and for a classic script ${instead}.`
}

export function hostsPlugin({ bundles, manifest, files }: Settings): Plugin {
  const needsPages = bundles.length === 0 && !manifest && files.length === 0
  let config: ResolvedConfig
  let hasPages = false
  let told = false

  function tell() {
    const advice = frameworkAdvice(config)
    const text = advice
      ? `${advice} Or, to keep it, ${BUNDLES}. ${COMMAND}`
      : `This build has no HTML page, so later() did nothing. Give Vite your pages as inputs, or for the scripts of a server's pages, ${BUNDLES}.`
    if (!told) config.logger.warn(message(undefined, text))
    told = true
  }

  const plugin: Plugin = {
    name: 'unladen:later:hosts',
    configResolved(resolved) {
      config = resolved
      // Before Vite 7 this hook has no context.
      if ((this as typeof this | undefined)?.meta?.viteVersion) return
      const advice = frameworkAdvice(config) ?? 'Run `npm install --save-dev vite@8`, or remove later().'
      throw new LaterError(undefined, `This is Vite 6 or older, and later() needs 7.1.10 or later. ${advice}`)
    },
    configureServer() {
      if (needsPages && frameworkAdvice(config)) tell()
    },
    options: {
      order: 'pre',
      handler() {
        if (config) return
        const cause = 'This is the plugin for Vite, but it runs without Vite, or among `rollupOptions`.'
        throw new LaterError(
          undefined,
          `${cause} Put it in Vite's own \`plugins\`, or import it from \`unladen/later/rollup\`.`,
        )
      },
    },
    transformIndexHtml: {
      order: 'pre',
      handler() {
        hasPages = true
      },
    },
    generateBundle() {
      if (needsPages && this.environment.config.consumer === 'client' && !hasPages) tell()
    },
  }
  // Astro takes whatever stands in `integrations` for one, and would pass over a Vite plugin in silence.
  const refuse = () => {
    const remedy = `Remove it from \`integrations\`, and for a classic script ${FRAMEWORKS[0]![3]}.`
    throw new LaterError(
      undefined,
      `later() is no Astro integration, and Astro gives it no page to work on. ${remedy} ${COMMAND}`,
    )
  }
  return Object.assign(plugin, { hooks: { 'astro:config:setup': refuse } })
}

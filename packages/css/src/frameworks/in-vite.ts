import type { Plugin, ResolvedConfig } from 'vite'
import { prefixed } from '../support/error.ts'
import { IN_EVERY_BUILD } from '../bundler/notes.ts'
import type { Project } from './prune-site.ts'
import type { Framework, Recognizer, ServerOutput } from './framework.ts'
import { ASTRO_LINE, NUXT_LINE } from './misplaced.ts'
import { reactRouter } from './react-router.ts'
import { svelteKit } from './sveltekit.ts'
import { tanStackStart } from './tanstack-start.ts'
import { expectPruning } from './versions.ts'
import { vitePress } from './vitepress.ts'

export type { Framework }

const said = new Set<string>()

/** A framework that has an entry of its own. Its logger may hide what Vite's plugins say. */
const elsewhere =
  (plugin: RegExp, line: string): Recognizer =>
  ({ plugins }) => {
    if (!plugins.some(({ name }) => plugin.test(name))) return undefined
    if (!said.has(line)) console.warn(prefixed(line))
    said.add(line)
    return {}
  }

const RECOGNIZERS = [
  svelteKit,
  reactRouter,
  tanStackStart,
  vitePress,
  elsewhere(/^astro:build$/, ASTRO_LINE),
  elsewhere(/^nuxt:/, NUXT_LINE),
]

/** The framework that runs this build, if its pages come later than the bundle. */
export const recognize: Recognizer = (config: ResolvedConfig, project: () => Project) =>
  RECOGNIZERS.reduce<Framework | undefined>((found, recognizer) => found ?? recognizer(config, project), undefined)

/** Gives a framework the moments of its server's build. */
export function frameworkPlugin(framework: () => Framework | undefined, project: () => Project): Plugin {
  let isServer = false
  let isWritten = false
  return {
    ...IN_EVERY_BUILD,
    name: 'unladen:css:framework',
    enforce: 'post',
    configResolved: ({ build }) => void (isServer = Boolean(build.ssr)),

    transform: {
      filter: { id: /server/ },
      handler(code, id) {
        const added = framework()?.serverCode?.(id, code)
        return added ? { code: `${code}\n${added}\n`, map: null } : undefined
      },
    },

    // Not as the config is resolved, which frameworks also do for steps that build nothing.
    renderStart() {
      const name = framework()?.name
      if (name) expectPruning(name, project().root, project().notes)
    },

    writeBundle: {
      order: 'post',
      sequential: true,
      async handler({ dir = '.' }, bundle) {
        if (!(this.environment ? this.environment.config.consumer === 'server' : isServer)) return
        await framework()?.serverWritten?.({ dir, bundle } as ServerOutput)
        isWritten = true
      },
    },

    // This is called after a failure too.
    closeBundle: {
      order: 'pre',
      sequential: true,
      async handler() {
        if (!isWritten) return
        isWritten = false
        await framework()?.serverClosing?.()
      },
    },
  }
}

import type { Plugin, ResolvedConfig } from 'vite'
import type { Settings } from './options.ts'
import { findModule, ownModule, servedBase } from './places.ts'

export const isVitest = ({ plugins }: ResolvedConfig) => plugins.some(({ name }) => name.startsWith('vitest:'))

/** A test imports the entry itself, and Vitest sets `base` to `/`. This gives the site the base that it is served at. */
export function vitestPlugin(settings: Settings): Plugin {
  let base = '/'
  let entryId: Promise<string> | undefined
  return {
    name: 'unladen:walker:vitest',
    apply: 'serve',
    enforce: 'pre',
    applyToEnvironment: (environment) => base !== '/' && isVitest(environment.getTopLevelConfig()),

    config: {
      order: 'pre',
      handler(user) {
        base = servedBase(user.base ?? '/')
      },
    },

    async transform(code, id) {
      entryId ??= findModule(this.environment, (each) => this.resolve(each), 'entry', settings.entry)
      if (id !== (await entryId)) return
      const text = JSON.stringify
      // At the end, where it moves no line of a source map.
      const hosting = `
        import __unladenSite from ${text(id)}
        import { host as __unladenHost } from ${ownModule('site/definition.js')}
        __unladenHost(__unladenSite, ${text(settings.entry)}, { base: ${text(base)}, head: '', buildId: '' })`
      return { code: code + hosting, map: null }
    },
  }
}

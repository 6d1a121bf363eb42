import { type Nuxt, setUpNuxt } from './frameworks/nuxt.ts'
import { UnladenError } from './support/error.ts'
import { type Options, resolveOptions } from './support/options.ts'

export type { Options, Scenario } from './support/options.ts'

/** A Nuxt module that removes the CSS which the site does not use. It does nothing in the dev server. */
export default function unladenCss(options: Options, host: unknown): void {
  const nuxt = host as Nuxt | undefined
  if (typeof nuxt?.hook !== 'function') {
    throw new UnladenError(
      "'unladen/css/nuxt' is a module, which Nuxt itself calls. Write `modules: ['unladen/css/nuxt']`, with the options under `unladenCss`.",
    )
  }
  resolveOptions(nuxt.options.unladenCss)
  setUpNuxt(nuxt, resolveOptions({ ...nuxt.options.unladenCss, ...options }))
}
unladenCss.getMeta = async () => ({ name: 'unladen/css/nuxt', configKey: 'unladenCss' })

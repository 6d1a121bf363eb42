import { astroHooks } from './frameworks/astro.ts'
import { NOT_A_VITE_PLUGIN } from './frameworks/misplaced.ts'
import { prefixed } from './support/error.ts'
import { type Options, resolveOptions } from './support/options.ts'

export type { Options, Scenario } from './support/options.ts'

/** An Astro integration that removes the CSS which the site does not use. It does nothing in the dev server. */
export default function pruneCss(options?: Options): { name: string; hooks: Record<never, never> } {
  const name = 'unladen:css'
  const integration = { name, hooks: astroHooks(resolveOptions(options), name) }
  // Vite would take it for a plugin with nothing to do.
  return Object.assign(integration, { configResolved: () => console.warn(prefixed(NOT_A_VITE_PLUGIN)) })
}

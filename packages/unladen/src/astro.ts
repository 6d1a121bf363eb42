import { UnladenError } from '#shared/support/messages'
import { resolveOptions } from '../../css/dist/support/options.js'
import { type FolderOptions, readFolderOptions } from '../../later/dist/support/options.js'
import { NAME, suiteHooks } from './plugins/astro.ts'
import { splitOptions, type SuiteOptions } from './support/options.ts'

export type Options = SuiteOptions<FolderOptions>

/** Makes an Astro site paint sooner: stops its scripts from blocking, prunes its CSS, and inlines what is critical. */
export default function unladen(options?: Options): { name: string; hooks: Record<never, never> } {
  const { later, css } = splitOptions(options)
  const hooks = suiteHooks(later && readFolderOptions(later).settings, css && resolveOptions(css))
  // Vite would take it for a plugin with nothing to do.
  const configResolved = () => {
    throw new UnladenError(
      "'unladen/astro' is no Vite plugin. In Astro, write `integrations: [unladen()]`; elsewhere, import unladen from 'unladen/vite'.",
    )
  }
  return Object.assign({ name: NAME, hooks }, { configResolved })
}

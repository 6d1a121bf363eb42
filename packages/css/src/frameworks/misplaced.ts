// What to say where a plugin has been put in a place in which it cannot work.
import { UnladenError } from '../support/error.ts'
import { HOW_TO_IMPORT } from './virtual-module.ts'

export const ASTRO_LINE =
  "Astro writes its pages after Vite has finished, so the Vite plugin prunes nothing. Import pruneCss from 'unladen/css/astro' instead, and write `integrations: [pruneCss()]`."

export const NUXT_LINE =
  "Nuxt writes its pages after Vite has finished, so the Vite plugin prunes nothing. Write `modules: ['unladen/css/nuxt']` instead, with the options under `unladenCss`."

export const NOT_A_VITE_PLUGIN =
  "'unladen/css/astro' is an integration, which prunes nothing among Vite's plugins. In Astro, write `integrations: [pruneCss()]`; elsewhere, import pruneCss from 'unladen/css/vite'."

export const NO_PAGES = `The output has no HTML page, so its CSS is left alone. For a back end, list its templates in \`content\`, or URLs of the running site in \`pages\`. If a framework writes the pages later, run \`unladen-css prune\` on its output folder. If Vite builds a server that renders them, ${HOW_TO_IMPORT}`

export const NOT_IMPORTED = `The server renders the pages, so the CSS is left alone. For critical CSS, ${HOW_TO_IMPORT}`

/** Nuxt calls a module with its options and itself. */
export function refuseNuxt(secondArgument: unknown): void {
  if (typeof (secondArgument as { hook?: unknown } | undefined)?.hook === 'function') throw new UnladenError(NUXT_LINE)
}

/** Vite 5 was the first on Rollup 4, and does not tell its own version. */
export function refuseOldVite({ rollupVersion }: { rollupVersion: string }): void {
  if (Number.parseInt(rollupVersion) >= 4) return
  throw new UnladenError(
    'This Vite is older than version 5, which the plugin needs. Update Vite, or run `unladen-css prune` on the output folder.',
  )
}

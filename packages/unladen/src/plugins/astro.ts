import { fileURLToPath } from 'node:url'
import { editFolder } from '#shared/output/edit-folder'
import { closedPolicies, updatePolicies } from '../../../css/dist/frameworks/astro-headers.js'
import {
  type AstroOutput,
  type AstroRoute,
  isServerPage,
  outputHooks,
} from '../../../css/dist/frameworks/astro-output.js'
import { astroHooks, type AstroSetup } from '../../../css/dist/frameworks/astro.js'
import type { Settings as CssSettings } from '../../../css/dist/support/options.js'
import { unblockSite } from '../../../later/dist/command/site.js'
import type { Settings as LaterSettings } from '../../../later/dist/support/options.js'
import { builtSiteRunner } from '../pipeline/built-site.ts'
import { IgnoredMarks } from './ignored-marks.ts'

export const NAME = 'unladen'

const IN_DEV = '`astro dev` builds no page for `later` to work on. Try it with `astro build` and `astro preview`.'
const ON_DEMAND =
  '`later` works only on prerendered pages. If a page that renders on demand has this tag, prerender it.'

/** The adapter's other policies get the loader's hashes. */
const policiesOf = ({ headers }: AstroOutput) => closedPolicies(headers).map((text) => ({ file: 'security.csp', text }))

async function unblockAlone(output: AstroOutput, settings: LaterSettings): Promise<void> {
  const { folder, config, headers, printer } = output
  const { changes: result } = await editFolder({ folder, base: config.base }, async (site) => {
    const changes = await unblockSite(site, settings, {
      root: fileURLToPath(config.root),
      otherPolicies: policiesOf(output),
    })
    await updatePolicies(headers, site, changes)
    return { changes }
  })
  result.print(printer)
}

function buildHooks(later: LaterSettings, css: CssSettings | undefined) {
  if (css) return astroHooks(css, NAME, (output) => builtSiteRunner(later, policiesOf(output)))
  return { ...outputHooks(NAME, (output) => unblockAlone(output, later)), 'astro:config:setup': undefined }
}

export function suiteHooks(later: LaterSettings | undefined, css: CssSettings | undefined) {
  if (!later) return css ? astroHooks(css, NAME) : {}
  const hooks = buildHooks(later, css)
  const marks = new IgnoredMarks()
  return {
    ...hooks,
    'astro:config:setup'(setup: AstroSetup) {
      hooks['astro:config:setup']?.(setup)
      if (setup.command === 'dev') marks.reason = IN_DEV
      setup.updateConfig({ vite: { plugins: [marks.plugin] } })
    },
    'astro:routes:resolved'(resolved: { routes: AstroRoute[] }) {
      hooks['astro:routes:resolved'](resolved)
      if (resolved.routes.some(isServerPage)) marks.reason ??= ON_DEMAND
    },
  }
}

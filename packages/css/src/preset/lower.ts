import type { AcceptedPlugin } from 'postcss'
import presetEnv from 'postcss-preset-env'
import { causeOf, UnladenError } from '../support/error.ts'
import type { PresetOptions } from './options.ts'

// These rewrites change what a sheet means, in new browsers too. One old browser in the list turns them on, and
// browserslist's `defaults` has several.
const LOSSY_FEATURES: PresetOptions['features'] = {
  // They assume that text runs from left to right.
  'logical-properties-and-values': false,
  'logical-overflow': false,
  'logical-overscroll-behavior': false,
  'logical-resize': false,
  'logical-viewport-units': false,
  'float-clear-logical-values': false,
  // It needs a `dir` attribute, and misjudges one direction nested in another.
  'dir-pseudo-class': false,
  // They change specificity.
  'cascade-layers': false,
  'not-pseudo-class': false,
  // It misses a `color-scheme` that a meta tag, a script or an unprocessed sheet sets.
  'light-dark-function': false,
  // It puts other fonts before the author's own fallbacks.
  'system-ui-font-family': false,
}

/** Rewrites new syntax and adds prefixes, as far as the browsers need it. */
export function lowerFor(browsers: PresetOptions['browsers'], features: PresetOptions['features']): AcceptedPlugin {
  try {
    return presetEnv({ browsers, features: { ...LOSSY_FEATURES, ...features } })
  } catch (error) {
    if (!(error instanceof Error) || error.name !== 'BrowserslistError') throw error
    const where = browsers ? 'Option `browsers`' : "The project's browserslist"
    const cause = causeOf(error).replace(/\.$/, '')
    throw new UnladenError(`${where}: ${cause}. Try the query with \`npx browserslist\`.`, { cause: error })
  }
}

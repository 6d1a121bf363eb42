import postcss, { type Processor } from 'postcss'
import { inlineVariables } from './preset/inline-variables.ts'
import { lowerFor } from './preset/lower.ts'
import { checkPresetOptions, type PresetOptions } from './preset/options.ts'
import { reduceCalc } from './preset/reduce-calc.ts'

export type { PresetOptions }

/** A PostCSS plugin: standard CSS in, CSS for the given browsers out. */
export default function preset(options: PresetOptions = {}): Processor {
  checkPresetOptions(options)
  const { browsers, features, inlineVariables: inlining, plugins = [] } = options
  return postcss([
    ...plugins.filter((plugin) => !!plugin),
    ...(inlining ? [inlineVariables(inlining === true ? {} : inlining)] : []),
    lowerFor(browsers, features),
    reduceCalc(),
  ])
}
preset.postcss = true as const
// `require()` gives the function itself, with or without `.default`.
preset.default = preset
export { preset as 'module.exports' }

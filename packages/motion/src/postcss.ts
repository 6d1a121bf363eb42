import type { Plugin } from 'postcss'
import { findAnimations } from './check/animations.ts'
import { checkOptions, type MotionOptions } from './check/options.ts'
import { createSkipFilter } from './check/skip.ts'
import { warnOfCost } from './check/warn.ts'
import { addWillChange, swapLayerHacks } from './check/will-change.ts'

export type { MotionOptions }

/** A PostCSS plugin that warns of each transition and `@keyframes` that forces layout on every frame. */
export default function checkMotion(options: MotionOptions = {}): Plugin {
  checkOptions(options)
  const isSkipped = createSkipFilter(options.exclude ?? [])
  return {
    postcssPlugin: 'unladen:motion',
    // On exit, so that imports, mixins and nesting are resolved whatever the order of the plugins.
    OnceExit(root, { result }) {
      const animations = findAnimations(root)
      const checked = [...animations.transitions, ...animations.keyframes]
        .filter(({ node }) => !isSkipped(node))
        .sort((a, b) => (a.node.source?.start?.offset ?? 0) - (b.node.source?.start?.offset ?? 0))
      warnOfCost(checked, options, result)
      if (options.addWillChange) addWillChange(animations, isSkipped)
      if (options.swapLayerHacks) swapLayerHacks(root, isSkipped)
    },
  }
}
checkMotion.postcss = true as const

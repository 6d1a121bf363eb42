import type { Container, Declaration, Root, Rule } from 'postcss'
import type { Animations } from './animations.ts'
import { declarationsIn, isKeyframes, winnerIn } from './declarations.ts'
import { isComposited, standardName } from './properties.ts'
import type { IsSkipped } from './skip.ts'

const ZERO = String.raw`\s*[+-]?(0+|0*\.0+)([a-z]*|%)\s*`
const LAYER_HACK = new RegExp(String.raw`^\s*(translate3d\(${ZERO},${ZERO},${ZERO}\)|translatez\(${ZERO}\))\s*$`, 'i')

/** Such a rule would ask for a layer for every element, or every child. */
const matchesAnything = (block: Container): boolean =>
  block.type === 'rule' &&
  (block as Rule).selectors.some((selector) => /(^|[\s>+~])\*?(::?(before|after))?$/.test(selector))

/** Gives `will-change` to each rule that has none and animates composited properties alone. */
export function addWillChange({ transitions, uses }: Animations, isSkipped: IsSkipped): void {
  const byBlock = new Map<Container, { node: Declaration; properties: string[] }>()
  for (const { node, properties } of [...transitions, ...uses]) {
    const known = byBlock.get(node.parent!)?.properties ?? []
    byBlock.set(node.parent!, { node, properties: [...new Set([...known, ...properties])] })
  }
  for (const [block, { node, properties }] of byBlock) {
    if (properties.length === 0 || !properties.every(isComposited)) continue
    if (winnerIn(block, 'will-change') || matchesAnything(block) || declarationsIn(block).some(isSkipped)) continue
    node.cloneAfter({ prop: 'will-change', value: properties.join(', '), important: false })
  }
}

/** Replaces a transform that moves nothing, written only to get a layer, with a plain request for one. */
export function swapLayerHacks(root: Root, isSkipped: IsSkipped): void {
  root.walkRules((rule) => {
    const hack = winnerIn(rule, 'transform')
    if (!hack || !LAYER_HACK.test(hack.value) || isKeyframes(rule.parent) || isSkipped(hack)) return
    // The declaration may also be what overrides another rule's transform, as in an open drawer, so it has to stay.
    for (const copy of declarationsIn(rule)) {
      if (standardName(copy.prop) === 'transform' && LAYER_HACK.test(copy.value)) copy.value = 'none'
    }
    const hint = winnerIn(rule, 'will-change')
    if (!hint) hack.cloneAfter({ prop: 'will-change', value: 'transform', important: false })
    else if (/^(auto|initial|inherit|unset|revert(-layer)?)$/i.test(hint.value)) hint.value = 'transform'
    else if (!/(^|,)\s*transform\s*(,|$)/i.test(hint.value)) hint.value += ', transform'
  })
}

import type { AtRule, Container, Declaration, Root } from 'postcss'
import { isKeyframes, isVariable, layersOf, winnerIn } from './declarations.ts'
import { changedBy, nameOf } from './keyframes.ts'
import { transitionIn, UNKNOWN } from './transitions.ts'
import { readingsIn } from './variables.ts'

/** A place in the stylesheet, and the properties that it animates. */
export interface Animated<Place = Declaration | AtRule> {
  node: Place
  properties: string[]
}

export interface Animations {
  transitions: Animated<Declaration>[]
  keyframes: Animated<AtRule>[]
  /** The `animation` declarations, with what the keyframes that they name animate. */
  uses: Animated<Declaration>[]
}

export function findAnimations(root: Root): Animations {
  const readings = readingsIn(root)
  const blocks: Container[] = []
  const byName = new Map<string, Animated<AtRule>[]>()
  root.walk((node) => {
    if (node.type === 'atrule' && isKeyframes(node)) {
      byName.set(nameOf(node), [...(byName.get(nameOf(node)) ?? []), { node, properties: changedBy(node) }])
    } else if ((node.type === 'rule' || node.type === 'atrule') && !isKeyframes(node.parent)) {
      blocks.push(node)
    }
  })

  const usedBy = ({ value }: Declaration): string[] =>
    readings(value)
      .flatMap(layersOf)
      .flatMap((layer) => {
        const named = layer.flatMap((part) => (part.type === 'function' ? [] : (byName.get(part.value) ?? [])))
        if (named.length > 0) return named.flatMap(({ properties }) => properties)
        return layer.some((part) => part.value === 'none') && !layer.some(isVariable) ? [] : [UNKNOWN]
      })

  return {
    transitions: blocks.flatMap((block) => transitionIn(block, readings) ?? []),
    keyframes: [...byName.values()].flatMap(withoutPrefixedCopies),
    uses: blocks
      .flatMap((block) => winnerIn(block, 'animation', 'animation-name') ?? [])
      .map((node) => ({ node, properties: usedBy(node) })),
  }
}

function withoutPrefixedCopies(sameName: Animated<AtRule>[]): Animated<AtRule>[] {
  const standard = sameName.filter(({ node }) => !node.name.startsWith('-'))
  return standard.length > 0 ? standard : sameName.slice(0, 1)
}

import type { ChildNode, Root } from 'postcss'
import { parseSelectorList } from '../selectors/parse.ts'

export interface LateStatements {
  /** Every browser ignores them. They go, lest removing the rules before them bring them into force. */
  dead: Set<ChildNode>
  /** Rules that only some browsers know, and that void a statement after them in just those. They must stay. */
  deciding: Set<ChildNode>
}

const isNamed = (node: ChildNode, pattern: RegExp): boolean => node.type === 'atrule' && pattern.test(node.name)

/** An `@import` or `@namespace` counts only before the first rule that the browser understands. */
export function lateStatements({ nodes }: Root): LateStatements {
  const isStatement = (node: ChildNode): boolean => isNamed(node, /^(?:import|namespace)$/i)
  // To tell whether a rule is known takes long, and matters only if a statement follows it.
  const firstKnown = nodes.slice(0, nodes.findLastIndex(isStatement) + 1).findIndex(isKnownEverywhere)
  const end = firstKnown === -1 ? nodes.length : firstKnown
  const lastLive = nodes.slice(0, end).findLastIndex(isStatement)
  const firstOther = nodes.findIndex((node) => node.type !== 'comment')
  const isDead = (node: ChildNode, index: number): boolean =>
    isStatement(node) ? index > end : index > firstOther && isNamed(node, /^charset$/i)
  return {
    dead: new Set(nodes.filter(isDead)),
    deciding: new Set(nodes.slice(0, Math.max(lastLive, 0)).filter((node) => 'nodes' in node && node.nodes)),
  }
}

function isKnownEverywhere(node: ChildNode): boolean {
  if (node.type === 'rule') return parseSelectorList(node.selector, {}).every(({ portable }) => portable)
  if (node.type !== 'atrule' || !node.nodes) return false
  if (isNamed(node, /^keyframes$/i)) return /^(?!none$)[a-z][\w-]*$/i.test(node.params)
  return isNamed(node, /^media$/i) || (isNamed(node, /^(?:font-face|page)$/i) && node.params === '')
}

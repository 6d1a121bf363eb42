import type { AtRule, Container, Declaration, Node } from 'postcss'
import valueParser, { type Node as ValueNode } from 'postcss-value-parser'
import { standardName } from './properties.ts'

export const declarationsIn = (block: Container): Declaration[] =>
  (block.nodes ?? []).filter((node) => node.type === 'decl')

/** The declaration that takes effect among those of a block with one of these names. Prefixed copies rank last. */
export function winnerIn(block: Container, ...names: string[]): Declaration | undefined {
  const rank = ({ important, prop }: Declaration) => (important ? 2 : 0) + (prop.startsWith('-') ? 0 : 1)
  return declarationsIn(block)
    .filter(({ prop }) => names.includes(standardName(prop)))
    .sort((a, b) => rank(a) - rank(b))
    .at(-1)
}

/** Splits a value at its commas into layers, each a list of words, strings and functions. */
export function layersOf(value: string): ValueNode[][] {
  const layers: ValueNode[][] = [[]]
  for (const node of valueParser(value).nodes) {
    if (node.type === 'div') layers.push([])
    else if (node.type !== 'space' && node.type !== 'comment') layers.at(-1)!.push(node)
  }
  return layers
}

export const isVariable = ({ type, value }: ValueNode): boolean => type === 'function' && /^(var|env)$/i.test(value)

export const isKeyframes = (node: Node | undefined): boolean =>
  node?.type === 'atrule' && standardName((node as AtRule).name) === 'keyframes'

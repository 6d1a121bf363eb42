import type { ChildNode, Node } from 'postcss'
import { placeOf } from './source.ts'

export type IsSkipped = (node: Node) => boolean

function followsIgnoreComment(node: Node | undefined): boolean {
  if (!node?.parent) return false
  const before = (node as ChildNode).prev()
  return (before?.type === 'comment' && /^!?\s*motion-ignore\b/.test(before.text)) || followsIgnoreComment(node.parent)
}

/** Tells the nodes that the user wants left alone, by a comment or by their file. */
export const createSkipFilter =
  (exclude: (string | RegExp)[]): IsSkipped =>
  (node) => {
    const path = placeOf(node)?.file?.replaceAll('\\', '/') ?? ''
    const isExcluded = exclude.some((item) => (typeof item === 'string' ? path.includes(item) : path.search(item) >= 0))
    return isExcluded || followsIgnoreComment(node)
  }

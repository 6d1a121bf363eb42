import type { ChildNode, Container, Root } from 'postcss'

/** A copy of one node without its children, which PostCSS's `clone` would copy too. */
export const shallowCopy = <T extends ChildNode | Root>(node: T): T =>
  Object.assign(Object.create(Object.getPrototypeOf(node)), node, { raws: { ...node.raws }, proxyCache: undefined })

/** Gives a container its children, without the changes to white space that PostCSS's `append` makes. */
export function setChildren<T extends Container>(container: T, children: ChildNode[]): T {
  const [oldFirst] = container.nodes ?? []
  const [first] = children
  if (container.type === 'root' && first && oldFirst) first.raws.before = oldFirst.raws.before ?? ''
  for (const child of children) child.parent = container as ChildNode['parent']
  // A statement such as `@import` that has become the last still needs its semicolon.
  const last = children.findLast((child) => child.type !== 'comment')
  if (last?.type === 'atrule' && !last.nodes) container.raws.semicolon = true
  container.nodes = children
  return container
}

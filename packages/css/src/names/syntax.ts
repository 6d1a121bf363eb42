import type { AnyNode } from 'acorn'

const isNode = (value: unknown): value is AnyNode => typeof (value as AnyNode | null)?.type === 'string'

export function forEachChild(node: AnyNode, visit: (child: AnyNode) => void): void {
  for (const key in node) {
    const value = node[key as keyof AnyNode] as unknown
    if (typeof value !== 'object') continue
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) visit(item)
    } else if (isNode(value)) visit(value)
  }
}

export function stringOf(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined
}

/** The last name in `a`, `a.b`, `a['b']`, or the key of a property. */
export function nameOf(node: AnyNode | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name
  if (node?.type === 'ChainExpression') return nameOf(node.expression)
  if (node?.type === 'MemberExpression') return node.computed ? stringOf(node.property) : nameOf(node.property)
  if (node?.type === 'Property' || node?.type === 'PropertyDefinition') {
    return stringOf(node.key) ?? (node.computed ? undefined : nameOf(node.key))
  }
  return undefined
}

/** The `a` in `x.a.b`. */
export const ownerOf = (node: AnyNode): string | undefined =>
  node.type === 'MemberExpression' ? nameOf(node.object) : undefined

export const isFunction = (node: AnyNode): boolean => /^(?:Arrow)?Function(?:Expression|Declaration)$/.test(node.type)

export const words = (text: string): Set<string | undefined> => new Set(text.split(' '))

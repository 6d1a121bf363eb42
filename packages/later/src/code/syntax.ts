import { type AnyNode, parse } from 'acorn'

/** Every node of a script or module, parents first; or nothing, if it has a syntax error. */
export function nodesOf(code: string): AnyNode[] | undefined {
  for (const sourceType of ['script', 'module'] as const) {
    try {
      // `return` is allowed for the code of `on…` attributes.
      const nodes: AnyNode[] = [parse(code, { ecmaVersion: 'latest', sourceType, allowReturnOutsideFunction: true })]
      for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child)
      return nodes
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error
    }
  }
  return undefined
}

function* childrenOf(node: AnyNode): Generator<AnyNode> {
  for (const value of Object.values(node)) {
    for (const child of Array.isArray(value) ? value : [value]) if (typeof child?.type === 'string') yield child
  }
}

/** The text of a string literal, or of a template with no holes. */
export function stringOf(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value
  if (node?.type === 'TemplateLiteral' && node.quasis.length === 1) return node.quasis[0]!.value.cooked ?? undefined
  return undefined
}

/** `b`, of `a.b` or `a['b']`. */
export function propertyOf(node: AnyNode): string | undefined {
  if (node.type !== 'MemberExpression') return undefined
  return !node.computed && node.property.type === 'Identifier' ? node.property.name : stringOf(node.property)
}

/** The names that a declaration's pattern binds. */
export function boundBy(pattern: AnyNode | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name]
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => boundBy(part.type === 'Property' ? part.value : part))
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundBy)
    case 'AssignmentPattern':
      return boundBy(pattern.left)
    case 'RestElement':
      return boundBy(pattern.argument)
    default:
      return []
  }
}

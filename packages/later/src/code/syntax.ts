import { type AnyNode, parse } from 'acorn'

/** The tree of a script or module. Code with a syntax error never runs, so its tree is empty. */
export function parseCode(code: string): AnyNode {
  for (const sourceType of ['script', 'module'] as const) {
    try {
      // `return` is allowed for the code of `on…` attributes.
      return parse(code, { ecmaVersion: 'latest', sourceType, allowReturnOutsideFunction: true })
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error
    }
  }
  return parseCode('')
}

/** A node's children, but for those that only look like variables: the `b` of `a.b` and `{ b: 1 }`, and labels. */
export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = []
  const fields = node as unknown as Record<string, AnyNode | (AnyNode | null)[] | null>
  for (const key in fields) {
    const value = fields[key]
    if (!value || typeof value !== 'object' || key === 'label') continue
    if ((key === 'property' || key === 'key') && !fields.computed) continue
    if (!Array.isArray(value)) {
      if (value.type) children.push(value)
    } else for (const child of value) if (child) children.push(child)
  }
  return children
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

/** The name that a function is called by: `b`, of `b()` or `a.b()`. */
export const calledName = (callee: AnyNode): string | undefined =>
  callee.type === 'Identifier' ? callee.name : propertyOf(callee)

export const isFunction = (node: AnyNode): boolean => 'params' in node

/** The expressions whose value this one may have. */
export function branchesOf(node: AnyNode): AnyNode[] | undefined {
  if (node.type === 'LogicalExpression') return node.operator === '&&' ? [node.right] : [node.left, node.right]
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate]
  if (node.type === 'AssignmentExpression') return [node.right]
  if (node.type === 'SequenceExpression') return node.expressions.slice(-1)
  return node.type === 'ChainExpression' ? [node.expression] : undefined
}

// What each name in a script stands for. Functions make scopes and blocks do not, which is exact enough to tell the
// page's `document` from a popup's in minified code, where every local is `e`.
import type { AnyNode, Identifier } from 'acorn'
import { boundBy, childrenOf } from './syntax.ts'

interface Scope {
  parent: Scope | undefined
  /** For each declared name, the expressions that it is given. */
  values: Map<string, AnyNode[]>
}

export interface Scopes {
  ofType<Type extends AnyNode['type']>(...types: Type[]): Extract<AnyNode, { type: Type }>[]
  /** The names declared at the top level. */
  topLevel: string[]
  /** What a name is given, by assignment or as the parameter of an IIFE; or nothing, if no scope declares it. */
  valuesOf(node: Identifier): AnyNode[] | undefined
  /** Whether this `this` is outside every function. */
  isTopLevel(node: AnyNode): boolean
}

export function findScopes(program: AnyNode): Scopes {
  const top: Scope = { parent: undefined, values: new Map() }
  const nodes = [program]
  const scopes = [top]
  const byType = new Map<string, AnyNode[]>()
  const scopeOf = new Map<AnyNode, Scope>()
  const given: [AnyNode, AnyNode | null | undefined][] = []
  const declare = ({ values }: Scope, pattern: AnyNode | null | undefined) => {
    for (const name of boundBy(pattern)) values.set(name, [])
  }

  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]!
    let scope = scopes[index]!
    if (!byType.get(node.type)?.push(node)) byType.set(node.type, [node])
    switch (node.type) {
      case 'Identifier':
      case 'ThisExpression':
        scopeOf.set(node, scope)
        continue
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression': {
        const outer = scope
        scope = { parent: outer, values: new Map() }
        declare(node.type === 'FunctionDeclaration' ? outer : scope, node.id)
        for (const parameter of node.params) declare(scope, parameter)
        break
      }
      case 'ClassDeclaration':
        declare(scope, node.id)
        break
      case 'CatchClause':
        declare(scope, node.param)
        break
      case 'ImportDeclaration':
        for (const { local } of node.specifiers) declare(scope, local)
        break
      case 'VariableDeclarator':
        declare(scope, node.id)
        given.push([node.id, node.init])
        break
      case 'AssignmentExpression':
        given.push([node.left, node.right])
        break
      case 'CallExpression':
        if ('params' in node.callee) node.callee.params.forEach((name, at) => given.push([name, node.arguments[at]]))
    }
    for (const child of childrenOf(node)) {
      nodes.push(child)
      scopes.push(scope)
    }
  }

  const valuesOf = (node: Identifier) => {
    let scope = scopeOf.get(node)
    while (scope && !scope.values.has(node.name)) scope = scope.parent
    return scope?.values.get(node.name)
  }
  for (const [target, value] of given) if (value && target.type === 'Identifier') valuesOf(target)?.push(value)
  const ofType = ((...types) =>
    ([] as AnyNode[]).concat(...types.map((type) => byType.get(type) ?? []))) as Scopes['ofType']
  return { ofType, topLevel: [...top.values.keys()], valuesOf, isTopLevel: (node) => scopeOf.get(node) === top }
}

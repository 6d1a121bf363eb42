// What each name in a script stands for. Functions make scopes and blocks do not, which is exact enough to tell the
// page's `document` from a popup's in minified code, where every local is `e`.
import type { AnyNode, CallExpression, Identifier, MemberExpression } from 'acorn'
import { append } from '#shared/support/append'
import { boundBy, childrenOf, propertyOf } from './syntax.ts'

interface Scope {
  parent: Scope | undefined
  /** The function, or the program. */
  owner: AnyNode
  /** For each declared name, the expressions that it is given. */
  values: Map<string, AnyNode[]>
  results?: AnyNode[]
}

// Kept on the nodes: a map with an entry for each node of a library would take longer than parsing it.
const SCOPE = Symbol('scope')
const PARENT = Symbol('parent')
type Placed = AnyNode & { [SCOPE]?: Scope; [PARENT]?: AnyNode }

export interface Scopes {
  ofType<Type extends AnyNode['type']>(...types: Type[]): Extract<AnyNode, { type: Type }>[]
  /** The names declared at the top level. */
  topLevel: string[]
  /** What a name is given, by assignment or as the parameter of an IIFE; or nothing, if no scope declares it. */
  valuesOf(node: Identifier): AnyNode[] | undefined
  /** Whether this node is outside every function. */
  isTopLevel(node: AnyNode): boolean
  /** The function that this node stands in, or the program. */
  ownerOf(node: AnyNode): AnyNode
  parentOf(node: AnyNode): AnyNode | undefined
  /** The function that has this name as a parameter, and its position there. */
  parameterOf(node: Identifier): { owner: AnyNode; parameter: number } | undefined
  /** What a function returns. */
  resultsOf(owner: AnyNode): AnyNode[]
}

const isArgument = (node: Placed) => node[PARENT]?.type === 'CallExpression' && node[PARENT].callee !== node

export function findScopes(program: AnyNode): Scopes {
  const top: Scope = { parent: undefined, owner: program, values: new Map() }
  const nodes: Placed[] = [Object.assign(program, { [SCOPE]: top })]
  const byType = new Map<string, AnyNode[]>()
  const given: [AnyNode, AnyNode | null | undefined][] = []
  const declare = ({ values }: Scope, pattern: AnyNode | null | undefined) => {
    for (const name of boundBy(pattern)) values.set(name, [])
  }

  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]!
    let scope = node[SCOPE]!
    append(byType, node.type, node)
    switch (node.type) {
      case 'Identifier':
        continue
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression': {
        const outer = scope
        scope = { parent: outer, owner: node, values: new Map() }
        declare(node.type === 'FunctionDeclaration' ? outer : scope, node.id)
        if (node.id) given.push([node.id, node])
        for (const parameter of node.params) declare(scope, parameter)
        break
      }
      case 'ReturnStatement':
        if (node.argument) (scope.results ??= []).push(node.argument)
        break
      case 'ClassDeclaration':
        declare(scope, node.id)
        if (node.id) given.push([node.id, node])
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
      case 'AssignmentPattern':
        given.push([node.left, node.right])
        break
      case 'CallExpression': {
        const borrowed = node.callee.type === 'MemberExpression' && propertyOf(node.callee) === 'call'
        const callee = borrowed ? (node.callee as MemberExpression).object : node.callee
        if ('params' in callee)
          callee.params.forEach((name, at) => given.push([name, node.arguments[borrowed ? at + 1 : at]]))
      }
    }
    for (const child of childrenOf(node) as Placed[]) {
      child[SCOPE] = scope
      child[PARENT] = node
      nodes.push(child)
    }
  }

  const scopeOf = (node: Identifier) => {
    let scope = (node as Placed)[SCOPE]
    while (scope && !scope.values.has(node.name)) scope = scope.parent
    return scope
  }
  const valuesOf = (node: Identifier) => scopeOf(node)?.values.get(node.name)
  for (const [target, value] of given) if (value && target.type === 'Identifier') valuesOf(target)?.push(value)
  // A UMD wrapper is given its factory, and calls that with the window or with the libraries that it needs.
  for (const { callee, arguments: args } of (byType.get('CallExpression') ?? []) as CallExpression[]) {
    const [factory, other] = callee.type === 'Identifier' ? (valuesOf(callee) ?? []) : []
    if (factory?.type !== 'FunctionExpression' || other || !isArgument(factory)) continue
    for (const [at, name] of factory.params.entries())
      if (name.type === 'Identifier' && args[at]) valuesOf(name)!.push(args[at])
  }
  const ofType = ((...types) =>
    ([] as AnyNode[]).concat(...types.map((type) => byType.get(type) ?? []))) as Scopes['ofType']
  return {
    ofType,
    topLevel: [...top.values.keys()],
    valuesOf,
    isTopLevel: (node: Placed) => node[SCOPE] === top,
    ownerOf: (node: Placed) => node[SCOPE]!.owner,
    parentOf: (node: Placed) => node[PARENT],
    parameterOf(node) {
      const owner = scopeOf(node)?.owner
      if (!owner || !('params' in owner)) return undefined
      const parameter = owner.params.findIndex((pattern) => boundBy(pattern).includes(node.name))
      return parameter < 0 ? undefined : { owner, parameter }
    },
    resultsOf(owner) {
      if (!('params' in owner)) return []
      return owner.body.type === 'BlockStatement' ? ((owner.body as Placed)[SCOPE]!.results ?? []) : [owner.body]
    },
  }
}

// Which globals a script reads and writes. Scopes are not told apart: a name that is declared anywhere in the file
// counts as local throughout, which is right for the names that matter here (`document`, `later`, a library's global).
import type { AnyNode } from 'acorn'
import { boundBy, propertyOf } from './syntax.ts'

export interface Globals {
  /** Those that it reads, and does not set itself. */
  uses: Set<string>
  /** Those that it may set. A UMD wrapper hides the window behind a parameter, so every `a.b = …` counts. */
  defines: Set<string>
  /** Whether an expression stands for this global, directly, through `window`, or through an alias. */
  is(node: AnyNode, name: string): boolean
}

const WINDOW = new Set(['window', 'self', 'globalThis'])

function declaredBy(node: AnyNode): string[] {
  if (node.type === 'VariableDeclarator') return boundBy(node.id)
  if (node.type === 'CatchClause') return boundBy(node.param)
  if ('local' in node && node.type !== 'ExportSpecifier') return boundBy(node.local)
  return [...('id' in node ? boundBy(node.id) : []), ...('params' in node ? node.params.flatMap(boundBy) : [])]
}

/** The pairs of a name and the expression that it is given, by assignment or as an argument of an IIFE. */
function* bindings(node: AnyNode): Generator<[AnyNode, AnyNode | null | undefined]> {
  if (node.type === 'VariableDeclarator') yield [node.id, node.init]
  if (node.type === 'AssignmentExpression') yield [node.left, node.right]
  if (node.type === 'CallExpression' && 'params' in node.callee) {
    for (const [index, parameter] of node.callee.params.entries()) yield [parameter, node.arguments[index]]
  }
}

export function findGlobals(nodes: AnyNode[]): Globals {
  const declared = new Set(nodes.flatMap(declaredBy))
  const labels = new Set<AnyNode>()
  const aliases = new Set<string>()
  const defines = new Set<string>()
  const reads = new Set<string>()

  const nameOf = (node: AnyNode): string | undefined => {
    if (node.type === 'Identifier') return declared.has(node.name) ? undefined : node.name
    const onWindow = node.type === 'MemberExpression' && node.object.type === 'Identifier'
    return onWindow && isWindow(node.object) ? propertyOf(node) : undefined
  }
  const isWindow = (node: AnyNode) =>
    node.type === 'Identifier' && (WINDOW.has(node.name) || aliases.has(`${node.name}=window`))

  const [program] = nodes
  for (const statement of program?.type === 'Program' ? program.body : []) {
    const declarations = statement.type === 'VariableDeclaration' ? statement.declarations : [statement]
    for (const declaration of declarations)
      if ('id' in declaration) boundBy(declaration.id).forEach((name) => defines.add(name))
  }
  for (const node of nodes) {
    for (const [target, value] of bindings(node)) {
      const name = value && (value.type === 'ThisExpression' || isWindow(value) ? 'window' : nameOf(value))
      if (name && target.type === 'Identifier') aliases.add(`${target.name}=${name}`)
    }
    if (node.type === 'AssignmentExpression') {
      const name = nameOf(node.left) ?? propertyOf(node.left)
      if (name) defines.add(name)
    }
    if (node.type === 'MemberExpression' && !node.computed) labels.add(node.property)
    if ('key' in node && 'computed' in node && !node.computed && !('shorthand' in node && node.shorthand))
      labels.add(node.key)
    const name = labels.has(node) ? undefined : nameOf(node)
    if (name) reads.add(name)
  }

  return {
    uses: new Set([...reads].filter((name) => !defines.has(name))),
    defines,
    is: (node, name) => nameOf(node) === name || (node.type === 'Identifier' && aliases.has(`${node.name}=${name}`)),
  }
}

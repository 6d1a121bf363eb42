import type { AnyNode } from 'acorn'
import { forEachChild, isFunction, nameOf } from './syntax.ts'

type Values = Map<string, (AnyNode | undefined)[]>

/**
 * The expressions that variables and properties are given. Scopes are whole functions, and properties go by
 * name alone: coarse, but only ever a reason to keep more.
 */
export class Bindings {
  readonly #scopes = new Map<AnyNode, Values>()
  readonly #properties: Values = new Map()

  constructor(program: AnyNode) {
    const path: AnyNode[] = []
    const assignments: [name: string, value: AnyNode, scopes: AnyNode[]][] = []
    const visit = (node: AnyNode): void => {
      const opensScope = node === program || isFunction(node)
      if (opensScope) {
        path.push(node)
        this.#scopes.set(node, new Map())
      }
      const scope = this.#scopes.get(path.at(-1) as AnyNode) as Values
      if (opensScope && 'params' in node) {
        for (const param of node.params) add(scope, nameOf(param.type === 'AssignmentPattern' ? param.left : param))
      } else if (node.type === 'VariableDeclarator') {
        add(scope, nameOf(node.id), node.init ?? undefined)
      } else if (node.type === 'AssignmentExpression' || node.type === 'AssignmentPattern') {
        if (node.left.type === 'Identifier') assignments.push([node.left.name, node.right, [...path]])
        else add(this.#properties, nameOf(node.left), node.right)
      } else if ((node.type === 'Property' || node.type === 'PropertyDefinition') && node.value) {
        add(this.#properties, nameOf(node), node.value)
      }
      forEachChild(node, visit)
      if (opensScope) path.pop()
    }
    visit(program)
    for (const [name, value, scopes] of assignments) {
      add(this.#declaring(name, scopes) ?? (this.#scopes.get(program) as Values), name, value)
    }
  }

  /** What a variable or property is given, with `undefined` for a value from elsewhere, such as an argument. */
  valuesOf(node: AnyNode, ancestors: AnyNode[]): (AnyNode | undefined)[] {
    const name = nameOf(node)
    if (name === undefined) return [undefined]
    if (node.type === 'Identifier') return this.#declaring(name, ancestors)?.get(name) ?? [undefined]
    return [undefined, ...(this.#properties.get(name) ?? [])]
  }

  #declaring(name: string, ancestors: AnyNode[]): Values | undefined {
    const node = ancestors.findLast((ancestor) => this.#scopes.get(ancestor)?.has(name))
    return node && this.#scopes.get(node)
  }
}

function add(values: Values, name: string | undefined, value?: AnyNode): void {
  if (name === undefined) return
  const known = values.get(name)
  if (known) known.push(value)
  else values.set(name, [value])
}

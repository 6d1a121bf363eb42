import type { AnyNode } from 'acorn'
import { forEachChild, isFunction, nameOf, words } from './syntax.ts'

/** `undefined` stands for a value from elsewhere, such as an argument. */
export type Value = AnyNode | undefined

interface Variable {
  values: Value[]
  /** The list that it goes through, as a loop's variable or a callback's parameter. */
  list?: AnyNode
  /** Whether something is put into the array that it holds. */
  grows?: boolean
}

interface Scope {
  variables?: Map<string, Variable>
  parent: Scope | undefined
  isFunction: boolean
}

const BLOCKS = words(
  'BlockStatement StaticBlock ForStatement ForInStatement ForOfStatement SwitchStatement CatchClause',
)
const ITERATORS = words('forEach map flatMap filter some every')
const GROWERS = words('push unshift splice')
const MOST_STEPS = 3
const MOST_NAMESAKES = 200

/** The expressions that variables and properties are given. Properties go by name alone, so they are never certain. */
export class Bindings {
  readonly #scopeOf = new Map<AnyNode, Scope>()
  readonly #properties = new Map<string, Value[]>()
  /** These wait until every declaration has been seen. */
  readonly #writes: [target: AnyNode, change: (variable: Variable) => void][] = []

  constructor(program: AnyNode) {
    const top: Scope = { parent: undefined, isFunction: true }
    this.#visit(program, top, undefined)
    for (const [target, change] of this.#writes) {
      const variable = this.#variableOf(target)
      if (variable) change(variable)
    }
  }

  valuesOf(node: AnyNode): Value[] {
    if (node.type !== 'Identifier') {
      const given = this.#properties.get(nameOf(node) ?? '') ?? []
      // A name that many objects have says nothing about this one.
      return given.length > MOST_NAMESAKES ? [undefined] : [undefined, ...given]
    }
    const { values = [undefined], list } = this.#variableOf(node) ?? {}
    return list ? [...values, ...this.#elementsOf(list, MOST_STEPS)] : values
  }

  #elementsOf(list: Value, steps: number): Value[] {
    if (list?.type === 'SpreadElement') return this.#elementsOf(list.argument, steps)
    if (list?.type === 'ArrayExpression') {
      return list.elements.flatMap((item) =>
        item?.type === 'SpreadElement' ? this.#elementsOf(item, steps) : [item ?? undefined],
      )
    }
    if (
      list?.type === 'CallExpression' &&
      list.callee.type === 'MemberExpression' &&
      nameOf(list.callee) === 'concat'
    ) {
      return [list.callee.object, ...list.arguments].flatMap((part) => this.#elementsOf(part, steps))
    }
    const variable = list?.type === 'Identifier' && steps > 0 ? this.#variableOf(list) : undefined
    const elements = variable?.values.flatMap((value) => this.#elementsOf(value, steps - 1)) ?? []
    // An array that starts empty is there to be filled.
    return elements.length === 0 || variable?.grows ? [undefined, ...elements] : elements
  }

  #variableOf(node: AnyNode): Variable | undefined {
    for (let scope = this.#scopeOf.get(node); scope; scope = scope.parent) {
      const variable = scope.variables?.get(nameOf(node) as string)
      if (variable) return variable
    }
    return undefined
  }

  #visit(node: AnyNode, outer: Scope, parent: AnyNode | undefined): void {
    if (node.type === 'Identifier') return void this.#scopeOf.set(node, outer)
    const opensScope = isFunction(node) || BLOCKS.has(node.type)
    const scope = opensScope ? { parent: outer, isFunction: !BLOCKS.has(node.type) } : outer
    this.#noteDeclarations(node, scope, outer, parent)
    this.#noteWrites(node)
    forEachChild(node, (child) => {
      // The name in `a.name` is no variable.
      if (node.type !== 'MemberExpression' || node.computed || child !== node.property) this.#visit(child, scope, node)
    })
  }

  #noteDeclarations(node: AnyNode, scope: Scope, outer: Scope, parent: AnyNode | undefined): void {
    if (node.type === 'VariableDeclaration') {
      let home = scope
      while (node.kind === 'var' && !home.isFunction) home = home.parent as Scope
      const list = parent?.type === 'ForOfStatement' && parent.left === node ? parent.right : undefined
      for (const { id, init } of node.declarations) {
        declare(home, id, list ? { values: [], list } : { values: [init ?? undefined] })
        // Another script can assign to a global.
        if (!home.parent && node.kind !== 'const') declare(home, id)
      }
    } else if ('params' in node) {
      const { callee } = parent?.type === 'CallExpression' && parent.arguments[0] === node ? parent : {}
      const method = callee?.type === 'MemberExpression' ? { name: nameOf(callee), list: callee.object } : undefined
      const position = method?.name === 'reduce' ? 1 : ITERATORS.has(method?.name) ? 0 : -1
      for (const [index, param] of node.params.entries()) {
        declare(scope, param, index === position ? { values: [], list: method?.list } : undefined)
      }
      if (node.id) declare(node.type === 'FunctionDeclaration' ? outer : scope, node.id, { values: [node] })
    } else if (node.type === 'CatchClause' && node.param) declare(scope, node.param)
    else if (node.type === 'ClassDeclaration' && node.id) declare(scope, node.id)
  }

  #noteWrites(node: AnyNode): void {
    const write = (target: AnyNode, ...values: Value[]): void => {
      for (const name of namesBoundBy(target)) {
        this.#writes.push([name, (variable) => variable.values.push(...(name === target ? values : [undefined]))])
      }
    }
    const grow = ({ object }: { object: AnyNode }): void =>
      void this.#writes.push([object, (variable) => (variable.grows = true)])

    if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression') {
      this.#noteProperty(nameOf(node.left), node.right)
      if (node.left.computed) grow(node.left)
    } else if (node.type === 'AssignmentExpression')
      write(node.left, node.right, ...(node.operator === '=' ? [] : [undefined]))
    else if (node.type === 'AssignmentPattern') write(node.left, node.right)
    else if (node.type === 'UpdateExpression') write(node.argument, undefined)
    else if (node.type === 'ForInStatement' || node.type === 'ForOfStatement') write(node.left, undefined)
    else if (node.type === 'MemberExpression' && GROWERS.has(nameOf(node))) grow(node)
    else if ((node.type === 'Property' || node.type === 'PropertyDefinition') && node.value)
      this.#noteProperty(nameOf(node), node.value)
  }

  #noteProperty(name: string | undefined, value: AnyNode): void {
    if (name === undefined) return
    const known = this.#properties.get(name)
    if (known) known.push(value)
    else this.#properties.set(name, [value])
  }
}

/** What is taken apart by a pattern comes from elsewhere, whatever the whole is given. */
function declare(scope: Scope, target: AnyNode, given: Variable = { values: [undefined] }): void {
  for (const identifier of namesBoundBy(target)) {
    const name = nameOf(identifier) as string
    const known = (scope.variables ??= new Map()).get(name)
    const variable = identifier === target ? given : { values: [undefined] }
    if (known) known.values.push(...variable.values, ...(variable.list ? [undefined] : []))
    else scope.variables.set(name, variable)
  }
}

function namesBoundBy(target: AnyNode | null): AnyNode[] {
  switch (target?.type) {
    case 'Identifier':
      return [target]
    case 'ArrayPattern':
      return target.elements.flatMap(namesBoundBy)
    case 'ObjectPattern':
      return target.properties.flatMap((property) =>
        namesBoundBy(property.type === 'Property' ? property.value : property),
      )
    case 'AssignmentPattern':
      return namesBoundBy(target.left)
    case 'RestElement':
      return namesBoundBy(target.argument)
    default:
      return []
  }
}

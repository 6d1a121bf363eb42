import type { AnyNode, CallExpression } from 'acorn'
import type { Bindings } from './bindings.ts'
import type { Facts } from './facts.ts'
import { HOLE } from '../support/patterns.ts'
import { partsOf, shapesOf } from './shapes.ts'
import { nameOf, stringOf, words } from './syntax.ts'
import { readText } from './text.ts'
import { useOf } from './use.ts'

/** A variable with more values than this says little, and one with longer ones holds no part of a name. */
const MOST_VALUES = 6
const LONGEST_VALUE = 200
const MOST_STEPS = 2
const CUTS = words('slice substr substring replace replaceAll split')

/** Works out what a script's string expressions can be, following its variables a short way. */
export class StringReader {
  readonly #facts: Facts
  readonly #bindings: Bindings
  /** The nodes above the one being read, which the caller keeps up to date. */
  readonly #ancestors: AnyNode[]
  readonly #selectors: string[] = []
  #cutsSelectors = false

  constructor(facts: Facts, bindings: Bindings, ancestors: AnyNode[]) {
    this.#facts = facts
    this.#bindings = bindings
    this.#ancestors = ancestors
  }

  valuesOf(node: AnyNode): (AnyNode | undefined)[] {
    return this.#bindings.valuesOf(node)
  }

  shapesOf(node: AnyNode, steps = MOST_STEPS): string[] {
    return shapesOf(node, (unknown) => this.#fill(unknown, steps))
  }

  /** Reads a string expression. `visit` gets each part of it that is other code. */
  read(node: AnyNode, visit: (part: AnyNode) => void): void {
    const use = useOf(node, this.#ancestors)
    const parent = this.#ancestors.at(-1)
    const start = parent?.type === 'AssignmentExpression' && parent.operator === '+=' ? HOLE : ''
    let isRejoined = false
    this.#ancestors.push(node)
    const shapes = shapesOf(node, (unknown) => {
      visit(unknown)
      isRejoined ||= unknown.type === 'Identifier' && this.valuesOf(unknown).some(isCutAtDash)
      return this.#fill(unknown, MOST_STEPS)
    })
    this.#ancestors.pop()
    if (!use) return

    for (const shape of shapes) {
      // Putting together again what was cut apart makes no new name.
      if (isRejoined && use !== 'class' && shape === `${HOLE}-${HOLE}`) continue
      const isSelector = use === 'unknown' && /^[.#][\w-]/.test(shape) && !/\s/.test(shape)
      if (isSelector) this.#selectors.push(shape)
      readText(this.#facts, /^[-_]/.test(shape) ? start + shape : shape, isSelector ? 'selector' : use)
    }
  }

  /** `'.open'.slice(1)` is a class. Where such a cut goes straight into a class, any selector may be what is cut. */
  readCut(call: CallExpression): void {
    const { callee } = call
    if (callee.type !== 'MemberExpression' || !CUTS.has(nameOf(callee))) return
    for (const shape of this.shapesOf(callee.object)) if (/^[.#]\w/.test(shape)) readText(this.#facts, shape.slice(1))
    this.#cutsSelectors ||= useOf(call, this.#ancestors) === 'class'
  }

  /** Takes an expression that goes into a class. What it is given elsewhere then goes into a class too. */
  readClassValue(node: AnyNode, steps = MOST_STEPS): void {
    // The type of an event or a field is otherwise no name.
    if (node.type === 'MemberExpression' && nameOf(node) === 'type') this.#facts.abilities.add('name-by-type')
    if (steps === 0 || (node.type !== 'Identifier' && node.type !== 'CallExpression')) return
    const sources = node.type === 'Identifier' ? this.valuesOf(node) : this.valuesOf(node.callee).flatMap(resultsOf)
    for (const source of sources) {
      if (!source) continue
      if (isShortString(source)) for (const shape of this.shapesOf(source)) readText(this.#facts, shape, 'class')
      else this.readClassValue(source, steps - 1)
    }
  }

  finish(): void {
    if (this.#cutsSelectors) for (const selector of this.#selectors) readText(this.#facts, selector)
  }

  /** The strings that the expression is known to give, and a hole unless those are all. */
  #fill(node: AnyNode, steps: number): string[] {
    if (node.type === 'Literal') return [String(node.value)]
    if (steps === 0) return [HOLE]
    const values = node.type === 'LogicalExpression' ? [undefined, node.right] : this.valuesOf(node)
    const isAlias = (value: AnyNode | undefined): boolean => node.type === 'Identifier' && value?.type === 'Identifier'
    const strings = values.filter((value): value is AnyNode => isShortString(value) || isAlias(value))
    if (strings.length > MOST_VALUES) return [HOLE]
    const shapes = strings.flatMap((value) => this.shapesOf(value, steps - 1))
    return strings.length < values.length || shapes.length === 0 ? [HOLE, ...shapes] : shapes
  }
}

/** What a function plainly returns. */
function resultsOf(value: AnyNode | undefined): (AnyNode | undefined)[] {
  if (!value || !('params' in value)) return []
  if (value.body.type !== 'BlockStatement') return [value.body]
  return value.body.body.flatMap((statement) =>
    statement.type === 'ReturnStatement' ? [statement.argument ?? undefined] : [],
  )
}

function isShortString(node: AnyNode | undefined): boolean {
  if (!node || node.end - node.start > LONGEST_VALUE) return false
  if (node.type === 'LogicalExpression') return isShortString(node.right)
  if (node.type === 'ConditionalExpression') return isShortString(node.consequent) || isShortString(node.alternate)
  return partsOf(node)?.some((part) => typeof part === 'string' || stringOf(part) !== undefined) === true
}

/** Whether the expression is a piece that was cut from a string at a dash, as `a.split('-')[1]` is. */
function isCutAtDash(node: AnyNode | undefined): boolean {
  if (node?.type === 'LogicalExpression') return isCutAtDash(node.left)
  const call = node?.type === 'MemberExpression' && node.computed ? node.object : undefined
  return call?.type === 'CallExpression' && nameOf(call.callee) === 'split' && stringOf(call.arguments[0]) === '-'
}

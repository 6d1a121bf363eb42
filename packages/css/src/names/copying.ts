import type { AnyNode } from 'acorn'

import { forEachChild, isFunction, nameOf, ownerOf, stringOf } from './syntax.ts'

type Values = (node: AnyNode) => (AnyNode | undefined)[]

const MOST_STEPS = 3

/** The element, by name, whose classes the expression reads. */
function classesRead(node: AnyNode): string | undefined {
  if (node.type === 'MemberExpression' && /^class(?:Name|List)$/.test(nameOf(node) ?? '')) return ownerOf(node) ?? '?'
  const isCall =
    node.type === 'CallExpression' && node.arguments.length === 1 && stringOf(node.arguments[0]) === 'class'
  return isCall ? (ownerOf(node.callee) ?? '?') : undefined
}

/** The element, by name, into whose classes the expression goes. Markup goes into a new one. */
export function classTargetOf(
  node: AnyNode,
  parts: (AnyNode | string)[] | undefined,
  parent: AnyNode | undefined,
): string | undefined {
  if (parts?.some((part) => /class=["']?[^"'>]*$/.test(typeof part === 'string' ? part : (stringOf(part) ?? ''))))
    return ''
  if (parent?.type === 'AssignmentExpression' && parent.right === node) return classesRead(parent.left)
  if (parent?.type !== 'CallExpression' || parent.callee === node || parent.callee.type !== 'MemberExpression')
    return undefined
  const { callee } = parent
  if (ownerOf(callee) === 'classList') return nameOf(callee) === 'add' ? classesRead(callee.object) : undefined
  return nameOf(callee) === 'addClass' || stringOf(parent.arguments[0]) === 'class'
    ? (ownerOf(callee) ?? '')
    : undefined
}

/** Whether a value that goes into the classes of `target` is taken from those of another element. */
export function copiesClasses(
  value: AnyNode,
  target: string | undefined,
  valuesOf: Values,
  steps = MOST_STEPS,
): boolean {
  const source = classesRead(value)
  if (source !== undefined) return source !== target
  if (value.type === 'Identifier') {
    return steps > 0 && valuesOf(value).some((bound) => bound && copiesClasses(bound, target, valuesOf, steps - 1))
  }
  let copies = false
  if (!isFunction(value)) forEachChild(value, (child) => (copies ||= copiesClasses(child, target, valuesOf, steps)))
  return copies
}

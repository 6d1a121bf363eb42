import type { AnyNode } from 'acorn'
import { HOLE } from '../support/patterns.ts'
import { nameOf, stringOf } from './syntax.ts'

const MOST_SHAPES = 32

type Part = AnyNode | string

/** The parts that an expression joins into one string, or nothing if it is of another kind. */
export function partsOf(node: AnyNode): Part[] | undefined {
  const text = stringOf(node)
  if (text !== undefined) return [text]
  if (node.type === 'TemplateLiteral') {
    return node.quasis.flatMap(({ value }, index) => [
      value.cooked ?? value.raw,
      ...node.expressions.slice(index, index + 1),
    ])
  }
  if (node.type === 'BinaryExpression' && node.operator === '+') {
    const parts: Part[] = []
    let rest: AnyNode = node
    for (; rest.type === 'BinaryExpression' && rest.operator === '+'; rest = rest.left) parts.push(rest.right)
    return [rest, ...parts.reverse()]
  }
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined
  const { object } = node.callee
  const method = nameOf(node.callee)
  if (method === 'concat' && partsOf(object)) return [object, ...node.arguments]
  const separator = method === 'join' ? stringOf(node.arguments[0]) : undefined
  if (separator === undefined) return undefined
  if (object.type !== 'ArrayExpression') return /^[-_]+$/.test(separator) ? [object, separator, HOLE] : undefined
  return object.elements.flatMap((element, index) => [...(index > 0 ? [separator] : []), element ?? ''])
}

/**
 * Every string that an expression could give, with holes for what is unknown. `fill` is asked about each
 * expression that is not itself built from strings.
 */
export function shapesOf(node: Part, fill: (unknown: AnyNode) => string[]): string[] {
  if (typeof node === 'string') return [node]
  if (node.type === 'ConditionalExpression') {
    fill(node.test)
    return [...shapesOf(node.consequent, fill), ...shapesOf(node.alternate, fill)]
  }
  const parts = partsOf(node)
  if (!parts) return fill(node)
  let shapes = ['']
  const apart: string[] = []
  for (const part of parts) {
    let options = [...new Set(shapesOf(part, fill))]
    if (shapes.length * options.length > MOST_SHAPES && options.length > 1) {
      // Too many combinations: the part stands alone, open at both ends, and leaves a hole.
      apart.push(...options.map((option) => HOLE + option + HOLE))
      options = [HOLE]
    }
    shapes = shapes.flatMap((shape) => options.map((option) => shape + option))
  }
  return [...shapes, ...apart]
}

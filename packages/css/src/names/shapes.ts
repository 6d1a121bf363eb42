import type { AnyNode } from 'acorn'
import { HOLE } from '../support/patterns.ts'

type Part = AnyNode | string

const MOST_SHAPES = 32

export function stringOf(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined
}

/** The last name in `a`, `a.b` or `a['b']`, or the key of a property. */
export function nameOf(node: AnyNode): string | undefined {
  if (node.type === 'Identifier' || node.type === 'PrivateIdentifier') return node.name
  const key = node.type === 'MemberExpression' ? node.property : 'key' in node ? node.key : undefined
  return key && (stringOf(key) ?? ('computed' in node && node.computed ? undefined : nameOf(key)))
}

/** The parts that an expression puts side by side, or nothing if it is of another kind. */
export function partsOf(node: AnyNode): Part[] | undefined {
  if (node.type === 'TemplateLiteral') {
    return node.quasis.flatMap(({ value }, at) => [value.cooked ?? value.raw, ...node.expressions.slice(at, at + 1)])
  }
  if (node.type === 'BinaryExpression' && node.operator === '+') return [node.left, node.right]
  if (node.type === 'AssignmentExpression' && node.operator === '+=') return [node.left, node.right]
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined
  const { object } = node.callee
  const [first = ',', second] = node.arguments
  switch (nameOf(node.callee)) {
    case 'concat':
      return [object, ...node.arguments]
    case 'replace':
    case 'replaceAll':
      return second && [HOLE, second, HOLE]
    case 'join':
      if (object.type !== 'ArrayExpression') return [HOLE, first, HOLE]
      return object.elements.flatMap((element, at) => [at > 0 ? first : '', element ?? ''])
    default:
      return undefined
  }
}

/** What an expression may give: one of these. */
export function choicesOf(node: AnyNode): AnyNode[] | undefined {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate]
  return node.type === 'LogicalExpression' ? [node.left, node.right] : undefined
}

/** Every string that an expression could give, with holes for what is unknown. `fill` is asked about those. */
export function shapesOf(part: Part, fill: (unknown: AnyNode) => string[]): string[] {
  if (typeof part === 'string') return [part]
  if (part.type === 'Literal') return [part.regex ? HOLE : String(part.value)]
  const choices = choicesOf(part)
  if (choices) return choices.flatMap((choice) => shapesOf(choice, fill))
  const pending = partsOf(part)?.reverse()
  if (!pending) return fill(part)

  let shapes = ['']
  const finished: string[] = []
  // A chain of sums may be too long to recurse into.
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const inner = typeof next === 'string' ? undefined : partsOf(next)
    if (inner) {
      for (const piece of inner.reverse()) pending.push(piece)
      continue
    }
    const options = [...new Set(shapesOf(next, fill))]
    if (options.length > 1 && shapes.length * options.length > MOST_SHAPES) {
      // Too many combinations, so it is cut in two, each half open at the cut.
      for (const shape of shapes) finished.push(shape + HOLE)
      shapes = [HOLE]
    }
    shapes = shapes.flatMap((shape) => options.map((option) => shape + option))
  }
  return [...finished, ...shapes]
}

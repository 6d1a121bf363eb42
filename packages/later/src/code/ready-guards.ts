// The code that a script skips while `document.readyState` is "loading", which is what the loader tells it.
import type { AnyNode } from 'acorn'
import type { ParsedScript } from './parsed-script.ts'
import { propertyOf, stringOf } from './syntax.ts'

const STATE = 'loading'

/** `other` does not depend on the state, or not on it alone; `unclear` does so in a way that is not followed. */
type Outcome = boolean | 'other' | 'unclear'

const not = (outcome: Outcome): Outcome => (typeof outcome === 'boolean' ? !outcome : outcome)

function both(a: Outcome, b: Outcome): Outcome {
  if (a === false || b === false) return false
  if (a === 'unclear' || b === 'unclear') return 'unclear'
  return a === true ? b : a
}

function outcomeOf(test: AnyNode, parsed: ParsedScript, depth = 0): Outcome {
  const { origins, code } = parsed
  const of = (node: AnyNode) => outcomeOf(node, parsed, depth + 1)
  const isState = (node: AnyNode | undefined) => node && origins(node).some((one) => propertyOf(one) === 'readyState')
  if (depth > 8) return 'other'
  switch (test.type) {
    case 'Identifier': {
      const values = parsed.valuesOf(test)
      return values?.length === 1 && !isState(test) ? of(values[0]!) : 'other'
    }
    case 'UnaryExpression':
      if (test.operator === '!') return not(of(test.argument))
      break
    case 'LogicalExpression':
      return test.operator === '&&'
        ? both(of(test.left), of(test.right))
        : not(both(not(of(test.left)), not(of(test.right))))
    case 'ConditionalExpression': {
      const [yes, no] = [of(test.consequent), of(test.alternate)]
      if (yes === no) return yes
      break
    }
    case 'SequenceExpression':
      return of(test.expressions.at(-1)!)
    case 'BinaryExpression': {
      const other = isState(test.left) ? test.right : isState(test.right) ? test.left : undefined
      const text = stringOf(other)
      if (text !== undefined && /^[!=]==?$/.test(test.operator))
        return (text === STATE) === test.operator.startsWith('=')
      break
    }
    case 'CallExpression': {
      const { callee, arguments: args } = test
      if (callee.type !== 'MemberExpression' || !isState(args[0])) break
      const { object } = callee
      if (object.type === 'Literal' && object.value instanceof RegExp) return STATE.search(object.value) >= 0
      if (object.type === 'ArrayExpression' && propertyOf(callee) === 'includes')
        return object.elements.some((element) => stringOf(element) === STATE)
      break
    }
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return 'other'
  }
  return code.slice(test.start, test.end).includes('readyState') ? 'unclear' : 'other'
}

const returns = (node: AnyNode | null | undefined): boolean =>
  node?.type === 'ReturnStatement' || (node?.type === 'BlockStatement' && returns(node.body.at(-1)))

/**
 * Returns a test for whether a node is skipped. Code that asks about the state in a way that is not followed is taken to
 * wait for the page, as nearly all such code does; `certain` leaves that out.
 */
export function findSkipped(parsed: ParsedScript): (node: AnyNode, certain?: boolean) => boolean {
  const { ofType, ownerOf, parentOf, code } = parsed
  if (!code.includes('readyState')) return () => false
  const skipped = new Map<AnyNode, { start: number; end: number; isCertain: boolean }[]>()
  const skip = (guard: AnyNode, start: number, end: number, isCertain = true) => {
    const owner = ownerOf(guard)
    skipped.set(owner, [...(skipped.get(owner) ?? []), { start, end, isCertain }])
  }

  for (const guard of ofType('IfStatement', 'ConditionalExpression')) {
    const outcome = outcomeOf(guard.test, parsed)
    if (outcome === 'unclear') skip(guard, guard.test.end, guard.end, false)
    if (typeof outcome !== 'boolean') continue
    const [taken, left] = outcome ? [guard.consequent, guard.alternate] : [guard.alternate, guard.consequent]
    if (left) skip(guard, left.start, left.end)
    const block = parentOf(guard)!
    if (returns(taken) && block.type === 'BlockStatement') skip(guard, guard.end, block.end)
  }
  for (const guard of ofType('LogicalExpression')) {
    const { left, right, operator } = guard
    if (left.end - left.start < 200 && outcomeOf(left, parsed) === (operator !== '&&'))
      skip(guard, right.start, right.end)
  }
  return (node, certain) =>
    (skipped.get(ownerOf(node)) ?? []).some(
      ({ start, end, isCertain }) => start <= node.start && node.end <= end && (isCertain || !certain),
    )
}

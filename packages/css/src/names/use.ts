import type { AnyNode } from 'acorn'
import { nameOf, ownerOf, stringOf, words } from './syntax.ts'
import type { Use } from './text.ts'

/** Calls whose first argument looks something up, takes it away, or is handled as an effect of its own. */
const LOOK_UPS = words(
  'querySelector querySelectorAll closest matches getElementById getElementsByClassName getElementsByTagName ' +
    'getElementsByName getAttribute hasAttribute removeAttribute addEventListener removeEventListener ' +
    'createTextNode getPropertyValue removeProperty matchMedia hasClass removeClass createElement setAttribute toggleAttribute',
)
/** Methods that search when given a selector. A plain call such as `h('.row')` may create the element instead. */
const SEARCHES = words('find children parent parents siblings next prev filter not is has on off one')
const SPEECH = words('alert confirm prompt RegExp Error TypeError RangeError SyntaxError')
const TEXT_PROPERTIES = words('textContent innerText nodeValue placeholder alt')
const CLASS_PROPERTIES = words('class className classList')
const CLASS_METHODS = words('addClass toggleClass')

/** How the string that `node` gives is used, judging by what stands around it. `undefined`: it is only read by people. */
export function useOf(node: AnyNode, ancestors: AnyNode[]): Use | undefined {
  let depth = ancestors.length - 1
  while (passesOn(ancestors[depth], node)) node = ancestors[depth--] as AnyNode
  const parent = ancestors[depth]

  switch (parent?.type) {
    case 'ExpressionStatement':
    case 'ThrowStatement':
      return undefined
    case 'CallExpression':
    case 'NewExpression':
      return useAsArgument(node, parent.callee, (parent.arguments as AnyNode[]).indexOf(node), parent.arguments)
    case 'AssignmentExpression': {
      const name = nameOf(parent.left)
      if (parent.left.type !== 'MemberExpression') return 'unknown'
      if (name === 'title' && ownerOf(parent.left) === 'document') return undefined
      // The text of an element may be that of a `<style>`.
      if (TEXT_PROPERTIES.has(name) || ownerOf(parent.left) === 'style') return 'mention'
      return CLASS_PROPERTIES.has(name) ? 'class' : 'unknown'
    }
    case 'Property':
      return parent.value === node && CLASS_PROPERTIES.has(nameOf(parent)) ? 'class' : 'unknown'
    case 'BinaryExpression': {
      const isTypeCheck = [parent.left, parent.right].some((side) => 'operator' in side && side.operator === 'typeof')
      return isTypeCheck || parent.operator === 'in' ? undefined : 'unknown'
    }
    case 'MemberExpression': {
      const holder = ancestors[depth - 1]
      const isWritten = holder?.type === 'AssignmentExpression' && holder.left === parent
      const isOnlyKey = parent.property === node && (!isWritten || nameOf(parent.object) === 'style')
      return isOnlyKey ? 'mention' : 'unknown'
    }
    default:
      return 'unknown'
  }
}

function passesOn(parent: AnyNode | undefined, node: AnyNode): boolean {
  return parent?.type === 'LogicalExpression' || (parent?.type === 'ConditionalExpression' && parent.test !== node)
}

function useAsArgument(node: AnyNode, callee: AnyNode, position: number, all: AnyNode[]): Use | undefined {
  const name = nameOf(callee)
  const owner = ownerOf(callee)
  const isMethod = callee.type === 'MemberExpression'
  if (owner === 'console' || (SPEECH.has(name) && (!isMethod || owner === 'window'))) {
    return undefined
  }
  if (owner === 'classList') return name === 'remove' || name === 'contains' ? 'mention' : 'class'
  if (CLASS_METHODS.has(name) || (position === 1 && stringOf(all[0]) === 'class')) return 'class'
  if (name === 'setProperty' || owner === 'serviceWorker') return 'mention'
  // Helpers of the same name take the element or the tag first, and a library's `createElement` may take a selector.
  const isOwnFactory = name === 'createElement' && !/^[\w-]+$/.test(stringOf(node) ?? '')
  if (isMethod && position === 0 && LOOK_UPS.has(name) && !isOwnFactory) return 'mention'
  return isMethod && SEARCHES.has(name) && /^[.#[]/.test(stringOf(node) ?? '') ? 'mention' : 'unknown'
}

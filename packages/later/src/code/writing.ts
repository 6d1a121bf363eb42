// Whether code may write into the page. Any call of a `write` counts, unless it is plainly of something else.
import type { AnyNode } from 'acorn'
import type { Reading } from './reading.ts'
import { calledName, isFunction, propertyOf, stringOf } from './syntax.ts'

const WRITE = /^write(?:ln)?$/
const OTHER_MEMBERS = /^(?:contentWindow|contentDocument|opener|clipboard|stdout|stderr)$/
const OTHER_CALLS = /^(?:open|create\w+|getWriter)$/

function isSomethingElse(node: AnyNode, reading: Reading, depth = 0): boolean {
  const origins = reading.origins(node).filter(({ type }) => type !== 'Literal')
  const isOther = (origin: AnyNode): boolean => {
    if (origin.type === 'NewExpression' || origin.type === 'ObjectExpression') return true
    if (origin.type === 'CallExpression') return OTHER_CALLS.test(calledName(origin.callee) ?? '')
    if (origin.type !== 'MemberExpression' || depth > 3) return false
    const name = propertyOf(origin)
    if (OTHER_MEMBERS.test(name ?? '')) return true
    // Another window's document, or what an object literal holds under this name.
    return reading.origins(origin.object).every((owner) => {
      if (owner.type !== 'ObjectExpression') return name === 'document' && isSomethingElse(owner, reading, depth + 1)
      const held = owner.properties.find(
        (part) => part.type === 'Property' && (calledName(part.key) ?? stringOf(part.key)) === name,
      )
      return held?.type === 'Property' && isSomethingElse(held.value, reading, depth + 1)
    })
  }
  return origins.length > 0 && origins.every(isOther)
}

/** The places at which code may write. */
function findWrites(reading: Reading): AnyNode[] {
  const { ofType, parentOf, textOf, valuesOf, isDocument, uses } = reading
  const members = ofType('MemberExpression').filter((node) => {
    if (!WRITE.test(node.computed ? textOf(node.property) : (propertyOf(node) ?? ''))) return false
    const parent = parentOf(node)!
    const isCalled = parent.type === 'CallExpression' && parent.callee === node
    const isBorrowed = /^(?:call|apply|bind)$/.test(propertyOf(parent) ?? '')
    return (isCalled || isBorrowed || isDocument(node.object)) && !isSomethingElse(node.object, reading)
  })
  // `with (document) write(…)`, and `const { write } = document`.
  const bare = ofType('CallExpression').filter(
    ({ callee }) => callee.type === 'Identifier' && WRITE.test(callee.name) && !valuesOf(callee),
  )
  const unpacked = ofType('VariableDeclarator').filter(
    ({ id, init }) =>
      id.type === 'ObjectPattern' &&
      id.properties.some((part) => part.type === 'Property' && WRITE.test(calledName(part.key) ?? '')) &&
      init &&
      isDocument(init),
  )
  // Packed code keeps its words in a string.
  const packed = uses.has('eval') ? ofType('Literal').filter((node) => /[.|]write/.test(stringOf(node) ?? '')) : []
  return [...members, ...bare, ...unpacked, ...packed]
}

/** Whether nothing but this script's own run can reach a node: it stands in no function that another could call. */
export function isSpentAtOnce(node: AnyNode, { ownerOf, parentOf }: Reading): boolean {
  for (let owner = ownerOf(node); isFunction(owner); owner = ownerOf(owner)) {
    const parent = parentOf(owner)!
    if (parent.type !== 'CallExpression' || parent.callee !== owner) return false
  }
  return true
}

export function findWriting(reading: Reading) {
  const writes = findWrites(reading)
  const isCall = (node: AnyNode) => {
    const parent = reading.parentOf(node)!
    return node.type === 'CallExpression' || (parent.type === 'CallExpression' && parent.callee === node)
  }
  return {
    writes: writes.length > 0,
    /** Whether the scripts after it could write through it. */
    lendsWrite: writes.some((node) => !isCall(node) || !isSpentAtOnce(node, reading)),
  }
}

/** A weak sign, for which a page gets the net: the name on any object, or a member of the document by a computed name. */
export const mayWriteUnseen = (code: string): boolean => /[.'"`|]write(?:ln)?\b|\bdocument\s*\[/.test(code)

/** The faintest sign: code from a string, or any call by a computed name. */
export const couldWrite = (code: string): boolean =>
  /\beval\b|\bFunction\s*\(/.test(code) || (/document/i.test(code) && /\]\s*(?:\(|\.(?:call|apply|bind)\b)/.test(code))

// Where code may write into the page. Any call of a `write` counts, unless it is plainly of something else.
import type { AnyNode } from 'acorn'
import { memoizeByText } from '#shared/support/memoize'
import { hint } from './hints.ts'
import type { ParsedScript } from './parsed-script.ts'
import { calledName, isFunction, propertyOf, stringOf } from './syntax.ts'

const WRITE = /^write(?:ln)?$/
const OTHER_MEMBERS = /^(?:contentWindow|contentDocument|opener|clipboard|stdout|stderr)$/
const OTHER_CALLS = /^(?:open|create\w+|getWriter)$/

function isSomethingElse(node: AnyNode, parsed: ParsedScript, depth = 0): boolean {
  const origins = parsed.origins(node).filter(({ type }) => type !== 'Literal')
  const isOther = (origin: AnyNode): boolean => {
    if (origin.type === 'NewExpression' || origin.type === 'ObjectExpression') return true
    if (origin.type === 'CallExpression') return OTHER_CALLS.test(calledName(origin.callee) ?? '')
    if (origin.type !== 'MemberExpression' || depth > 3) return false
    const name = propertyOf(origin)
    if (OTHER_MEMBERS.test(name ?? '')) return true
    // Another window's document, or what an object literal holds under this name.
    return parsed.origins(origin.object).every((owner) => {
      if (owner.type !== 'ObjectExpression') return name === 'document' && isSomethingElse(owner, parsed, depth + 1)
      const held = owner.properties.find(
        (part) => part.type === 'Property' && (calledName(part.key) ?? stringOf(part.key)) === name,
      )
      return held?.type === 'Property' && isSomethingElse(held.value, parsed, depth + 1)
    })
  }
  const isPopup = (origin: AnyNode) => origin.type === 'CallExpression' && calledName(origin.callee) === 'open'
  return (
    origins.length > 0 && (origins.every(isOther) || (origins.some(isPopup) && !parsed.isWindow(node) && depth > 0))
  )
}

const isOfDocument = (node: AnyNode, { isDocument }: ParsedScript) =>
  node.type === 'MemberExpression' && isDocument(node.object)

/** The places at which code may write. */
export function findWrites(parsed: ParsedScript): AnyNode[] {
  const { ofType, parentOf, textOf, valuesOf, isDocument, uses } = parsed
  // A stream, a buffer or a parser has a `write` of its own.
  const hasOwn =
    ofType('AssignmentExpression').some(({ left }) => propertyOf(left) === 'write' && !isOfDocument(left, parsed)) ||
    ofType('Property', 'MethodDefinition').some(({ key, value }) => calledName(key) === 'write' && isFunction(value))
  const members = ofType('MemberExpression').filter((node) => {
    if (!WRITE.test(node.computed ? textOf(node.property) : (propertyOf(node) ?? ''))) return false
    const parent = parentOf(node)!
    const isCalled = parent.type === 'CallExpression' && parent.callee === node
    // To write nothing, or a doctype, is to start the document of a frame.
    if (isCalled && (parent.arguments.length === 0 || /^\s*<!doctype/i.test(textOf(parent.arguments[0])))) return false
    if (hasOwn && !isDocument(node.object) && !/^_?doc/i.test(calledName(node.object) ?? '')) return false
    const isBorrowed = /^(?:call|apply|bind)$/.test(propertyOf(parent) ?? '')
    return (isCalled || isBorrowed || isDocument(node.object)) && !isSomethingElse(node.object, parsed)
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

export function findDocumentWrite(parsed: ParsedScript) {
  const writes = findWrites(parsed)
  const isCall = (node: AnyNode) => {
    const parent = parsed.parentOf(node)!
    return node.type === 'CallExpression' || (parent.type === 'CallExpression' && parent.callee === node)
  }
  return {
    writes: writes.length > 0,
    /** Whether it keeps the document's `write` as a value, whose calls cannot be followed. */
    lendsWrite: writes.some(
      (node) => !isCall(node) && (node.type === 'VariableDeclarator' || isOfDocument(node, parsed)),
    ),
  }
}

/** A loose heuristic, for which a page gets the part that catches late writes: the name on any object, or a member of the document by a computed name. */
export const mayWriteUnseen = hint(/[.'"`|]write(?:ln)?\b|\bdocument\s*\[/)

/** The loosest heuristic: code from a string, or any call by a computed name. */
export const couldWrite = memoizeByText(
  (code: string) =>
    /\beval\b|\bFunction\s*\(/.test(code) ||
    (/document/i.test(code) && /\]\s*(?:\(|\.(?:call|apply|bind)\b)/.test(code)),
)

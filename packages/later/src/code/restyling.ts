// Code that restyles an element of the page, and the functions that run when the page is ready.
import type { AnyNode, CallExpression, MemberExpression } from 'acorn'
import { selectorOf, startOf } from './lookups.ts'
import { HOLE, type ParsedScript } from './parsed-script.ts'
import { calledName, propertyOf } from './syntax.ts'

/** With `id` or `selector`, only if the page has such an element. */
export interface Target {
  id?: string
  selector?: string
}

export interface Restyle extends Target {
  type: 'restyles'
  /** Whether it is of `<html>` or `<body>`. */
  isOfRoot?: boolean
}

const SETTERS = /^(?:className|hidden|open|dir)$/
const HOLDERS = /^(?:style|dataset|classList)$/
const METHODS = /^(?:(?:add|remove|toggle)Class|hide|show|css|slideUp)$/
const ATTRIBUTES = /^(?:class|style|hidden|open|dir|data-.*)$/

/** The selector by which the code has found an element, if that is in plain sight. */
function selectorBehind(node: AnyNode, parsed: ParsedScript, depth = 0): string | undefined {
  const [origin] = parsed.origins(node)
  if (depth > 4) return undefined
  if (origin?.type === 'MemberExpression') return selectorBehind(origin.object, parsed, depth + 1)
  if (origin?.type !== 'CallExpression') return undefined
  return selectorOf(origin, parsed) ?? selectorBehind(origin.callee, parsed, depth + 1)
}

/** The element of the page that an expression stands for, or is a member of. */
export function targetOf(node: AnyNode, parsed: ParsedScript): Target | undefined {
  const start = startOf(node, parsed)
  if (typeof start === 'object') return 'id' in start ? { id: start.id } : undefined
  if (start !== 'page') return undefined
  const selector = selectorBehind(node, parsed)
  return selector && !selector.includes(HOLE) ? { selector } : {}
}

function restyleOf(node: AnyNode, parsed: ParsedScript): Restyle | undefined {
  const target = targetOf(node, parsed)
  if (!target) return undefined
  const element = node.type === 'MemberExpression' && HOLDERS.test(propertyOf(node) ?? '') ? node.object : node
  const isOfRoot =
    /^(?:html|body|:root)$/.test(target.selector ?? '') ||
    parsed.origins(element).some((origin) => /^(?:documentElement|body)$/.test(propertyOf(origin) ?? ''))
  return { type: 'restyles', ...target, isOfRoot }
}

/** The object that `Object.assign` writes to, if this is such a call. */
export function assignedBy({ callee, arguments: [target] }: CallExpression): AnyNode | undefined {
  const isAssign = callee.type === 'MemberExpression' && calledName(callee.object) === 'Object'
  return isAssign && propertyOf(callee) === 'assign' ? target : undefined
}

const isHeld = ({ object }: MemberExpression) => HOLDERS.test(propertyOf(object) ?? '')

function isRestylingCall(
  { arguments: args }: CallExpression,
  callee: MemberExpression,
  { textOf }: ParsedScript,
): boolean {
  const name = propertyOf(callee) ?? ''
  if (/^(?:set|remove|toggle)Attribute$/.test(name)) return ATTRIBUTES.test(textOf(args[0]))
  if (isHeld(callee)) return /^(?:add|remove|toggle|replace|setProperty)$/.test(name)
  // With one string, `css` reads.
  return METHODS.test(name) && !(name === 'css' && args.length === 1 && args[0]!.type === 'Literal')
}

export function* findRestyles(parsed: ParsedScript): Generator<[AnyNode, Restyle]> {
  for (const node of parsed.ofType('AssignmentExpression', 'CallExpression')) {
    const member = node.type === 'CallExpression' ? node.callee : node.left
    if (member.type !== 'MemberExpression') continue
    const restyles =
      node.type === 'CallExpression'
        ? isRestylingCall(node, member, parsed)
        : SETTERS.test(propertyOf(member) ?? '') || isHeld(member)
    const restyle = restyles && restyleOf(member.object, parsed)
    if (restyle) yield [node, restyle]
  }
  for (const call of parsed.ofType('CallExpression')) {
    const assigned = assignedBy(call)
    const restyle = assigned && HOLDERS.test(propertyOf(assigned) ?? '') && restyleOf(assigned, parsed)
    if (restyle) yield [call, restyle]
  }
}

/** Who runs the functions that a call is given, if they wait for `DOMContentLoaded` or for the first frame. */
export function readyCallerOf(
  { callee, arguments: args }: CallExpression,
  { textOf }: ParsedScript,
): 'browser' | 'jQuery' | undefined {
  const name = calledName(callee) ?? ''
  const isOfWrapper = callee.type === 'MemberExpression' && callee.object.type === 'CallExpression'
  if (/^(?:\$|jQuery)$/.test(name) || (name === 'ready' && isOfWrapper)) return 'jQuery'
  const isListener = args.length > 1 && args.some((node) => textOf(node) === 'DOMContentLoaded')
  return isListener || /ready$|^requestAnimationFrame$/i.test(name) ? 'browser' : undefined
}

/** Whether this is a jQuery that calls its ready handlers from a timer, as it has since version 3. */
export const putsOffReady = ({ code }: ParsedScript): boolean => code.includes('.readyException')

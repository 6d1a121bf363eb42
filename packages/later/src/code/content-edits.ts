// Code that changes the text of an element of the page, or removes one.
import type { AnyNode, AssignmentExpression, CallExpression } from 'acorn'
import { startOf } from './lookups.ts'
import type { ParsedScript } from './parsed-script.ts'
import { type Target, targetOf } from './restyling.ts'
import { propertyOf } from './syntax.ts'

export interface ContentEdit extends Target {
  type: 'editsContent'
}

function isEdit(node: AssignmentExpression | CallExpression, name: string): boolean {
  if (node.type === 'AssignmentExpression') return /^(?:textContent|innerText|innerHTML)$/.test(name)
  // With an argument, `remove` is that of a list. Without one, `text` and `html` read.
  if (node.arguments.length === 0) return name === 'remove'
  return /^(?:text|html|removeChild|replaceWith|replaceChildren)$/.test(name)
}

export function* findContentEdits(parsed: ParsedScript): Generator<[AnyNode, ContentEdit]> {
  for (const node of parsed.ofType('AssignmentExpression', 'CallExpression')) {
    const member = node.type === 'CallExpression' ? node.callee : node.left
    if (member.type !== 'MemberExpression' || !isEdit(node, propertyOf(member) ?? '')) continue
    const start = startOf(member.object, parsed)
    // As in a callback of `forEach`, a parameter may be any element.
    const target = typeof start === 'object' && 'parameter' in start ? {} : targetOf(member.object, parsed)
    if (target) yield [node, { type: 'editsContent', ...target }]
  }
}

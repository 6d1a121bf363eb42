// The ways, other than globals, in which a script may meet the page's other scripts.
import type { AnyNode } from 'acorn'
import { isBuiltIn } from './globals.ts'
import { isTested } from './lookups.ts'
import type { ParsedScript } from './parsed-script.ts'
import { propertyOf } from './syntax.ts'

const ADDS_SCRIPT = /(?:<|%3C|\\x3C|\\u003C)s(?:c|['"`])|createElement\(\s*['"`]script|\bimport\s*\(/i

export function findSharedState(parsed: ParsedScript) {
  const { ofType, globalOf, isDocument, origins, code } = parsed
  const members = new Set(ofType('MemberExpression').flatMap((node) => propertyOf(node) ?? []))
  const mentions = (...names: string[]) => names.some((name) => members.has(name) || parsed.uses.has(name))

  const isOfBuiltIn = (node: AnyNode): boolean => {
    const name = globalOf(node)
    if (name) return /^[A-Z]/.test(name) && isBuiltIn(name)
    return node.type === 'MemberExpression' && isOfBuiltIn(node.object)
  }
  const isBody = (node: AnyNode) =>
    node.type === 'MemberExpression' && propertyOf(node) === 'body' && isDocument(node.object)

  return {
    /** The names of all the properties that it reads or sets. */
    members,
    /** Whether it adds to the browser's own classes, as a polyfill does. */
    extendsBuiltIn: ofType('AssignmentExpression').some(({ left }) => 'object' in left && isOfBuiltIn(left.object)),
    usesStorage: mentions('localStorage', 'sessionStorage', 'cookie'),
    /** Whether it may reach any script of the page: through an event, or through code that it loads or evaluates. */
    mayCallAnyScript: mentions('dispatchEvent', 'trigger', 'eval') || ADDS_SCRIPT.test(code),
    /** Whether it asks if there is a body yet. */
    testsBody:
      members.has('body') &&
      ofType('MemberExpression', 'Identifier').some((node) => isTested(node, parsed) && origins(node).some(isBody)),
  }
}

// One parsed script, and the lookups in its syntax tree that every analysis uses.
import type { AnyNode } from 'acorn'
import { findGlobals, type Globals } from './globals.ts'
import { findScopes, type Scopes } from './scopes.ts'
import { branchesOf, parseCode, propertyOf, stringOf } from './syntax.ts'

/** Stands in a text for a part that is only known at run time. */
export const HOLE = '\0'

export interface ParsedScript extends Scopes, Globals {
  code: string
  program: AnyNode
  /** The expressions that this one may stand for, through variables and branches. */
  origins(node: AnyNode): AnyNode[]
  /** The text of a string, a template, a constant or a sum of them, with holes. */
  textOf(node: AnyNode | undefined): string
  isWindow(node: AnyNode): boolean
  isDocument(node: AnyNode): boolean
}

export function parseScript(code: string): ParsedScript {
  const program = parseCode(code)
  const scopes = findScopes(program)
  const globals = findGlobals(scopes)

  function origins(node: AnyNode): AnyNode[] {
    const seen = new Set([node])
    const found = []
    for (const one of seen) {
      const values = one.type === 'Identifier' ? scopes.valuesOf(one) : branchesOf(one)
      if (values?.length) for (const value of values) seen.add(value)
      else found.push(one)
    }
    return found
  }

  function textOf(node: AnyNode | undefined): string {
    // Not recursive on the left: a sum of strings can be longer than the stack.
    let text = ''
    for (; node?.type === 'BinaryExpression' && node.operator === '+'; node = node.left)
      text = textOf(node.right) + text
    if (node?.type === 'TemplateLiteral') {
      const { quasis, expressions } = node
      return quasis.map(({ value }, at) => (at ? textOf(expressions[at - 1]) : '') + value.cooked).join('') + text
    }
    const values = node?.type === 'Identifier' ? scopes.valuesOf(node) : undefined
    return (stringOf(values?.length === 1 ? values[0] : node) ?? HOLE) + text
  }

  return {
    ...scopes,
    ...globals,
    code,
    program,
    origins,
    textOf,
    isWindow: (node) => origins(node).some((origin) => globals.globalOf(origin) === 'window'),
    // A UMD wrapper hides the window behind a parameter, so any `a.document` counts.
    isDocument: (node) =>
      origins(node).some(
        (origin) =>
          (origin.type === 'Identifier' && origin.name === 'document') ||
          /^(?:document|ownerDocument)$/.test(propertyOf(origin) ?? ''),
      ),
  }
}

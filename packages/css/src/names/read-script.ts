import { type AnyNode, type Options, parse } from 'acorn'
import { Bindings } from './bindings.ts'
import { classTargetOf, copiesClasses } from './copying.ts'
import { readEffects, type Reading } from './effects.ts'
import { Facts } from './facts.ts'
import { HOLE } from '../support/patterns.ts'
import { partsOf } from './shapes.ts'
import { StringReader } from './strings.ts'
import { forEachChild, nameOf } from './syntax.ts'

/** Reads what a script could do from its strings, object keys and DOM calls. Throws if it cannot be parsed. */
export function readScript(code: string, source: string): Facts {
  const program = parseEitherWay(code)
  const facts = new Facts(source)
  const ancestors: AnyNode[] = []
  const strings = new StringReader(facts, new Bindings(program), ancestors)
  const reading: Reading = {
    facts,
    get parent() {
      return ancestors.at(-1)
    },
    shapes: (node) => (node ? strings.shapesOf(node) : [HOLE]),
    values: (node) => strings.valuesOf(node),
  }

  const visit = (node: AnyNode): void => {
    const parent = ancestors.at(-1)
    const parts = partsOf(node)
    const target = classTargetOf(node, parts, parent)
    if (target !== undefined && copiesClasses(node, target, reading.values)) facts.abilities.add('copy-classes')
    if (parts) return strings.read(node, visit)
    if (target !== undefined) strings.readClassValue(node)
    if ('source' in node && node.type !== 'ImportExpression' && node.source) {
      return void facts.imports.add(String(node.source.value))
    }

    readEffects(node, reading)
    if (node.type === 'Identifier') return
    if (node.type === 'CallExpression') strings.readCut(node)
    const key =
      node.type === 'Property' && parent?.type === 'ObjectExpression' && !node.method ? nameOf(node) : undefined
    if (key !== undefined) facts.words.add(key)
    if (key === 'contentEditable') facts.abilities.add('create-any')
    ancestors.push(node)
    forEachChild(node, visit)
    ancestors.pop()
  }

  visit(program)
  strings.finish()
  return facts
}

function parseEitherWay(code: string): AnyNode {
  // An event handler attribute is the body of a function.
  const options: Options = { ecmaVersion: 'latest', allowHashBang: true, allowReturnOutsideFunction: true }
  try {
    return parse(code, { ...options, sourceType: 'script' })
  } catch (asScript) {
    try {
      return parse(code, { ...options, sourceType: 'module' })
    } catch (asModule) {
      const reach = (error: unknown): number => (error as { pos?: number }).pos ?? 0
      throw reach(asModule) > reach(asScript) ? asModule : asScript
    }
  }
}

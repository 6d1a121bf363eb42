import { type AnyNode, type Options, parse } from 'acorn'
import { Bindings } from './bindings.ts'
import { readEffects, type Reading } from './effects.ts'
import { Facts, HOLE } from './facts.ts'
import { partsOf, shapesOf } from './shapes.ts'
import { forEachChild, nameOf, stringOf } from './syntax.ts'
import { readText } from './text.ts'
import { useOf } from './use.ts'

const MOST_CONSTANTS = 4

/** Reads what a script could do from its strings, object keys and DOM calls. Throws if it cannot be parsed. */
export function readScript(code: string, source: string): Facts {
  const program = parseEitherWay(code)
  const facts = new Facts(source)
  const bindings = new Bindings(program)
  const ancestors: AnyNode[] = []

  /** A hole, and beside it the strings that the variable is known to be given. */
  const fill = (node: AnyNode): string[] => {
    if (node.type === 'Literal') return [String(node.value)]
    const constants = bindings
      .valuesOf(node, ancestors)
      .map(stringOf)
      .filter((text) => text !== undefined)
    return constants.length <= MOST_CONSTANTS ? [HOLE, ...constants] : [HOLE]
  }

  const reading: Reading = {
    facts,
    get parent() {
      return ancestors.at(-1)
    },
    shapes: (node) => (node ? shapesOf(node, fill) : [HOLE]),
    values: (node) => bindings.valuesOf(node, ancestors),
  }

  const visit = (node: AnyNode): void => {
    if (partsOf(node)) return readString(node)
    if ('source' in node && node.type !== 'ImportExpression' && node.source) {
      facts.imports.add(String(node.source.value))
      return
    }
    readEffects(node, reading)
    if (node.type === 'Property' && ancestors.at(-1)?.type === 'ObjectExpression' && !node.method) readKey(node)
    ancestors.push(node)
    forEachChild(node, visit)
    ancestors.pop()
  }

  const readKey = (property: AnyNode): void => {
    const key = nameOf(property)
    if (key !== undefined) facts.words.add(key)
    if (key === 'contentEditable') facts.abilities.add('create-any')
  }

  const readString = (node: AnyNode): void => {
    const use = useOf(node, ancestors)
    ancestors.push(node)
    const shapes = shapesOf(node, (unknown) => {
      visit(unknown)
      return fill(unknown)
    })
    ancestors.pop()
    if (use) for (const shape of shapes) readText(facts, shape, use)
  }

  visit(program)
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

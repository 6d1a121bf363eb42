import { type AnyNode, type CallExpression, type Options, parse } from 'acorn'
import { Bindings } from './bindings.ts'
import { classTargetOf, copiesClasses } from './copying.ts'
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
  const selectors: string[] = []
  let cutsSelectors = false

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
    if (!facts.abilities.has('copy-classes')) readCopying(node)
    if (partsOf(node)) return readString(node)
    if ('source' in node && node.type !== 'ImportExpression' && node.source) {
      facts.imports.add(String(node.source.value))
      return
    }
    readEffects(node, reading)
    if (node.type === 'CallExpression') readUndotted(node)
    if (node.type === 'Property' && ancestors.at(-1)?.type === 'ObjectExpression' && !node.method) readKey(node)
    ancestors.push(node)
    forEachChild(node, visit)
    ancestors.pop()
  }

  const readCopying = (node: AnyNode): void => {
    const target = classTargetOf(node, ancestors.at(-1))
    if (target !== undefined && copiesClasses(node, target, reading.values)) facts.abilities.add('copy-classes')
  }

  /** `'.open'.slice(1)` is a class. Where such a cut goes straight into a class, any selector may be what is cut. */
  const readUndotted = (call: CallExpression): void => {
    const { callee } = call
    if (
      callee.type !== 'MemberExpression' ||
      !/^(?:slice|substr|substring|replace|replaceAll|split)$/.test(nameOf(callee) ?? '')
    )
      return
    for (const shape of reading.shapes(callee.object)) if (/^[.#]\w/.test(shape)) readText(facts, shape.slice(1))
    cutsSelectors ||= useOf(call, ancestors) === 'class'
  }

  const readKey = (property: AnyNode): void => {
    const key = nameOf(property)
    if (key !== undefined) facts.words.add(key)
    if (key === 'contentEditable') facts.abilities.add('create-any')
  }

  const readString = (node: AnyNode): void => {
    const use = useOf(node, ancestors)
    let isRejoined = false
    ancestors.push(node)
    const shapes = shapesOf(node, (unknown) => {
      visit(unknown)
      isRejoined ||= unknown.type === 'Identifier' && reading.values(unknown).some(isCutAtDash)
      return fill(unknown)
    })
    ancestors.pop()
    if (!use) return
    for (const shape of shapes) {
      // Putting together again what was cut apart makes no new name.
      if (isRejoined && use !== 'class' && shape === `${HOLE}-${HOLE}`) continue
      const isSelector = use === 'unknown' && /^[.#][\w-]/.test(shape) && !/\s/.test(shape)
      if (isSelector) selectors.push(shape)
      readText(facts, shape, isSelector ? 'selector' : use)
    }
  }

  visit(program)
  if (cutsSelectors) for (const selector of selectors) readText(facts, selector)
  return facts
}

/** Whether the expression is a piece that was cut from a string at a dash, as `a.split('-')[1]` is. */
function isCutAtDash(node: AnyNode | undefined): boolean {
  if (node?.type === 'LogicalExpression') return isCutAtDash(node.left)
  const call = node?.type === 'MemberExpression' && node.computed ? node.object : undefined
  return call?.type === 'CallExpression' && nameOf(call.callee) === 'split' && stringOf(call.arguments[0]) === '-'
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

import parser from 'postcss-selector-parser'
import type { ComplexSelector, Combinator, Compound, SimpleSelector } from './complex-selector.ts'
import { ALTERNATIVES, OLD_ELEMENTS, PORTABLE_CLASSES, PORTABLE_ELEMENTS, positionTests } from './pseudos.ts'

export interface ParsedSelector {
  text: string
  /** Missing where the syntax is unknown to us. */
  complex: ComplexSelector | undefined
  /**
   * Whether every engine parses it. One selector that an engine rejects voids its whole list there,
   * so taking such a selector out could switch the rule on.
   */
  portable: boolean
}

/** What encloses a rule: what `&` and `:scope` stand for, and which of them a selector without either starts from. */
export interface Nesting {
  parent?: SimpleSelector
  scope?: SimpleSelector
}

interface Context extends Nesting {
  portable: boolean
  anchored: boolean
}

class UnknownSyntax extends Error {}

const ANYTHING: SimpleSelector = { kind: 'state', name: '' }
const ESCAPE = String.raw`\\(?:[\da-f]{1,6}\s?|[^\n\da-f])`
const IDENTIFIER = new RegExp(
  String.raw`^(?:--|-?(?:[a-z_]|[^\0-\x7f]|${ESCAPE}))(?:[\w-]|[^\0-\x7f]|${ESCAPE})*$`,
  'i',
)
const LONE_CLASS = /^\.([a-zA-Z][\w-]*)(?:::?(before|after))?$/
const processor = parser()

export function parseSelectorList(list: string, nesting: Nesting = {}): ParsedSelector[] {
  const unknown = (text: string): ParsedSelector => ({ text, complex: undefined, portable: false })
  const lone = nesting.parent ? undefined : parseLoneClasses(list)
  if (lone) return lone

  let root: parser.Root
  try {
    root = processor.astSync(list)
  } catch {
    return [unknown(list)]
  }
  if (root.nodes.length === 0 || /(?<!\\),\s*$/.test(list)) return [unknown(list)]

  return root.nodes.map((selector) => {
    // White space after a backslash is part of a name.
    const text = String(selector).replace(/^\s+|(?<!\\)\s+$/g, '')
    const context: Context = { ...nesting, portable: true, anchored: false }
    try {
      const complex = toComplexSelector(selector, context, nesting.parent !== undefined)
      const isRelative = nesting.parent && (!context.anchored || startsWithCombinator(selector))
      if (nesting.parent && isRelative) complex.unshift({ combinator: ' ', simples: [nesting.parent] })
      return { text, complex, portable: context.portable }
    } catch (error) {
      if (error instanceof UnknownSyntax) return unknown(text)
      throw error
    }
  })
}

/** Utilities and icons, such as `.mt-1, .my-1`, are most of a framework's rules, and need no parser. */
function parseLoneClasses(list: string): ParsedSelector[] | undefined {
  const selectors: ParsedSelector[] = []
  for (const text of list.split(/,[ \n]*/)) {
    const [, name, pseudo] = LONE_CLASS.exec(text) ?? []
    if (!name) return undefined
    const simples: SimpleSelector[] = [{ kind: 'class', name }]
    if (pseudo) simples.push({ kind: 'state', name: pseudo })
    selectors.push({ text, complex: [{ combinator: ' ', simples }], portable: true })
  }
  return selectors
}

/** The test that an element passes if it matches any of the selectors. */
export function anyOf(selectors: ParsedSelector[]): SimpleSelector {
  const list = selectors.flatMap(({ complex }) => (complex ? [complex] : []))
  return list.length > 0 && list.length === selectors.length ? { kind: 'is', list } : ANYTHING
}

const startsWithCombinator = (selector: parser.Selector): boolean =>
  selector.nodes.find((node) => node.type !== 'comment')?.type === 'combinator'

function toComplexSelector(selector: parser.Selector, context: Context, mayBeRelative: boolean): ComplexSelector {
  const nodes = selector.nodes.filter((node) => node.type !== 'comment')
  if (nodes.length === 0 || (startsWithCombinator(selector) && !mayBeRelative)) throw new UnknownSyntax()
  let complex: ComplexSelector = []
  let compound: Compound = { combinator: ' ', simples: [] }
  let slotted: SimpleSelector | undefined
  let afterPseudoElement = false

  for (const [index, node] of nodes.entries()) {
    const isFirst = index === 0 || nodes[index - 1]?.type === 'combinator'
    if (afterPseudoElement) {
      // What follows a pseudo-element describes it, not the element.
      if (node.type !== 'pseudo') throw new UnknownSyntax()
      context.portable = false
    } else if (node.type === 'combinator') {
      const combinator = node.value.trim() || ' '
      if (!/^[ >+~]$/.test(combinator) || (isFirst && index > 0) || index === nodes.length - 1)
        throw new UnknownSyntax()
      if (index > 0) complex.push(compound)
      compound = { combinator: combinator as Combinator, simples: [] }
    } else if (node.type === 'pseudo' && isPseudoElement(node)) {
      afterPseudoElement = true
      const name = pseudoName(node)
      if (node.length > 0 || !(PORTABLE_ELEMENTS.has(name) || OLD_ELEMENTS.has(name))) context.portable = false
      if (name === 'slotted') slotted = { kind: 'is', list: toList(node, context) }
      compound.simples.push({ kind: 'state', name })
    } else {
      if ((node.type === 'tag' || node.type === 'universal') && !isFirst) throw new UnknownSyntax()
      compound.simples.push(...toTests(node, context))
    }
  }
  complex.push(compound)
  // The slotted element lives in another tree than the rest of the selector.
  if (slotted) complex = [{ combinator: ' ', simples: [slotted] }]
  return complex
}

function toTests(node: parser.Node, context: Context): SimpleSelector[] {
  if ('namespace' in node && node.namespace !== undefined) throw new UnknownSyntax()
  switch (node.type) {
    case 'universal':
      return []
    case 'nesting':
      context.anchored = true
      return [context.parent ?? ANYTHING]
    case 'tag':
    case 'class':
    case 'id': {
      const { raws } = node as { raws?: { value?: string } }
      if (!IDENTIFIER.test(raws?.value ?? node.value)) throw new UnknownSyntax()
      return [{ kind: node.type, name: node.type === 'tag' ? node.value.toLowerCase() : node.value }]
    }
    case 'attribute': {
      const { attribute, operator, value = '', quoted } = node
      if (!/^\s*\[[a-z_][\w-]*(?:\]|[~|^$*]?=(?:"[^"]*"|'[^']*'|-?[a-z_][\w-]*)\])\s*$/i.test(String(node))) {
        context.portable = false
      }
      if (!attribute || (operator && !quoted && !value)) throw new UnknownSyntax()
      return [{ kind: 'attribute', name: attribute.toLowerCase(), operator, value }]
    }
    case 'pseudo':
      return pseudoClassTests(node, context)
    default:
      throw new UnknownSyntax()
  }
}

function pseudoClassTests(node: parser.Pseudo, context: Context): SimpleSelector[] {
  const name = pseudoName(node)
  const hasArguments = node.length > 0
  if (hasArguments && (name === 'not' || name === 'has')) {
    const list = toList(node, context, name === 'has')
    const isOdd = /::|:(?:has|before|after|first-l)/i.test(node.nodes.join())
    if (isOdd) context.portable = false
    return [{ kind: name, list }]
  }
  if (hasArguments && ALTERNATIVES.has(name)) {
    if (name !== 'is' && name !== 'where') context.portable = false
    const list = toList(node, context)
    // These match fewer elements than `:is` does, which matters under a negation.
    return name === 'is' || name === 'where' ? [{ kind: 'is', list }] : [{ kind: 'is', list }, ANYTHING]
  }
  const position = hasArguments === name.startsWith('nth') && positionTests(name, node.nodes.join())
  if (position) return position
  if (hasArguments || !PORTABLE_CLASSES.has(name)) context.portable = false
  if (name === 'root') return [{ kind: 'root' }]
  if (name === 'scope' && context.scope) {
    context.anchored = true
    return [context.scope]
  }
  if (hasArguments && /&|:scope/i.test(node.nodes.join())) context.anchored = true
  return [{ kind: 'state', name }]
}

const toList = (node: parser.Pseudo, context: Context, mayBeRelative = false): ComplexSelector[] =>
  node.nodes.map((selector) => toComplexSelector(selector, context, mayBeRelative))

const pseudoName = (node: parser.Pseudo): string => node.value.replace(/^::?/, '').toLowerCase()

const isPseudoElement = (node: parser.Pseudo): boolean =>
  node.value.startsWith('::') || OLD_ELEMENTS.has(pseudoName(node))

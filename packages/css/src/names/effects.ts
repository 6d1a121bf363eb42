import type { AnyNode, AssignmentExpression, CallExpression, MemberExpression, NewExpression } from 'acorn'
import type { Facts } from './facts.ts'
import { HOLE } from '../support/patterns.ts'
import { partsOf } from './shapes.ts'
import { nameOf, ownerOf, stringOf, words } from './syntax.ts'
import { createsTag } from './text.ts'

/** What the reader knows at a node. */
export interface Reading {
  facts: Facts
  parent: AnyNode | undefined
  shapes(node: AnyNode | undefined): string[]
  values(node: AnyNode): (AnyNode | undefined)[]
}

const INSERTS = words(
  'append appendChild prepend before after insertBefore moveBefore insertAdjacentElement insertNode',
)
const REPLACES = words('replaceWith replaceChild replaceChildren')
const MOVES = words(
  'cloneNode importNode adoptNode cloneContents extractContents surroundContents getHTML serializeToString ' +
    'appendTo prependTo insertAfter wrap wrapAll wrapInner unwrap',
)
const REMOVES = words('remove removeChild deleteRow deleteCell deleteContents detach')
const PARSES = words(
  'insertAdjacentHTML setHTML setHTMLUnsafe createContextualFragment parseFromString write writeln html',
)
const FETCHES = words('fetch XMLHttpRequest EventSource ajax getJSON')
const FACTORIES = new Map([
  ['Image', 'img'],
  ['Audio', 'audio'],
  ['Option', 'option'],
  ['insertRow', 'tr'],
  ['insertCell', 'td'],
  ['createTHead', 'thead'],
  ['createTBody', 'tbody'],
  ['createTFoot', 'tfoot'],
  ['createCaption', 'caption'],
])

/** Notes what a node does to the page through the DOM's own interfaces. */
export function readEffects(node: AnyNode, reading: Reading): void {
  if (node.type === 'CallExpression' || node.type === 'NewExpression') readCall(node, reading)
  else if (node.type === 'AssignmentExpression') readAssignment(node, reading)
  else if (node.type === 'MemberExpression') readMember(node, reading)
  else if (node.type === 'Identifier' && FETCHES.has(node.name)) reading.facts.abilities.add('fetch')
  else if (node.type === 'ImportExpression') addAll(reading.facts.imports, reading.shapes(node.source))
}

function readCall({ callee, arguments: args }: CallExpression | NewExpression, reading: Reading): void {
  const { facts, shapes } = reading
  const name = nameOf(callee) ?? ''
  const factoryTag = FACTORIES.get(name)
  if (factoryTag) createsTag(facts, factoryTag)
  if (name === 'createElement' || name === 'createElementNS') {
    for (const tag of shapes(args[name === 'createElement' ? 0 : 1])) createsTag(facts, tag)
  }
  if (name === 'fetch') addAll(facts.paths, shapes(args[0]))
  if (name === 'getScript' || name === 'importScripts') addAll(facts.imports, shapes(args[0]))
  if (callee.type !== 'MemberExpression') return

  const owner = ownerOf(callee)
  if (name === 'setAttribute' || name === 'toggleAttribute') {
    for (const attribute of shapes(args[0])) {
      if (attribute.includes(HOLE)) facts.patterns.add(attribute)
      else facts.setsAttribute(attribute, name === 'setAttribute' ? shapes(args[1]) : [''])
      if (/^contenteditable$/i.test(attribute)) facts.abilities.add('create-any')
    }
  }
  if (name === 'execCommand' && !/^(?:copy|cut)$/i.test(stringOf(args[0]) ?? '')) facts.abilities.add('create-any')
  if (name === 'define' && owner === 'customElements') for (const tag of shapes(args[0])) facts.words.add(tag)
  if (name === 'parseFromString' && stringOf(args[1]) === 'text/html') facts.abilities.add('parse-pages')
  if (PARSES.has(name)) facts.abilities.add('create').add('create-named')
  if (REPLACES.has(name) || (REMOVES.has(name) && owner !== 'classList')) facts.abilities.add('remove')

  const inserted = name === 'insertBefore' || name === 'replaceChild' ? args.slice(0, 1) : args
  const isInsertion = INSERTS.has(name) || REPLACES.has(name)
  if (MOVES.has(name) || (isInsertion && !inserted.every((node) => isNew(node, reading)))) facts.abilities.add('move')

  const [from, to] = args.map(stringOf)
  const expression = args[0]?.type === 'Literal' ? args[0].regex?.pattern : undefined
  if (expression?.includes('[A-Z]')) facts.abilities.add('hyphenate')
  if (owner === 'className' && /\\d|0-9/.test(expression ?? '')) facts.abilities.add('renumber')
  if (/^replace(?:All)?$/.test(name) && owner !== 'classList' && to && /^[\w-]{2,}$/.test(to)) {
    const source = from ?? expression ?? ''
    for (const word of source.match(/[a-z][\w-]+/gi) ?? []) facts.replacements.push([word, to])
  }
}

/** Whether the expression is text, or a node that was made on the spot. */
function isNew(node: AnyNode, reading: Reading): boolean {
  const isMade = (value: AnyNode | undefined): boolean =>
    value !== undefined &&
    (partsOf(value) !== undefined ||
      ('callee' in value &&
        /^(?:create(?:Element(?:NS)?|TextNode|DocumentFragment)|Image|Option)$/.test(nameOf(value.callee) ?? '')))
  return isMade(node) || (node.type === 'Identifier' && reading.values(node).every(isMade))
}

function readAssignment({ left, operator, right }: AssignmentExpression, { facts, shapes }: Reading): void {
  const name = left.type === 'MemberExpression' ? nameOf(left) : undefined
  const owner = ownerOf(left)
  if (name === undefined || owner === 'style') return
  const values = operator === '=' ? shapes(right) : [HOLE]
  facts.setsAttribute(owner === 'dataset' ? `data-${name}` : name, values)

  if (name === 'innerHTML' || name === 'outerHTML' || name === 'srcdoc') {
    facts.abilities.add('create').add('remove')
    if (values.some((value) => value.includes(HOLE))) facts.abilities.add('create-named')
  }
  if (name === 'textContent' || name === 'innerText') facts.abilities.add('remove')

  if (name === 'contentEditable' || name === 'designMode') facts.abilities.add('create-any')
  if (name === 'src')
    addAll(
      facts.imports,
      values.filter((url) => /^(?:https?:)?\/\/[^\0]+\.m?js(?:\?|$)/.test(url)),
    )
  // Frameworks take an object of flags as a list of classes.
  const isFlag =
    right.type === 'Literal'
      ? right.value === true
      : 'operator' in right && /^(?:!|[!=]==?|[<>]=?)$/.test(right.operator)
  if (isFlag || /class/i.test(owner ?? '')) facts.words.add(name)
}

function readMember(node: MemberExpression, { facts, parent, shapes }: Reading): void {
  const name = nameOf(node)
  const isWritten = parent?.type === 'AssignmentExpression' && parent.left === node
  const member = parent?.type === 'MemberExpression' && parent.object === node ? (nameOf(parent) ?? HOLE) : undefined
  if (name === 'dataset' && (member === undefined || member === HOLE)) facts.patterns.add(`data-${HOLE}`)
  if (isWritten) return
  // A method that is passed on or chosen at run time may be called with anything.
  const isCalled = parent?.type === 'CallExpression' && parent.callee === node
  const choices = node.computed && isCalled && name === undefined ? shapes(node.property) : isCalled ? [] : [name]
  for (const method of choices) {
    if (/^createElement(?:NS)?$/.test(method ?? '')) createsTag(facts, HOLE)
    if (/^(?:(?:app|prep)end(?:Child)?|insertBefore|replaceChild|cloneNode)$/.test(method ?? ''))
      facts.abilities.add('move')
  }
  if (name === 'isTrusted') facts.abilities.add('distrust')
  if (name === 'innerHTML' || name === 'outerHTML') facts.abilities.add('create').add('move')
  // Going through the list hands each class to code that we do not follow.
  const isListed = /^(?:forEach|values|item)$/.test(member ?? '') || parent?.type === 'ForOfStatement'
  if (name === 'classList' && isListed) facts.abilities.add('copy-classes')
}

function addAll(set: Set<string>, values: string[]): void {
  for (const value of values) set.add(value)
}

// Whether code looks for script tags, its own among them, or for its own URL.
import type { AnyNode } from 'acorn'
import { scriptSearches, startOf } from './lookups.ts'
import type { ParsedScript } from './parsed-script.ts'
import { calledName, isFunction, propertyOf, stringOf } from './syntax.ts'

/** A selector that picks a tag by what it says, not by where it stands. */
const PARTICULAR = /script(?:[#.]|\[(?!src\]))|\[src[*$^~]?=/i

const isList = (node: AnyNode) =>
  /^(?:scripts|querySelectorAll|getElementsByTagName)$/.test(calledName('callee' in node ? node.callee : node) ?? '')

/** Whether the `src` of one of these tags may be read: beside the lookup, or anywhere once the tag is handed on. */
function readsSource(lookups: AnyNode[], parsed: ParsedScript): boolean {
  const { ofType, ownerOf, parentOf, origins } = parsed
  const isSet = (node: AnyNode) => {
    const parent = parentOf(node)!
    return parent.type === 'AssignmentExpression' && parent.left === node
  }
  const reads: AnyNode[] = [
    ...ofType('MemberExpression').filter((node) => propertyOf(node) === 'src' && !isSet(node)),
    ...ofType('CallExpression').filter(({ arguments: args }) => args.length < 3 && stringOf(args.at(-1)) === 'src'),
    ...ofType('ObjectPattern').filter(({ properties }) =>
      properties.some((part) => part.type === 'Property' && calledName(part.key) === 'src'),
    ),
  ]
  const owners = lookups.map(ownerOf)
  if (reads.some((read) => owners.some(({ start, end }) => start <= read.start && read.end <= end))) return true
  const handedOn = [
    ...ofType('ReturnStatement').flatMap(({ argument }) => argument ?? []),
    ...ofType('ArrowFunctionExpression').map(({ body }) => body),
    ...ofType('AssignmentExpression').flatMap(({ left, right }) => (left.type === 'Identifier' ? [] : right)),
    ...ofType('CallExpression', 'NewExpression').flatMap((call) => call.arguments),
    ...ofType('Property').map(({ value }) => value),
  ]
  const isTag = (node: AnyNode): boolean =>
    origins(node).some(
      (origin) =>
        (lookups.includes(origin) && !isList(origin)) ||
        (origin.type === 'MemberExpression' &&
          origin.computed &&
          origins(origin.object).some((list) => lookups.includes(list))),
    )
  return reads.some((read) => 'object' in read && isTag(read.object)) || (reads.length > 0 && handedOn.some(isTag))
}

const currentScriptUses = ({ ofType }: ParsedScript): AnyNode[] => [
  ...ofType('MemberExpression').filter((node) => propertyOf(node) === 'currentScript'),
  ...ofType('Property').filter(({ key }) => calledName(key) === 'currentScript'),
]

function searchesOfPage(parsed: ParsedScript) {
  const { parentOf, origins } = parsed
  // `[0]` is where snippets put a tag of their own. It is never a search.
  const takesFirst = (node: AnyNode) => {
    const parent = parentOf(node)!
    return parent.type === 'MemberExpression' && parent.property.type === 'Literal' && parent.property.value === 0
  }
  // A parameter may be the document; a member of `this`, or what the script has made, is other markup.
  const isInPage = (within: AnyNode, isCall: boolean) =>
    startOf(within, parsed) === 'page' || (isCall && origins(within).every(({ type }) => type === 'Identifier'))
  return scriptSearches(parsed).filter(
    ({ node, selector, within }) =>
      !(takesFirst(node) && !PARTICULAR.test(selector)) &&
      (!within || isInPage(within, node.type === 'CallExpression')),
  )
}

/** Whether all that is done with a list is to hand it, with a callback, to a function that goes through it. */
function isOnlyWalked(list: AnyNode, parsed: ParsedScript): boolean {
  const { parentOf, ownerOf, ofType, origins } = parsed
  const parent = parentOf(list)!
  if (parent.type === 'CallExpression') return parent.callee !== list && parent.arguments.some(isFunction)
  if (parent.type !== 'ReturnStatement') return false
  const owner = ownerOf(list)
  const calls = ofType('CallExpression').filter(
    ({ callee }) => callee.type === 'Identifier' && origins(callee).includes(owner),
  )
  const isPassedOn = (call: AnyNode) => parentOf(call)!.type === 'CallExpression' && isOnlyWalked(call, parsed)
  return calls.length > 0 && calls.every(isPassedOn)
}

/** Whether a list is only read in loops that compare each tag's `src`, which find the same tag whenever they run. */
function isOnlyCompared(list: AnyNode, parsed: ParsedScript): boolean {
  const { ofType, origins } = parsed
  const compares =
    /\bsrc\b['"`)\s]*(?:[=!]==?|\.(?:indexOf|includes|endsWith|match)\b)|(?:[=!]==?|\.test\()[^;)]*\bsrc\b/
  const loops = ofType('ForStatement', 'ForOfStatement').filter((loop) => compares.test(sourceOf(loop, parsed)))
  const isInLoop = (node: AnyNode) => loops.some(({ start, end }) => start <= node.start && node.end <= end)
  const uses = ofType('MemberExpression').filter(({ object }) => origins(object).includes(list))
  const isStep = (use: (typeof uses)[number]) => isInLoop(use) && use.property.type === 'Identifier'
  return (uses.length > 0 || isInLoop(list)) && uses.every(isStep)
}

/** The searches by which code may take the page's last script tag for its own, as it did before `document.currentScript`. */
export function findLastTagSearches(parsed: ParsedScript): AnyNode[] {
  // With `currentScript` at hand, the list is a fallback for old browsers.
  if (currentScriptUses(parsed).length > 0) return []
  return searchesOfPage(parsed)
    .filter(
      ({ node, selector }) =>
        selector.includes(':last') ||
        !(PARTICULAR.test(selector) || isOnlyWalked(node, parsed) || isOnlyCompared(node, parsed)),
    )
    .map(({ node }) => node)
}

export function findOwnTag(parsed: ParsedScript) {
  const { ofType, origins } = parsed
  const members = ofType('MemberExpression')
  const current = currentScriptUses(parsed)
  const searches = searchesOfPage(parsed)
  const stacks = members.filter(
    (node) => propertyOf(node) === 'stack' && origins(node.object).some(({ type }) => type === 'NewExpression'),
  )
  const readsStack = stacks.some((node) => /http|\\\//.test(sourceOf(parsed.ownerOf(node), parsed)))
  const certain = searches.filter(({ within }) => !within || startOf(within, parsed) === 'page')
  const lookups = [...current, ...certain.map(({ node }) => node)]
  return {
    takesLastTag: findLastTagSearches(parsed).length > 0,
    searchesTags: searches.length > 0,
    findsItself: current.length > 0 || searches.length > 0 || readsStack,
    readsOwnUrl: readsStack || (lookups.length > 0 && readsSource(lookups, parsed)),
  }
}

const sourceOf = ({ start, end }: AnyNode, { code }: ParsedScript) => code.slice(start, end)

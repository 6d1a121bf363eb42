import type { AnyNode, CallExpression } from 'acorn'
import { findGlobals, type Globals } from './globals.ts'
import { nodesOf, propertyOf, stringOf } from './syntax.ts'

/** What a piece of code does that bears on when it may run. */
export interface Facts extends Omit<Globals, 'is'> {
  writes: boolean
  listensForReady: boolean
  readsReadyState: boolean
  usesLoader: boolean
  /** The names that it passes to `later.go`. */
  releases: Set<string>
  /** Whether it passes its own tag's `dataset.later` to `later.go`. */
  releasesOwnName: boolean
  /** The URLs that it imports, statically or not. */
  imports: string[]
}

const WINDOW_EVENTS = new Set(['load', 'pageshow'])

function analyse(code: string): Facts {
  const nodes = nodesOf(code) ?? []
  const { uses, defines, is } = findGlobals(nodes)
  const isMember = (node: AnyNode, object: string, ...names: string[]) =>
    node.type === 'MemberExpression' && names.includes(propertyOf(node) ?? '') && is(node.object, object)
  const calls = nodes.filter((node) => node.type === 'CallExpression')

  // `later.go(NAME)` is followed to the declaration of NAME.
  const valuesOf = (node: AnyNode | undefined): AnyNode[] => {
    if (node?.type !== 'Identifier') return node ? [node] : []
    return nodes.flatMap((other) =>
      other.type === 'VariableDeclarator' && other.id.type === 'Identifier' && other.id.name === node.name && other.init
        ? [other.init]
        : [],
    )
  }
  const released = calls
    .filter((call) => isMember(call.callee, 'later', 'go'))
    .flatMap((call) => valuesOf(call.arguments[0]))

  const isWindow = (node: AnyNode) => ['window', 'self', 'globalThis'].some((name) => is(node, name))
  // addEventListener('load', …) on the window, and a library's $(window).on('load', …) or $(window).load(…).
  const listensOnWindow = ({ callee, arguments: args }: CallExpression) => {
    if (![propertyOf(callee), ...args.map(stringOf)].some((word) => WINDOW_EVENTS.has(word ?? ''))) return false
    if (callee.type !== 'MemberExpression') return is(callee, 'addEventListener') || args.some(isWindow)
    return [callee.object, ...('arguments' in callee.object ? callee.object.arguments : []), ...args].some(isWindow)
  }
  const setsHandler = (node: AnyNode) =>
    node.type === 'AssignmentExpression' &&
    (is(node.left, 'onload') ||
      is(node.left, 'onpageshow') ||
      isMember(node.left, 'document', 'onreadystatechange') ||
      (node.left.type === 'MemberExpression' &&
        propertyOf(node.left) === 'onload' &&
        propertyOf(node.left.object) === 'body'))

  return {
    uses,
    defines,
    writes: nodes.some((node) => isMember(node, 'document', 'write', 'writeln')),
    listensForReady:
      nodes.some((node) => stringOf(node) === 'DOMContentLoaded' || setsHandler(node)) ||
      calls.some(listensOnWindow) ||
      calls.some(
        (call) =>
          isMember(call.callee, 'document', 'addEventListener') && stringOf(call.arguments[0]) === 'readystatechange',
      ),
    readsReadyState: nodes.some((node) => propertyOf(node) === 'readyState'),
    usesLoader: uses.has('later'),
    releases: new Set(released.flatMap((node) => stringOf(node) ?? [])),
    releasesOwnName: released.some((node) => propertyOf(node) === 'later'),
    imports: nodes.flatMap((node) => ('source' in node ? (stringOf(node.source) ?? []) : [])),
  }
}

/** A fact cannot hold unless the text has one of its words, which spares most large files the parser. */
const WORDS: Partial<Record<keyof Facts, RegExp>> = {
  writes: /write/,
  listensForReady: /DOMContentLoaded|readystatechange|load|pageshow/,
  readsReadyState: /readyState/,
  usesLoader: /\blater\b/,
  releases: /\blater\b/,
  releasesOwnName: /\blater\b/,
  imports: /import/,
}

const NOTHING = analyse('')
const CACHE_SIZE = 500
const cache = new Map<string, Facts>()

/** One fact of some code. The pages of a site share their libraries, so each text is parsed once. */
export function factOf<Name extends keyof Facts>(code: string, name: Name): Facts[Name] {
  if (WORDS[name]?.test(code) === false) return NOTHING[name]
  let facts = cache.get(code)
  if (!facts) {
    if (cache.size >= CACHE_SIZE) cache.delete(cache.keys().next().value!)
    cache.set(code, (facts = analyse(code)))
  }
  return facts[name]
}

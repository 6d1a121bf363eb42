import type { AnyNode, CallExpression, MemberExpression } from 'acorn'
import { findGlobals, type Globals } from './globals.ts'
import { findScopes } from './scopes.ts'
import { parseCode, propertyOf, stringOf } from './syntax.ts'

/** What a piece of code does that bears on when it may run. */
export interface Facts extends Omit<Globals, 'globalOf'> {
  writes: boolean
  /** Whether it takes the page's last script tag for its own, as code did before `document.currentScript`. */
  takesLastTag: boolean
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

/** jQuery takes several events in one string, each with a namespace if it likes. */
const WINDOW_EVENTS = /(?:^| )(?:load|pageshow)(?:$|[ .])/

function analyse(code: string): Facts {
  const scopes = findScopes(parseCode(code))
  const { ofType } = scopes
  const { uses, defines, globalOf } = findGlobals(scopes)
  const isWindow = (node: AnyNode) => globalOf(node) === 'window'
  const isMember = (node: AnyNode, object: string, ...names: string[]) =>
    node.type === 'MemberExpression' && names.includes(propertyOf(node) ?? '') && globalOf(node.object) === object
  const calls = ofType('CallExpression')
  const members = ofType('MemberExpression')

  /** An expression, or what it was given if it is a name. */
  const resolve = (node: AnyNode) => (node.type === 'Identifier' ? (scopes.valuesOf(node) ?? []) : [node])

  const released = calls
    .filter(({ callee }) => isMember(callee, 'later', 'go'))
    .flatMap(({ arguments: [name] }) => (name ? resolve(name) : []))

  // addEventListener('load', …) on the window, and a library's $(window).on('load', …) or $(window).load(…).
  const listensOnWindow = ({ callee, arguments: args }: CallExpression) => {
    if (![propertyOf(callee), ...args.map(stringOf)].some((word) => word && WINDOW_EVENTS.test(word))) return false
    if (callee.type !== 'MemberExpression') return globalOf(callee) === 'addEventListener' || args.some(isWindow)
    return [callee.object, ...('arguments' in callee.object ? callee.object.arguments : []), ...args].some(isWindow)
  }
  const isHandler = (node: AnyNode) =>
    ['onload', 'onpageshow'].includes(globalOf(node) ?? '') ||
    isMember(node, 'document', 'onreadystatechange') ||
    (node.type === 'MemberExpression' && propertyOf(node) === 'onload' && propertyOf(node.object) === 'body')
  const listensForState = ({ callee, arguments: [type] }: CallExpression) =>
    stringOf(type) === 'readystatechange' && isMember(callee, 'document', 'addEventListener')

  const isAllScripts = (node: AnyNode) =>
    isMember(node, 'document', 'scripts') ||
    (node.type === 'CallExpression' &&
      isMember(node.callee, 'document', 'getElementsByTagName', 'querySelectorAll') &&
      stringOf(node.arguments[0])?.toLowerCase() === 'script')
  // scripts[scripts.length - 1]
  const isLastScript = ({ object, property }: MemberExpression) =>
    property.type === 'BinaryExpression' && propertyOf(property.left) === 'length' && resolve(object).some(isAllScripts)

  return {
    uses,
    defines,
    writes: members.some((node) => isMember(node, 'document', 'write', 'writeln')),
    takesLastTag: members.some(isLastScript) && !members.some((node) => propertyOf(node) === 'currentScript'),
    listensForReady:
      ofType('Literal', 'TemplateLiteral').some((node) => stringOf(node) === 'DOMContentLoaded') ||
      ofType('AssignmentExpression').some(({ left }) => isHandler(left)) ||
      calls.some((call) => listensOnWindow(call) || listensForState(call)),
    readsReadyState: members.some((node) => propertyOf(node) === 'readyState'),
    usesLoader: uses.has('later'),
    releases: new Set(released.flatMap((node) => stringOf(node) ?? [])),
    releasesOwnName: released.some((node) => propertyOf(node) === 'later'),
    imports: ofType('ImportDeclaration', 'ImportExpression').flatMap(({ source }) => stringOf(source) ?? []),
  }
}

/** `later` as code has it, and a sentence in a comment seldom does. */
const LATER = /\blater(?:\s*(?:[([]|\??\.\s*(?:go|fail|load))|['"`]\])|[.=]\s*later\b/

/** A fact cannot hold unless the text has one of its words, which spares most large files the parser. */
const WORDS: Partial<Record<keyof Facts, RegExp>> = {
  writes: /[.'"`]\s*write(?:ln)?\b/,
  takesLastTag: /\.scripts\b|(?:TagName|SelectorAll)\(\s*['"`]script['"`]/i,
  listensForReady: /DOMContentLoaded|readystatechange|load|pageshow/,
  readsReadyState: /readyState/,
  usesLoader: LATER,
  releases: LATER,
  releasesOwnName: LATER,
  imports: /\bimport(?:\s*[({*'"]|\s+[\w$]+(?:\s*,|\s+from))/,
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

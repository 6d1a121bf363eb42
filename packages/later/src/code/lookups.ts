// How code gets at the elements of the page.
import type { AnyNode, CallExpression } from 'acorn'
import { HOLE, type ParsedScript } from './parsed-script.ts'
import { calledName, propertyOf } from './syntax.ts'

/** The selector that a call looks up, if it is such a call and the selector is known. It may have holes. */
export function selectorOf(
  { callee, arguments: [first] }: CallExpression,
  { textOf }: ParsedScript,
): string | undefined {
  const name = calledName(callee) ?? ''
  if (!/^(?:querySelector(?:All)?|getElement(?:ById|sBy(?:Tag|Class)?Name)|\$\$?|jQuery)$/.test(name)) return undefined
  const text = textOf(first).trim()
  if (!text || text.startsWith('<') || text.startsWith(HOLE)) return undefined
  if (name === 'getElementById') return `#${text}`
  if (name === 'getElementsByName') return '[name]'
  return name === 'getElementsByClassName' ? `.${text.split(/\s+/).join('.')}` : text
}

/** Whether a call searches an element that the script has made, as feature tests do. */
export function searchesOwnElement({ callee }: CallExpression, parsed: ParsedScript): boolean {
  const origins = callee.type === 'MemberExpression' ? parsed.origins(callee.object) : []
  const isMade = (node: AnyNode) => node.type === 'CallExpression' && calledName(node.callee)?.startsWith('create')
  const isOfPage = (node: AnyNode) => parsed.isDocument(node.type === 'MemberExpression' ? node.object : node)
  return origins.some(isMade) && !origins.some(isOfPage)
}

/** Every search for script tags, with what it is made on. `$('script')` is made on nothing. */
export function scriptSearches(parsed: ParsedScript) {
  const lists = parsed.ofType('MemberExpression').filter((node) => propertyOf(node) === 'scripts')
  return [
    ...lists.map((node) => ({ node: node as AnyNode, selector: 'script', within: node.object as AnyNode | undefined })),
    ...parsed.ofType('CallExpression').flatMap((node) => {
      const selector = selectorOf(node, parsed) ?? ''
      const within = node.callee.type === 'MemberExpression' ? node.callee.object : undefined
      return /(?:^|[\s,>+~])script(?![\w-])|\[src[*$^~]?=/i.test(selector) ? { node, selector, within } : []
    }),
  ]
}

/** Whether code asks if this exists: with `typeof`, `!`, `||`, a comparison or a branch. */
export function isTested(node: AnyNode, { parentOf }: ParsedScript): boolean {
  const parent = parentOf(node)!
  if (parent.type === 'BinaryExpression') return /^[!=]=/.test(parent.operator)
  if (parent.type === 'UnaryExpression' || parent.type === 'LogicalExpression') return true
  return 'test' in parent && parent.test === node
}

/** `$(element)` stands for its element. */
const partsOf = ({ callee, arguments: args }: CallExpression) =>
  /^(?:\$|jQuery)$/.test(calledName(callee) ?? '') ? args.slice(0, 1) : [callee]

const isRoot = (node: AnyNode) => propertyOf(node) === 'documentElement'

const rootNames = new WeakMap<ParsedScript, Set<string | undefined>>()

/** The names of the properties in which a script keeps the root element, as in `this.root = document.documentElement`. */
function rootNamesOf(parsed: ParsedScript): Set<string | undefined> {
  if (!rootNames.has(parsed)) {
    const { ofType, origins } = parsed
    const named = [
      ...ofType('AssignmentExpression').map(({ left, right }) => [propertyOf(left), right] as const),
      ...ofType('Property', 'PropertyDefinition').map(({ key, value }) => [calledName(key), value] as const),
    ]
    const kept = named.filter(([name, value]) => name && value && origins(value).every(isRoot))
    rootNames.set(parsed, new Set(kept.map(([name]) => name)))
  }
  return rootNames.get(parsed)!
}

/** The root element, where a function of the script returns nothing else. */
function returnedRoots({ callee }: CallExpression, { origins, resultsOf }: ParsedScript): AnyNode[] {
  const results = callee.type === 'Identifier' ? origins(callee).flatMap(resultsOf) : []
  return results.length === 1 && origins(results[0]!).every(isRoot) ? results : []
}

type Start = 'page' | 'tag' | { id: string } | { owner: AnyNode; parameter: number }

/** Where a chain of members and calls starts: at the page, at the script's own tag, at some global, or at a parameter. */
export function startOf(node: AnyNode, parsed: ParsedScript): Start | undefined {
  const seen = new Set([node])
  let global
  let parameter
  for (const link of seen) {
    for (const origin of parsed.origins(link)) {
      const name = origin.type === 'CallExpression' ? calledName(origin.callee) : propertyOf(origin)
      if (/^(?:create|clone|import|(?:implementation|href)$)/.test(name ?? '')) continue
      if (name === 'currentScript') return 'tag'
      if (parsed.isDocument(origin) || parsed.globalOf(origin) === 'location') return 'page'
      if (origin.type === 'CallExpression' && selectorOf(origin, parsed) && !searchesOwnElement(origin, parsed))
        return 'page'
      if (origin.type === 'MemberExpression' && rootNamesOf(parsed).has(name)) return 'page'
      if (origin.type === 'MemberExpression') seen.add(origin.object)
      if (origin.type === 'ArrayExpression')
        for (const part of origin.elements) if (part && isRoot(part)) seen.add(part)
      if (origin.type === 'CallExpression') {
        for (const part of [...partsOf(origin), ...returnedRoots(origin, parsed)]) seen.add(part)
      }
      if (origin.type !== 'Identifier') continue
      global ??= parsed.globalOf(origin)
      parameter ??= parsed.parameterOf(origin)
    }
  }
  return global ? { id: global } : parameter
}

// How code gets at the elements of the page.
import type { AnyNode, CallExpression } from 'acorn'
import { HOLE, type Reading } from './reading.ts'
import { calledName, propertyOf } from './syntax.ts'

/** The selector that a call looks up, if it is such a call and the selector is known. It may have holes. */
export function selectorOf({ callee, arguments: [first] }: CallExpression, { textOf }: Reading): string | undefined {
  const name = calledName(callee) ?? ''
  if (!/^(?:querySelector(?:All)?|getElement(?:ById|sBy(?:Tag|Class)?Name)|\$\$?|jQuery)$/.test(name)) return undefined
  const text = textOf(first).trim()
  if (!text || text.startsWith('<') || text.startsWith(HOLE)) return undefined
  if (name === 'getElementById') return `#${text}`
  if (name === 'getElementsByName') return '[name]'
  return name === 'getElementsByClassName' ? `.${text.split(/\s+/).join('.')}` : text
}

/** Every search for script tags, with what it is made on. `$('script')` is made on nothing. */
export function scriptSearches(reading: Reading) {
  const lists = reading.ofType('MemberExpression').filter((node) => propertyOf(node) === 'scripts')
  return [
    ...lists.map((node) => ({ node: node as AnyNode, selector: 'script', within: node.object as AnyNode | undefined })),
    ...reading.ofType('CallExpression').flatMap((node) => {
      const selector = selectorOf(node, reading) ?? ''
      const within = node.callee.type === 'MemberExpression' ? node.callee.object : undefined
      return /(?:^|[\s,>+~])script(?![\w-])|\[src[*$^~]?=/i.test(selector) ? { node, selector, within } : []
    }),
  ]
}

/** `$(element)` stands for its element. */
const partsOf = ({ callee, arguments: args }: CallExpression) =>
  /^(?:\$|jQuery)$/.test(calledName(callee) ?? '') ? args.slice(0, 1) : [callee]

/** Where a chain of members and calls starts: at the page, at the script's own tag, or at some global. */
export function startOf(node: AnyNode, reading: Reading): 'page' | 'tag' | { id: string } | undefined {
  const seen = new Set([node])
  let global
  for (const link of seen) {
    for (const origin of reading.origins(link)) {
      const name = origin.type === 'CallExpression' ? calledName(origin.callee) : propertyOf(origin)
      if (/^(?:create|clone|import|implementation$)/.test(name ?? '')) continue
      if (name === 'currentScript') return 'tag'
      if (reading.isDocument(origin) || reading.globalOf(origin) === 'location') return 'page'
      if (origin.type === 'CallExpression' && selectorOf(origin, reading)) return 'page'
      if (origin.type === 'MemberExpression') seen.add(origin.object)
      if (origin.type === 'CallExpression') for (const part of partsOf(origin)) seen.add(part)
      global ??= origin.type === 'Identifier' ? reading.globalOf(origin) : undefined
    }
  }
  return global ? { id: global } : undefined
}

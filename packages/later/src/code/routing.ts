// Whether code is a router that puts other pages, with their scripts, in this one's place.
import { memoizeByText } from '#shared/support/memoize'
import { scriptSearches } from './lookups.ts'
import type { ParsedScript } from './parsed-script.ts'
import { propertyOf, stringOf } from './syntax.ts'

/** About the size of a small router. In a framework, the templates and the router are far apart and have no page in common. */
const NEARBY = 20_000

function makesMarkupNearby({ ofType }: ParsedScript): boolean {
  const placesOf = (pattern: RegExp) =>
    ofType('MemberExpression').flatMap((node) => (pattern.test(propertyOf(node) ?? '') ? node.end : []))
  const navigations = placesOf(/^(?:pushState|intercept)$/)
  return placesOf(/^createContextualFragment$/).some((at) => navigations.some((other) => Math.abs(at - other) < NEARBY))
}

/** It changes the URL, and either makes markup whose scripts run or goes through the scripts of some markup. */
export function swapsPages(parsed: ParsedScript): boolean {
  const words = new Set([
    ...parsed.ofType('MemberExpression').map(propertyOf),
    ...parsed.ofType('Literal').map(stringOf),
  ])
  if (!words.has('pushState') && !(words.has('intercept') && words.has('navigation'))) return false
  return (
    makesMarkupNearby(parsed) ||
    scriptSearches(parsed).some(
      ({ node, selector, within }) =>
        node.type === 'CallExpression' && selector === 'script' && within && !parsed.isDocument(within),
    )
  )
}

function namesScriptAfterInnerHtml(code: string): boolean {
  const first = code.indexOf('innerHTML')
  return first >= 0 && /['"`]script['"`]/.test(code.slice(first))
}

/** The loosest heuristic, for which a page is made fit to be swapped in. */
export const maySwapPages = memoizeByText(
  (code: string) =>
    /pushState|\.intercept\(/.test(code) ||
    (/\bfetch\(/.test(code) &&
      (/DOMParser|createContextualFragment|HTMLUnsafe/.test(code) || namesScriptAfterInnerHtml(code))),
)

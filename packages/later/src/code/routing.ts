// Whether code is a router that puts other pages, with their scripts, in this one's place.
import { scriptSearches } from './lookups.ts'
import type { Reading } from './reading.ts'
import { propertyOf, stringOf } from './syntax.ts'

/** It changes the URL, and either makes markup whose scripts run or goes through the scripts of some markup. */
export function swapsPages(reading: Reading): boolean {
  const words = new Set([
    ...reading.ofType('MemberExpression').map(propertyOf),
    ...reading.ofType('Literal').map(stringOf),
  ])
  if (!words.has('pushState') && !(words.has('intercept') && words.has('navigation'))) return false
  return (
    words.has('createContextualFragment') ||
    scriptSearches(reading).some(
      ({ node, selector, within }) =>
        node.type === 'CallExpression' && selector === 'script' && within && !reading.isDocument(within),
    )
  )
}

/** The faintest sign, for which a page is made fit to be swapped in. */
export const maySwapPages = (code: string): boolean =>
  /pushState|\.intercept\(/.test(code) ||
  (/\bfetch\(/.test(code) && /DOMParser|createContextualFragment|HTMLUnsafe|innerHTML[^]*['"`]script['"`]/.test(code))

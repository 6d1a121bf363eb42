import { valueMayMatch } from '../selectors/attribute.ts'
import type { NamedTest } from '../selectors/complex-selector.ts'

const ATTRIBUTES = new Set(
  `alt checked dir disabled for frameborder height hidden lang loading media name open placeholder rel role src
  style tabindex target title type value width`.split(/\s+/),
)
const ADDRESSES = ['#', '/', '//', 'http://', 'https://']

/**
 * Whether any tracking pixel, hidden frame or consent banner might bring the name into a page. Its rules take a few
 * bytes, and a miss would cost the whole stylesheet.
 */
export function isCommonMarkup(test: NamedTest): boolean {
  // Only custom elements have a dash.
  if (test.kind === 'tag') return !test.name.includes('-')
  if (test.kind !== 'attribute') return false
  if (test.name === 'href') return ADDRESSES.some((address) => valueMayMatch(test, address))
  // `[class*="col-"]` stands for a set of classes.
  if (test.name === 'class' || test.name === 'id') return test.operator === undefined
  return ATTRIBUTES.has(test.name) || test.name.startsWith('aria-')
}

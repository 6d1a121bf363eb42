import { valueMayMatch } from '../selectors/attribute.ts'
import type { NamedSelector } from '../selectors/complex-selector.ts'

const ATTRIBUTES = new Set(
  `alt checked dir disabled for frameborder height hidden lang loading media name open placeholder rel role src
  style tabindex target title type value width`.split(/\s+/),
)
const ADDRESSES = ['#', '/', '//', 'http://', 'https://']

/**
 * Whether any tracking pixel, hidden frame or consent banner might bring the name into a page. Its rules take a few
 * bytes, and a miss would cost the whole stylesheet.
 */
export function isCommonMarkup(simple: NamedSelector): boolean {
  // Only custom elements have a dash.
  if (simple.kind === 'tag') return !simple.name.includes('-')
  if (simple.kind !== 'attribute') return false
  if (simple.name === 'href') return ADDRESSES.some((address) => valueMayMatch(simple, address))
  // `[class*="col-"]` stands for a set of classes.
  if (simple.name === 'class' || simple.name === 'id') return simple.operator === undefined
  return ATTRIBUTES.has(simple.name) || simple.name.startsWith('aria-')
}

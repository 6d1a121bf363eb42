// Tells the rules for a state of the whole page, such as a theme, from those of other classes that a script names.
import type { Root, Rule } from 'postcss'
import type { Selector } from '../../sheets/sheet.ts'

/** What a class on `<html>` or `<body>` is there to set. */
export const OF_ROOT =
  /^(?:--|color|background|direction|writing-mode|font|line-height|zoom|filter|overflow|visibility|padding)/i
/** A large script names many classes, and those with a background or a font are mostly of its widgets. */
export const OF_ROOT_ONLY = /^(?:--|color-scheme|direction|writing-mode|zoom)/i
/** A custom property that more rules set tells icons or utility classes apart. */
const MOST_THEMES = 100

const known = new WeakMap<Root, Map<string, number>>()

/** How many rules set each custom property. */
function countsIn(root: Root): Map<string, number> {
  const counts = known.get(root) ?? new Map<string, number>()
  if (!known.has(root)) root.walkDecls(/^--/, ({ prop }) => void counts.set(prop, (counts.get(prop) ?? 0) + 1))
  known.set(root, counts)
  return counts
}

/** Any lone class that a script names could be put on `<html>`, but only one that sets such properties is meant to. */
export function isForRoot({ complex = [] }: Selector, rule: Rule, properties: RegExp): boolean {
  const isLone =
    complex.length === 1 && complex[0]?.simples.every(({ kind }) => /^(?:class|id|attribute|state)$/.test(kind))
  const isOfRoot = (property: string): boolean =>
    properties.test(property) && (countsIn(rule.root()).get(property) ?? 0) <= MOST_THEMES
  return !isLone || rule.some((node) => node.type === 'decl' && isOfRoot(node.prop))
}

import type { AtRule } from 'postcss'
import { declarationsIn } from './declarations.ts'
import { standardName } from './properties.ts'

export const nameOf = ({ params }: AtRule): string => params.trim().replace(/^(["'])(.*)\1$/, '$2')

/** The properties whose value changes in the course of a `@keyframes`. */
export function changedBy(keyframes: AtRule): string[] {
  const seen = new Map<string, { values: Set<string>; offsets: string[] }>()
  for (const frame of keyframes.nodes ?? []) {
    if (frame.type !== 'rule') continue
    for (const { prop, value, important } of declarationsIn(frame)) {
      const property = standardName(prop)
      // Browsers ignore `!important` in a frame, and `animation-*` there sets up the step.
      if (important || property.startsWith('animation')) continue
      const entry = seen.get(property) ?? { values: new Set(), offsets: [] }
      entry.values.add(value)
      entry.offsets.push(...frame.selectors)
      seen.set(property, entry)
    }
  }
  // An end that is left out takes the element's own value, which may differ.
  const hasBothEnds = (offsets: string[]) =>
    [/^(from|0%)$/i, /^(to|100%)$/i].every((end) => offsets.some((offset) => end.test(offset)))
  return [...seen].filter(([, { values, offsets }]) => values.size > 1 || !hasBothEnds(offsets)).map(([name]) => name)
}

import { ANY_VALUE } from '../dom/record.ts'
import type { AttributeSelector } from './complex-selector.ts'

export function valueMatches({ operator, value: wanted }: AttributeSelector, value: string): boolean {
  switch (operator) {
    case undefined:
      return true
    case '=':
      return value === wanted
    case '~=':
      return wanted !== '' && value.split(/\s+/).includes(wanted)
    case '|=':
      return value === wanted || value.startsWith(`${wanted}-`)
    case '^=':
      return wanted !== '' && value.startsWith(wanted)
    case '$=':
      return wanted !== '' && value.endsWith(wanted)
    default:
      return wanted !== '' && value.includes(wanted)
  }
}

/** Ignores case, since HTML does so for many attributes and a selector can ask for it. */
export function valueMayMatch(simple: AttributeSelector, value: string): boolean {
  return (
    value.includes(ANY_VALUE) || valueMatches({ ...simple, value: simple.value.toLowerCase() }, value.toLowerCase())
  )
}

/** By tag: what opening, a context menu, a resize handle or a switch of writing direction sets. */
const SET_BY_BROWSER = new Map([
  ['audio', ['controls', 'loop']],
  ['details', ['open']],
  ['dialog', ['open']],
  ['input', ['dir']],
  ['textarea', ['dir', 'style']],
  ['video', ['controls', 'loop']],
])

export const TAGS_SET_BY_BROWSER = [...SET_BY_BROWSER.keys()]

/** Whether a visitor can change the attribute with no script involved. */
export const isSetByBrowser = (tag: string, name: string): boolean => SET_BY_BROWSER.get(tag)?.includes(name) === true

/** Any box may have a resize handle. Dragging it writes a size, and spells the rest of the `style` anew. */
export function mayBeResized({ name, value }: AttributeSelector, hasStyle: boolean): boolean {
  if (name !== 'style') return false
  return hasStyle || (value.toLowerCase().match(/[a-z-]+/g) ?? []).every((word) => 'width height px'.includes(word))
}

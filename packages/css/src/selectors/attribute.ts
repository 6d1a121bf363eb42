import { ANY_VALUE } from '../dom/record.ts'
import type { AttributeTest } from './chain.ts'

export function valueMatches({ operator, value: wanted }: AttributeTest, value: string): boolean {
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
export function valueMayMatch(test: AttributeTest, value: string): boolean {
  return value.includes(ANY_VALUE) || valueMatches({ ...test, value: test.value.toLowerCase() }, value.toLowerCase())
}

/** Whether a visitor can change the attribute with no script involved. */
export function isSetByBrowser(tag: string, name: string): boolean {
  if (name === 'open') return tag === 'details' || tag === 'dialog'
  // Dragging a resize handle writes a size.
  return name === 'style' && tag === 'textarea'
}

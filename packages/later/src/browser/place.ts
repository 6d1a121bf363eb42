// Where the visitor is in the page. A script that focuses a field or scrolls as it starts used to come before them.
import type { Field } from './fields.ts'

const SCROLLING = ['wheel', 'touchmove', 'keydown']

let hasScrolled = false
let scrollTop = 0

export function watchScrolling(): void {
  for (const type of SCROLLING)
    addEventListener(type, () => (hasScrolled = true), { capture: true, passive: true, once: true })
  addEventListener('DOMContentLoaded', () => (scrollTop = scrollY), { capture: true, once: true })
}

/** A short way up is more likely the browser's own doing, as content above has shrunk. */
export function restoreScrolling(): void {
  if (hasScrolled && scrollY < scrollTop - innerHeight / 2) scrollTo({ top: scrollTop, behavior: 'instant' })
  scrollTop = 0
}

/** Gives a function that puts the caret back, if the field has the same text by then. */
export function caretOf({ value, selectionStart, selectionEnd }: Field): (field: Field) => void {
  return (field) => {
    const isSame = field === document.activeElement && field.value === value
    if (isSame && typeof selectionStart === 'number') field.setSelectionRange(selectionStart, selectionEnd)
  }
}

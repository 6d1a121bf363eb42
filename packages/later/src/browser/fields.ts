// What a visitor has entered into a form before the scripts ran. A script may reset a field as it starts, or refuse or
// change a part of the input as it hears of that.

export type Field = HTMLInputElement

/** Enters it again, into the same field or one that was drawn in its place. */
export type Entry = (field: Field) => void

/** The text of each field as of its last edit, and before its first. */
const texts = new Map<Field, { first: string; last: string }>()

function set(field: Field, key: 'value' | 'checked', state: string | boolean) {
  // Past a setter on the element itself, by which React would take the value for its own.
  if (field[key] !== state && field.type !== 'file') Reflect.set(Object.getPrototypeOf(field), key, state, field)
}

/** To set the value of such a field could break off the word that an input method is composing. */
const composed = new Set<Field>()

/** Not a number or a date either, whose value lacks what is half typed. */
export const canRetype = (field: Field): boolean => typeof field.selectionStart === 'number' && !composed.has(field)

/** Makes the same change to the end of a text that a listener has made different. */
function reapply(before: string, after: string, text: string): string {
  let start = 0
  while (start < before.length && before[start] === after[start]) start++
  let end = 0
  const shortest = Math.min(before.length, after.length)
  while (start + end < shortest && before[before.length - 1 - end] === after[after.length - 1 - end]) end++
  const removed = before.length - start - end
  return text.slice(0, Math.max(0, text.length - removed)) + after.slice(start, after.length - end)
}

function editOf(field: Field): Entry {
  const { first = field.defaultValue, last: before = first } = texts.get(field) ?? {}
  const after = field.value
  texts.set(field, { first, last: after })
  return (target) => set(target, 'value', target.value === before ? after : reapply(before, after, target.value))
}

export function entryOf(field: Field, event: Event): Entry {
  if (field instanceof HTMLSelectElement) {
    const chosen = [...field.selectedOptions].map(({ value }) => value)
    return (select) => {
      for (const option of select.querySelectorAll('option')) option.selected = chosen.includes(option.value)
    }
  }
  if ((event as InputEvent).isComposing) composed.add(field)
  if (canRetype(field)) return editOf(field)
  texts.delete(field)
  const key = /^(?:checkbox|radio)$/.test(field.type) ? 'checked' : 'value'
  const state = field[key]
  return (target) => set(target, key, state)
}

/** Takes the typed text out again, so that each listener finds what it would have found. */
export function rewind(written: Field, field: Field): void {
  const text = texts.get(written)
  if (text) set(field, 'value', text.first)
  texts.delete(written)
}

/** The radio button of each group whose click was the last to go through. */
const accepted = new Map<string, Field>()

/** Does to a box what the browser does after the listeners of a click. Tells whether that has taken the tick back. */
export function settleTick(box: Field, isCancelled: boolean): boolean {
  if (box.type === 'radio' && !isCancelled) accepted.set(box.name, box)
  if (!isCancelled || !/^(?:checkbox|radio)$/.test(box.type)) return false
  box.checked = !box.checked
  if (box.type === 'checkbox') return true
  const group = [...document.getElementsByName(box.name)] as Field[]
  const earlier = accepted.get(box.name) ?? group.find(({ defaultChecked }) => defaultChecked)
  if (earlier) earlier.checked = true
  return true
}

import { BUBBLING, click, focus, type Gesture } from './gestures.ts'
import { press } from './keys.ts'

const VALID: Record<string, string> = {
  email: 'name@example.com',
  url: 'https://example.com/',
  tel: '5550100123',
  number: '3',
  range: '100',
  date: '2020-02-03',
  'datetime-local': '2020-02-03T04:05',
  month: '2020-02',
  week: '2020-W06',
  time: '04:05',
  color: '#336699',
  password: 'A-long-passw0rd!',
}
const MOST_OPTIONS = 12
/** A part of the page with more buttons than this is not one form. */
const MOST_BUTTONS = 16
const BUTTON = 'button, [type=submit], [type=button], [role=button], a:not([href]), a[href="#"]'

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

function enter(field: Field, value: string): void {
  focus(field)
  // React watches the element's own setter, and would take the value for one that it set itself.
  Reflect.set(Object.getPrototypeOf(field), 'value', value, field)
  field.dispatchEvent(new InputEvent('input', { ...BUBBLING, inputType: 'insertText', data: value }))
  press(field, value.at(-1) ?? 'Backspace')
  field.dispatchEvent(new Event('change', BUBBLING))
}

const isTyped = (element: Element): element is HTMLInputElement =>
  element.matches(
    'textarea, input:not([type=checkbox], [type=radio], [type=file], [type=submit], [type=button], [type=reset], [type=image], [type=hidden])',
  )

const validValue = (field: HTMLInputElement): string => VALID[field.type] ?? 'Some text'

/** The nearest part of the page that has a field for the button to act on, whether or not it is a `<form>`. */
function fieldsAround(button: Element): Element | undefined {
  for (let part = button.parentElement; part; part = part.parentElement) {
    if (part.querySelectorAll(BUTTON).length > MOST_BUTTONS) break
    if (typedIn(part).length > 0) return part
  }
  return undefined
}

const typedIn = (part: Element): HTMLInputElement[] => [...part.querySelectorAll(':enabled')].filter(isTyped)

function fillIn(form: Element): void {
  for (const field of form.querySelectorAll('input, textarea, select')) {
    if (isTyped(field)) enter(field, validValue(field))
    else if (field instanceof HTMLSelectElement) enter(field, [...field.options].at(-1)?.value ?? '')
    else if (field.matches('[required]:not(:checked, [type=file])')) click(field)
  }
}

/** What there is to enter into a field, a form or the fields beside a button: nothing, something right, something wrong. */
export function entries(element: Element): Gesture[] {
  if (element instanceof HTMLFormElement) {
    const submit = (): void => HTMLFormElement.prototype.requestSubmit.call(element)
    return [submit, () => fillIn(element), submit]
  }
  if (element instanceof HTMLSelectElement) {
    return [...element.options]
      .slice(0, MOST_OPTIONS)
      .reverse()
      .map(
        ({ value }) =>
          () =>
            enter(element, value),
      )
  }
  const part = element.matches(BUTTON) && fieldsAround(element)
  if (part) {
    const empty = (): void => typedIn(part).forEach((field) => enter(field, ''))
    return [() => fillIn(part), () => click(element), empty, () => click(element)]
  }
  if (!isTyped(element)) return []
  const typing =
    (value: string): Gesture =>
    () =>
      enter(element, value)
  const submit = (): void => press(element, 'Enter')
  const pick = (): void => press(element, 'ArrowDown')
  return [typing('a'), pick, typing('zqx'.repeat(100)), typing(validValue(element)), submit, typing(''), submit]
}

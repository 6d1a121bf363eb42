// What a visitor can do to an element. The events are dispatched, not sent through the mouse, so that a control
// under a backdrop or behind a `:hover` rule is reached too, and a gesture takes no time.
import { press } from './keys.ts'
import { needPaint } from './settle.ts'
import { unnoticed } from './watch.ts'

export type Gesture = () => void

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
const BUBBLING = { bubbles: true, cancelable: true, composed: true }
const MOST_OPTIONS = 12

function point(element: Element, types: string, init: MouseEventInit & { shift?: number } = {}): void {
  const { left, top, width, height } = unnoticed(() => element.getBoundingClientRect())
  const shift = init.shift ?? 0
  const place = { clientX: left + width / 2 + shift, clientY: top + height / 2 + shift, view: window, detail: 1 }
  for (const type of types.split(' ')) {
    const options = { ...BUBBLING, ...place, buttons: Number(type.endsWith('down')), ...init }
    if (/enter$|leave$/.test(type) && !type.startsWith('drag')) {
      // These do not bubble: each element that the pointer comes into gets its own.
      for (let node: Element | null = element; node; node = node.parentElement) {
        node.dispatchEvent(new PointerEvent(type, { ...options, bubbles: false, pointerType: 'mouse' }))
      }
    } else if (type.startsWith('dr'))
      element.dispatchEvent(new DragEvent(type, { ...options, dataTransfer: new DataTransfer() }))
    else
      element.dispatchEvent(new PointerEvent(type, { ...options, pointerType: 'mouse', pointerId: 1, isPrimary: true }))
  }
}

const focus = (element: Element): void => (element as HTMLElement).focus?.({ preventScroll: true })

export function hover(element: Element): void {
  point(element, 'pointerover pointerenter mouseover mouseenter pointermove mousemove')
  focus(element)
}

export function click(element: Element): void {
  point(element, 'pointerdown mousedown pointerup mouseup click')
}

export function leave(element: Element): void {
  point(element, 'pointerout pointerleave mouseout mouseleave')
  ;(element as HTMLElement).blur?.()
}

/** The rarer gestures, after each of which the page is put back. */
export function otherGestures(element: Element): void {
  point(element, 'dblclick')
  point(element, 'contextmenu', { button: 2 })
  point(element, 'pointerdown mousedown')
  point(element, 'pointermove mousemove dragstart dragenter dragover', { buttons: 1, shift: 40 })
  point(element, 'pointermove mousemove dragleave drop dragend pointerup mouseup', { shift: 60 })
  for (const [type, clientX] of [
    ['touchstart', 200],
    ['touchmove', 100],
    ['touchend', 100],
  ] as const) {
    const changedTouches = [new Touch({ identifier: 1, target: element, clientX, pageX: clientX })]
    const touches = type === 'touchend' ? [] : changedTouches
    element.dispatchEvent(new TouchEvent(type, { ...BUBBLING, changedTouches, touches, targetTouches: touches }))
  }
  element.dispatchEvent(new WheelEvent('wheel', { ...BUBBLING, deltaY: 100 }))
  for (const key of ['ArrowDown', 'ArrowRight']) press(element, key)
}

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

function fillIn(form: HTMLFormElement): void {
  for (const field of form.querySelectorAll('input, textarea, select')) {
    if (isTyped(field)) enter(field, validValue(field))
    else if (field instanceof HTMLSelectElement) enter(field, [...field.options].at(-1)?.value ?? '')
    else if (field.matches('[required]:not(:checked, [type=file])')) click(field)
  }
}

/** What there is to enter into a field or form: nothing, something that is found, something that is not, and more. */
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
  if (!isTyped(element)) return []
  const typing =
    (value: string): Gesture =>
    () =>
      enter(element, value)
  const submit = (): void => press(element, 'Enter')
  const pick = (): void => press(element, 'ArrowDown')
  return [typing('a'), pick, typing('zqx'.repeat(100)), typing(validValue(element)), submit, typing('')]
}

export function scrollTo(element: Element, top: number): void {
  element.scrollTo({ top, left: top, behavior: 'instant' })
  needPaint()
}

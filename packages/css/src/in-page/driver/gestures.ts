// What a visitor can do to an element. The events are dispatched, not sent through the mouse, so that a control
// under a backdrop or behind a `:hover` rule is reached too, and a gesture takes no time.
import { press } from './keys.ts'
import { needPaint } from './settle.ts'
import { unnoticed } from './watch.ts'

export type Gesture = () => void

export const BUBBLING = { bubbles: true, cancelable: true, composed: true }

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

export const focus = (element: Element): void => (element as HTMLElement).focus?.({ preventScroll: true })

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

export function scrollTo(element: Element, top: number): void {
  element.scrollTo({ top, left: top, behavior: 'instant' })
  needPaint()
}

// Observers of layout are only called in a real frame, which takes far longer than finding out that none would be.
import { spy } from '../globals.ts'
import { unnoticed } from './watch.ts'

const resizing = new Set<Element>()
const intersecting = new Set<Element>()
let isNewlyObserved = false
let lastLayout = ''

export function watchObservers(): void {
  for (const [{ prototype }, targets] of [
    [ResizeObserver, resizing],
    [IntersectionObserver, intersecting],
  ] as const) {
    spy(prototype, 'observe', (_observer, [target]) => {
      targets.add(target as Element)
      isNewlyObserved = true
    })
  }
}

const parentOf = (element: Element): Element | null =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null

function describeLayout(): string {
  const parts: unknown[] = []
  for (const element of resizing) {
    if (!element.isConnected) continue
    const { width, height } = getComputedStyle(element)
    const box = element.getBoundingClientRect()
    parts.push(width, height, element.clientWidth, element.clientHeight, box.width, box.height)
  }
  // Any ancestor may clip what is observed.
  const clipping = new Set([...intersecting].filter((element) => element.isConnected))
  for (const element of clipping) {
    const { x, y, width, height } = element.getBoundingClientRect()
    const { overflow, clipPath, contentVisibility } = getComputedStyle(element)
    parts.push(x, y, width, height, overflow, clipPath, contentVisibility, element.checkVisibility())
    const parent = parentOf(element)
    if (parent) clipping.add(parent)
  }
  return parts.join()
}

/** Whether an observer may have something to hear of since the last call. */
export function hasObservedChange(): boolean {
  const layout = unnoticed(describeLayout)
  const hasChanged = isNewlyObserved || layout !== lastLayout
  isNewlyObserved = false
  lastLayout = layout
  return hasChanged
}

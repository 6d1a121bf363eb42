// Notes what the page's scripts listen to, measure and look for.
import type { Interest } from '../../dom/protocol.ts'
import { spy } from '../globals.ts'

const MOST_QUERIES = 2000

const listened = new WeakSet<EventTarget>()
const queries = new Map<string, boolean>()
let measurements = 0
let observesLayout = false
let listensToKeys = false
let listensToSize = false

export const measurementCount = (): number => measurements
export const isLayoutObserved = (): boolean => observesLayout
export const hasShortcuts = (): boolean =>
  listensToKeys ||
  [window, document, document.body].some((target) => target?.onkeydown ?? target?.onkeyup ?? target?.onkeypress)
export const isListenedTo = (element: Element): boolean => listened.has(element)
export const interestInScreen = (): Interest =>
  measurements > 0 ? 'measures' : listensToSize || window.onresize ? 'listens' : 'none'

/** Runs our own code, whose measuring says nothing about the page. */
export function unnoticed<T>(run: () => T): T {
  const before = measurements
  const result = run()
  measurements = before
  return result
}

export function missedSelectors(): string[] {
  const missed = [...queries].filter(([, hasHit]) => !hasHit).map(([selector]) => selector)
  return missed.filter((selector) => !document.querySelector(selector)).sort()
}

export function watchScripts(): void {
  spy<EventTarget | undefined>(EventTarget.prototype, 'addEventListener', (target, [type]) => {
    if (target) listened.add(target)
    const isGlobal = !(target instanceof Element) || target === document.body || target === document.documentElement
    if (isGlobal && String(type).startsWith('key')) listensToKeys = true
    if (type === 'resize' || type === 'orientationchange') listensToSize = true
  })

  const measures: [object, string][] = [
    [window, 'innerWidth innerHeight outerWidth matchMedia getComputedStyle visualViewport screen'],
    [Element.prototype, 'clientWidth clientHeight scrollWidth getBoundingClientRect getClientRects checkVisibility'],
    [HTMLElement.prototype, 'offsetWidth offsetHeight offsetParent offsetLeft offsetTop'],
    [ResizeObserver.prototype, 'observe'],
    [IntersectionObserver.prototype, 'observe'],
  ]
  for (const [owner, names] of measures) for (const name of names.split(' ')) spy(owner, name, () => measurements++)

  for (const { prototype } of [ResizeObserver, IntersectionObserver])
    spy(prototype, 'observe', () => (observesLayout = true))

  const classes = (names: string): string => names.replaceAll(/\s*(\S+)\s*/g, (_, name) => `.${CSS.escape(name)}`)
  const finders: Record<string, (argument: string) => string> = {
    querySelector: (selector) => selector,
    querySelectorAll: (selector) => selector,
    getElementById: (id) => id && `#${CSS.escape(id)}`,
    getElementsByClassName: classes,
    getElementsByTagName: (tag) => (tag === '*' ? tag : CSS.escape(tag)),
  }
  for (const [name, toSelector] of Object.entries(finders)) {
    for (const owner of [Document.prototype, Element.prototype]) {
      spy(owner, name, (_self, [argument], found) => {
        const selector = toSelector(String(argument)).trim()
        if (!selector || queries.get(selector) || queries.size >= MOST_QUERIES) return
        queries.set(selector, found instanceof Element || Boolean((found as NodeList | null)?.length))
      })
    }
  }
}

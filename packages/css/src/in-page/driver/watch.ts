// Notes what the page's scripts listen to, measure and look for.
import type { Interest } from '../../dom/protocol.ts'
import { spy } from '../globals.ts'
import { isOtherPage } from './routing.ts'
import { accessedSheets } from './rule-access.ts'

const MOST_QUERIES = 2000

type Members = [owner: object, names: string][]

const SCREEN: Members = [[window, 'innerWidth innerHeight outerWidth visualViewport screen']]
const LAYOUT: Members = [
  [window, 'getComputedStyle'],
  [Element.prototype, 'clientWidth clientHeight scrollWidth getBoundingClientRect getClientRects checkVisibility'],
  [HTMLElement.prototype, 'offsetWidth offsetHeight offsetParent offsetLeft offsetTop'],
  [ResizeObserver.prototype, 'observe'],
  [IntersectionObserver.prototype, 'observe'],
]
const STYLES: Members = [
  [Document.prototype, 'elementFromPoint elementsFromPoint fonts'],
  [Element.prototype, 'scrollHeight computedStyleMap'],
  [HTMLElement.prototype, 'innerText'],
  [Range.prototype, 'getBoundingClientRect getClientRects'],
  [SVGGraphicsElement.prototype, 'getBBox getScreenCTM'],
  [CSSStyleSheet.prototype, 'cssRules rules'],
]

const MOTION = /animation|transition/i
const MOTION_HANDLERS = '[onanimationstart], [onanimationend], [ontransitionend], [ontransitionstart]'

const listened = new WeakSet<EventTarget>()
const queries = new Map<string, boolean>()
let measurements = 0
let styleReadings = 0
let isOurs = false
let listensToMotion = false
let listensToKeys = false
let listensToSize = false

export const measurementCount = (): number => measurements
export const isMotionAwaited = (): boolean => listensToMotion || has(MOTION_HANDLERS)
export const hasShortcuts = (): boolean =>
  listensToKeys ||
  [window, document, document.body].some((target) => target?.onkeydown ?? target?.onkeyup ?? target?.onkeypress)
export const isListenedTo = (element: Element): boolean => listened.has(element)
export const interest = (): Interest => ({
  measures: measurements > 0,
  listens: listensToSize || window.onresize !== null,
  // Whether a lazy frame loads depends on where it lies.
  readsStyles: styleReadings > 0 || isMotionAwaited() || has('iframe[loading=lazy i]'),
  accessedSheets: accessedSheets(),
})

/** Runs our own code, whose measuring and searching say nothing about the page. */
export function unnoticed<T>(run: () => T): T {
  const before = [measurements, styleReadings, isOurs] as const
  isOurs = true
  try {
    return run()
  } finally {
    ;[measurements, styleReadings, isOurs] = before
  }
}

const has = (selector: string): boolean => unnoticed(() => document.querySelector(selector) !== null)

export function missedSelectors(): string[] {
  const missed = [...queries].filter(([, hasHit]) => !hasHit).map(([selector]) => selector)
  return missed.filter((selector) => !document.querySelector(selector)).sort()
}

function spyOnAll(members: Members, note: () => void): void {
  for (const [owner, names] of members) for (const name of names.split(' ')) spy(owner, name, note)
}

export function watchScripts(): void {
  spy<EventTarget | undefined>(EventTarget.prototype, 'addEventListener', (target, [type]) => {
    if (target) listened.add(target)
    const isGlobal = !(target instanceof Element) || target === document.body || target === document.documentElement
    if (isGlobal && String(type).startsWith('key')) listensToKeys = true
    if (type === 'resize' || type === 'orientationchange') listensToSize = true
    if (MOTION.test(String(type))) listensToMotion = true
  })

  spyOnAll([...SCREEN, ...LAYOUT], () => measurements++)
  spyOnAll([...LAYOUT, ...STYLES], () => styleReadings++)
  // Other queries have the same answer on every screen that we try.
  spy(
    window,
    'matchMedia',
    (_self, [query]) => /width|height|ratio|orientation|scheme/i.test(`${query}`) && measurements++,
  )

  for (const owner of [Document.prototype, Element.prototype])
    spy(owner, 'getAnimations', () => (listensToMotion ||= !isOurs))
  // A listener may also be a property or an attribute.
  for (const owner of [window, Document.prototype, HTMLElement.prototype, SVGElement.prototype]) {
    for (const name of Object.getOwnPropertyNames(owner).filter((key) => key.startsWith('on') && MOTION.test(key)))
      spy(owner, name, () => (listensToMotion = true), 'set')
  }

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
        if (isOurs || isOtherPage(location)) return
        const selector = toSelector(String(argument)).trim()
        if (!selector || queries.get(selector) || queries.size >= MOST_QUERIES) return
        queries.set(selector, found instanceof Element || Boolean((found as NodeList | null)?.length))
      })
    }
  }
}

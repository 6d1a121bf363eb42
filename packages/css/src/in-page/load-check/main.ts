// Tells the build how a page that is loading has shifted, and what has become of it.
import type { LoadCheck, LoadSetup } from '../../dom/protocol.ts'
import { seedRandom } from '../driver/stay.ts'
import { holdTimers } from './timers.ts'

interface LayoutShift extends PerformanceEntry {
  value: number
}

/** Filled in for each window. */
declare const SETUP: LoadSetup

const { webFonts, holdsTimers } = SETUP
const UNSEEN = /^(?:script|style|link|noscript|template)$/
const nextFrame = requestAnimationFrame.bind(window)
let shift = 0

function addShifts(entries: PerformanceEntry[]): void {
  for (const { value } of entries as LayoutShift[]) shift += value
}

const observer = new PerformanceObserver((list) => addShifts(list.getEntries()))
observer.observe({ type: 'layout-shift' })
seedRandom()
const releaseTimers = holdsTimers ? holdTimers() : () => {}

// The check refuses fonts. One of the same name on this machine would be used until its stylesheet has arrived.
// A face for no real character hides that, and is never loaded.
for (const family of webFonts) document.fonts.add(new FontFace(family, 'url(data:,)', { unicodeRange: 'U+10FFFF' }))

const isContent = (element: Element): boolean =>
  element.matches('img, svg, canvas, video, input, textarea, select') ||
  [...element.childNodes].some((node) => node instanceof Text && node.data.trim() !== '')

const isVisible = (element: Element): boolean =>
  element.checkVisibility({ opacityProperty: true, visibilityProperty: true })

function isOnScreen(text: Node, parent: Element): boolean {
  const range = new Range()
  range.selectNode(text)
  const { top, right, bottom, left } = range.getBoundingClientRect()
  // Text for screen readers overflows a box of one pixel.
  const isClipped = parent.getBoundingClientRect().width <= 1
  return top < innerHeight && left < innerWidth && bottom > 0 && right > 0 && !isClipped && isVisible(parent)
}

const check: LoadCheck = {
  releaseTimers,
  async rest() {
    // The parser adds a large page over several frames.
    for (let count = -1, frames = 0; count !== document.all.length && frames < 100; frames++) {
      count = document.all.length
      await new Promise((resolve) => nextFrame(() => nextFrame(resolve)))
    }
  },
  takeShift() {
    addShifts(observer.takeRecords())
    const taken = shift
    shift = 0
    return taken
  },
  showsContent() {
    const animated = document.getAnimations().map(({ effect }) => (effect as KeyframeEffect).target)
    const appearing = animated.filter((target) => target?.parentElement && isVisible(target.parentElement))
    const isShown = (element: Element): boolean =>
      isVisible(element) || appearing.some((target) => target?.contains(element))
    const isInView = (element: Element): boolean => element.getBoundingClientRect().top < innerHeight
    const hasPicture = (element: Element): boolean => getComputedStyle(element).backgroundImage.includes('url(')
    return [...document.querySelectorAll('body, body *')].some(
      (element) =>
        (isContent(element) || hasPicture(element) || element.shadowRoot) && isShown(element) && isInView(element),
    )
  },
  texts(where) {
    const texts: string[] = []
    const walker = document.createTreeWalker(document, NodeFilter.SHOW_TEXT)
    for (let node; (node = walker.nextNode());) {
      const parent = node.parentElement as Element
      // Clocks and counters differ from one load to the next.
      const text = (node as Text).data.replaceAll(/[\s\d]+/g, '')
      if (text && (where === 'screen' ? isOnScreen(node, parent) : parent.checkVisibility())) texts.push(text)
    }
    return texts
  },
  state() {
    const shown = [...document.querySelectorAll<HTMLElement>('html, body, body *')].filter(
      ({ localName }) => !UNSEEN.test(localName),
    )
    return shown.map(({ localName, classList, offsetWidth, offsetHeight }) =>
      [[localName, ...[...classList].sort()].join('.'), offsetWidth, offsetHeight].join(' '),
    )
  },
}
Object.defineProperty(window, '__unladenLoad', { value: check })

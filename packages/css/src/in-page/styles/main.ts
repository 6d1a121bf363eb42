// Compares every element's computed style before and after the page's sheets are swapped.
import type { StyleDifference } from '../../dom/protocol.ts'
import { globals, publish } from '../globals.ts'

interface Reading {
  element: Element
  pseudo: string
  values: string[]
}

// A custom property that nothing uses is removed on purpose; one that is used shows in a standard property.
const properties = [...getComputedStyle(document.documentElement)]
  .filter((name) => !name.startsWith('--'))
  .concat('content')
let remembered: Reading[] = []

function read(element: Element, pseudo: string): string[] {
  const style = getComputedStyle(element, pseudo)
  const isAbsent = /before|after/.test(pseudo) && style.content === 'none'
  return properties.map((name) => (isAbsent ? (name === 'content' ? 'none' : '') : style.getPropertyValue(name)))
}

function pseudosOf(element: Element): string[] {
  const marker = getComputedStyle(element).display.includes('list-item') ? ['::marker'] : []
  return ['', '::before', '::after', ...marker, ...(element.hasAttribute('placeholder') ? ['::placeholder'] : [])]
}

/** Holds each animation at the same point both times, where its keyframes show. */
async function holdStill(): Promise<void> {
  document.documentElement.getBoundingClientRect()
  await document.fonts.ready
  for (const animation of globals.__unladenRecorder.roots().flatMap((root) => root.getAnimations())) {
    const { delay = 0, duration, endTime } = animation.effect?.getComputedTiming() ?? {}
    if (animation.timeline !== document.timeline) continue
    if (Number.isFinite(endTime)) animation.finish()
    else {
      animation.pause()
      animation.currentTime = delay + Number(duration) / 3
    }
  }
}

function describe(element: Element): string {
  const own =
    element.localName + (element.id ? `#${element.id}` : [...element.classList].map((name) => `.${name}`).join(''))
  const parent = element.parentElement
  return element.id || !parent || parent === document.body || element === document.body
    ? own
    : `${describe(parent)} > ${own}`
}

/** Sizes follow from other properties, often of other elements, so they are the least telling. */
const isDerived = (property: string): boolean =>
  /(?:^|-)(?:width|height|size|origin|top|right|bottom|left|inset)\b/.test(property)

publish('__unladenStyles', {
  async remember() {
    await holdStill()
    const elements = globals.__unladenRecorder
      .roots()
      .flatMap((root) => [...root.querySelectorAll(':not(head, head *)')])
    remembered = elements.flatMap((element) =>
      pseudosOf(element).map((pseudo) => ({ element, pseudo, values: read(element, pseudo) })),
    )
  },
  async firstDifference() {
    await holdStill()
    let derived: StyleDifference | undefined
    for (const { element, pseudo, values } of remembered.filter((reading) => reading.element.isConnected)) {
      for (const [index, after] of read(element, pseudo).entries()) {
        if (after === values[index]) continue
        const difference = {
          element: describe(element) + pseudo,
          property: properties[index] ?? '',
          before: values[index] ?? '',
          after,
        }
        if (!isDerived(difference.property) && after && difference.before) return difference
        derived ??= difference
      }
    }
    return derived
  },
})

import { globals } from '../globals.ts'
import { isListenedTo, unnoticed } from './watch.ts'

export interface Control {
  element: Element
  /** Finds it again after a reload, and on other pages. */
  key: string
  /** Shared by controls that look alike. */
  kind: string
  /** Tells apart those of a kind that are set up differently, or act on elements that are. */
  setup: string
  /** False if nothing marks it as a control, though a handler further up may still act on it. */
  isEvident: boolean
}

const EVIDENT =
  'a, area, button, input, select, textarea, summary, label, form, [tabindex], [role], [contenteditable], [draggable]'
const INERT = 'html, head, head *, script, style, link, template, noscript, br, option, svg *:not([class], [id], a)'
const HANDLERS = [
  'onclick',
  'ondblclick',
  'onmousedown',
  'onmouseover',
  'onmouseenter',
  'onpointerdown',
  'oncontextmenu',
]
/** Of plain elements that look alike, the second may be the first that is not already selected. */
const PLAIN_OF_A_KIND = 2

const ABOUT_CONTENT = /^(?:id|style|href|src|title|alt|name|value|placeholder|for|aria-label.*)$/

const known = new WeakMap<Element, Control>()

const outline = (element: Element | null): string => `${element?.localName}.${element?.getAttribute('class') ?? ''}`

/** Its own settings, and those of what it names by id. Numbers and ids only tell like things apart. */
function setupOf(element: Element, follows = true): string {
  const parts = [...element.attributes].map(({ name, value }) => {
    const id = /#([\w-]+)/.exec(value)?.[1] ?? (name === 'id' ? '' : value)
    const target = id && document.getElementById(id)
    if (target) return follows ? `${target.localName}(${setupOf(target, false)})` : ''
    return ABOUT_CONTENT.test(name) ? '' : value.replaceAll(/\d+/g, '')
  })
  return parts.join()
}

function describe(element: Element): Omit<Control, 'element'> {
  const names = element.getAttributeNames().filter((name) => name !== 'style')
  const cursorOf = (node: Element | null): string => (node ? getComputedStyle(node).cursor : '')
  const isEvident =
    element.matches(EVIDENT) ||
    isListenedTo(element) ||
    names.some((name) => /^(?:on|data-(?!v-)|[@:]|\w+[-:]on)/.test(name)) ||
    HANDLERS.some((name) => Reflect.get(element, name)) ||
    (cursorOf(element) === 'pointer' && cursorOf(element.parentElement) !== 'pointer')
  const kind = `${outline(element.parentElement)}>${outline(element)}[${names}]${element.getAttribute('type')}`
  const values = names
    .filter((name) => /^(?:id|name|href|for|on.*|data-.*)$/.test(name))
    .map((name) => element.getAttribute(name))
  const text = element.textContent.trim().slice(0, 40)
  return {
    kind,
    isEvident,
    setup: isEvident ? setupOf(element) : '',
    key: isEvident ? `${kind} ${values.join().slice(0, 200)} ${text}` : `${kind} ${element.id}`,
  }
}

/** The page's controls in document order. An element keeps the key that it had when first seen. */
export function findControls(): Control[] {
  const elements = unnoticed(() =>
    globals.__unladenRecorder.roots().flatMap((root) => [...root.querySelectorAll(`:not(${INERT}, :disabled)`)]),
  )
  const taken = new Set(elements.map((element) => known.get(element)?.key))
  const counts = new Map<string, number>()

  return unnoticed(() =>
    elements.flatMap((element) => {
      const seen = known.get(element)
      if (seen) return seen.key ? [seen] : []
      const { key: stem, kind, setup, isEvident } = describe(element)
      let count = counts.get(stem) ?? 0
      while (taken.has(`${stem} ${count}`)) count++
      counts.set(stem, count + 1)
      const key = isEvident || count < PLAIN_OF_A_KIND ? `${stem} ${count}` : ''
      const control = { element, key, kind, setup, isEvident }
      known.set(element, control)
      return key ? [control] : []
    }),
  )
}

export const isVisible = ({ element }: Control): boolean =>
  unnoticed(() => element.checkVisibility({ visibilityProperty: true }))

import { ANY_VALUE, type RecordedElement } from '../../dom/record.ts'
import { getAttribute, getAttributeNames, localName } from './nodes.ts'

const MOST_VALUES = 24

export interface Entry {
  index: number
  record: RecordedElement
  /** The last round in which all below it was noted. */
  round: number
  texts?: Set<string>
}

const longLists = new WeakMap<unknown[], Set<unknown>>()

/** Nearly every list has one item, and a set for each would be most of the cost of a large page. */
function include<T>(list: T[], item: T): void {
  if (list.length <= MOST_VALUES) {
    if (!list.includes(item)) list.push(item)
    return
  }
  const items = longLists.get(list) ?? new Set<unknown>(list)
  longLists.set(list, items)
  if (items.has(item)) return
  items.add(item)
  list.push(item)
}

/** Every state that each element has been seen in. */
export class History {
  readonly entries = new Map<Element, Entry>()
  readonly #kinds = new Set<string>()
  readonly names = new Set<string>()
  isLate = false

  get discoveries(): number {
    return this.#kinds.size
  }

  /** Notes the element as it is now. */
  note(element: Element): Entry {
    const entry = this.entryOf(element)
    for (const name of getAttributeNames.call(element)) this.#noteValue(entry, name, getAttribute.call(element, name))
    this.noteText(element, entry)
    return entry
  }

  noteText(element: Element, entry = this.entryOf(element)): void {
    const { record } = entry
    if (record.tag !== 'script' && record.tag !== 'style') return
    // Style libraries add their rules through the CSSOM, where they may use our custom properties.
    const rules = element.textContent ? [] : [...((element as HTMLStyleElement).sheet?.cssRules ?? [])]
    const text = element.textContent || rules.map((rule) => rule.cssText).join('')
    if (!text) return
    // The parser hands a long script over in pieces, so only the last text is sure to be whole.
    if (record.tag === 'script') record.text = text
    else if (!(entry.texts ??= new Set()).has(text)) {
      entry.texts.add(text)
      record.text = record.text === undefined ? text : `${record.text}\n${text}`
    }
  }

  noteChange(element: Element, name: string, oldValue: string | null): void {
    const entry = this.entryOf(element)
    const value = getAttribute.call(element, name)
    this.#noteValue(entry, name, oldValue)
    this.#noteValue(entry, name, value)
    if (this.isLate) {
      const gained = (entry.record.gained ??= { attributes: [], classes: [] })
      include(gained.attributes, name.toLowerCase())
      // The old value may be a passing one, so what either of the two lacks counts.
      const [before = [], after = []] = name === 'class' ? [oldValue, value].map((text) => text?.split(/\s+/)) : []
      for (const word of [...before, ...after])
        if (before.includes(word) !== after.includes(word)) include(gained.classes, word)
    }
    const shape = name === 'class' ? value : name === 'style' ? '' : value?.replaceAll(/\d+/g, '')
    this.#kinds.add(`${entry.index} ${name} ${shape}`)
    if (name === 'class') this.#nameClasses(`${oldValue} ${value}`)
    // A value of several words is text for people, which no selector asks for.
    else this.names.add(`[${name}=${shape?.includes(' ') ? '' : shape}`)
  }

  notePlace({ record }: Entry, parent: Entry | undefined, previous: Entry | undefined): void {
    if (parent) include(record.parents, parent.index)
    if (previous) include(record.previous, previous.index)
  }

  entryOf(element: Element): Entry {
    let entry = this.entries.get(element)
    if (!entry) {
      const record: RecordedElement = {
        tag: localName(element).toLowerCase(),
        attributes: [],
        parents: [],
        previous: [],
      }
      if (this.isLate) record.late = true
      entry = { index: this.entries.size, record, round: 0 }
      this.entries.set(element, entry)
      const classes = getAttribute.call(element, 'class')
      const kind = `${record.tag} ${classes}`
      if (!this.#kinds.has(kind)) {
        this.#kinds.add(kind)
        this.names.add(record.tag)
        this.#nameClasses(`${classes}`)
      }
    }
    return entry
  }

  #nameClasses(text: string): void {
    for (const word of text.split(/\s+/)) this.names.add(`.${word}`)
  }

  #noteValue({ record }: Entry, name: string, value: string | null): void {
    if (value === null) return
    const key = name.toLowerCase()
    const values = record.attributes.find((attribute) => attribute[0] === key)?.[1]
    if (!values) return void record.attributes.push([key, [value]])
    if (values.length < MOST_VALUES) return include(values, value)
    if (values.slice(0, MOST_VALUES).includes(value)) return
    // An animation can give an attribute thousands of values, but only its words matter.
    include(values, ANY_VALUE)
    if (key === 'class' || key === 'style') {
      for (const word of value.match(key === 'class' ? /\S+/g : /[a-z-][\w-]+/gi) ?? []) include(values, word)
    }
  }
}

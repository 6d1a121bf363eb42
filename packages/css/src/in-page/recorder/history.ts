import { ANY_VALUE, type RecordedElement } from '../../dom/record.ts'

const MOST_VALUES = 24

interface Entry {
  index: number
  tag: string
  attributes: Map<string, Set<string>>
  parents: Set<number>
  previous: Set<number>
  texts?: Set<string>
  late: boolean
  gained?: { attributes: Set<string>; classes: Set<string> }
}

// A form's fields hide its properties of the same name.
const { getAttribute, getAttributeNames } = Element.prototype
const getter = <T>(owner: object, name: string) =>
  Object.getOwnPropertyDescriptor(owner, name)?.get as (this: Node) => T
const localName = getter<string>(Element.prototype, 'localName')
const childNodes = getter<NodeListOf<ChildNode>>(Node.prototype, 'childNodes')

export const isElement = (node: Node | null): node is Element => node?.nodeType === Node.ELEMENT_NODE
export const childElements = (node: Node): Element[] => [...childNodes.call(node)].filter(isElement)

/** Every state that each element has been seen in. */
export class History {
  readonly #entries = new Map<Element, Entry>()
  readonly #kinds = new Set<string>()
  isLate = false

  get discoveries(): number {
    return this.#kinds.size
  }

  /** Notes the element as it is now. */
  note(element: Element): void {
    const entry = this.#entry(element)
    for (const name of getAttributeNames.call(element)) this.noteValue(element, name, getAttribute.call(element, name))
    if (entry.tag === 'script' || entry.tag === 'style') this.noteText(element)
  }

  noteText(element: Element): void {
    const entry = this.#entry(element)
    // Style libraries add their rules through the CSSOM, where they may use our custom properties.
    const rules = element.textContent ? [] : [...((element as HTMLStyleElement).sheet?.cssRules ?? [])]
    const text = element.textContent || rules.map((rule) => rule.cssText).join('')
    if (text) (entry.texts ??= new Set()).add(text)
  }

  noteChange(element: Element, name: string, oldValue: string | null): void {
    const value = getAttribute.call(element, name)
    this.noteValue(element, name, oldValue)
    this.noteValue(element, name, value)
    if (this.isLate) {
      const gained = (this.#entry(element).gained ??= { attributes: new Set(), classes: new Set() })
      gained.attributes.add(name.toLowerCase())
      // The old value may be a passing one, so what either of the two lacks counts.
      const [before = [], after = []] = name === 'class' ? [oldValue, value].map((text) => text?.split(/\s+/)) : []
      for (const word of [...before, ...after])
        if (before.includes(word) !== after.includes(word)) gained.classes.add(word)
    }
    const shape = name === 'class' ? value : name === 'style' ? '' : value?.replaceAll(/\d+/g, '')
    this.#kinds.add(`${this.#entry(element).index} ${name} ${shape}`)
  }

  noteValue(element: Element, name: string, value: string | null): void {
    if (value === null) return
    const { attributes } = this.#entry(element)
    const key = name.toLowerCase()
    const values = attributes.get(key) ?? new Set()
    attributes.set(key, values)
    if (values.size < MOST_VALUES || values.has(value)) return void values.add(value)
    // An animation can give an attribute thousands of values, but only its words matter.
    values.add(ANY_VALUE)
    if (key === 'class' || key === 'style') {
      for (const word of value.match(key === 'class' ? /\S+/g : /[a-z-][\w-]+/gi) ?? []) values.add(word)
    }
  }

  notePlace(element: Element, parent: Element | undefined, previous: Element | undefined): void {
    const entry = this.#entry(element)
    if (parent) entry.parents.add(this.#entry(parent).index)
    if (previous) entry.previous.add(this.#entry(previous).index)
  }

  toJSON(): RecordedElement[] {
    return [...this.#entries.values()].map(({ tag, attributes, parents, previous, texts, late, gained }) => ({
      tag,
      attributes: [...attributes].map(([name, values]) => [name, [...values]]),
      parents: [...parents],
      previous: [...previous],
      // The parser hands a long script over in pieces, so only the last text is sure to be whole.
      ...(texts && { text: tag === 'script' ? [...texts].at(-1) : [...texts].join('\n') }),
      ...(late && { late }),
      ...(gained && { gained: { attributes: [...gained.attributes], classes: [...gained.classes] } }),
    }))
  }

  #entry(element: Element): Entry {
    let entry = this.#entries.get(element)
    if (!entry) {
      const tag = localName.call(element).toLowerCase()
      const index = this.#entries.size
      entry = { index, tag, attributes: new Map(), parents: new Set(), previous: new Set(), late: this.isLate }
      this.#entries.set(element, entry)
      this.#kinds.add(`${tag} ${getAttribute.call(element, 'class')}`)
    }
    return entry
  }
}

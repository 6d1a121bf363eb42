import type { RecordedDocument } from './record.ts'

export interface TreeElement {
  tag: string
  classes: Set<string>
  ids: string[]
  attributes: Map<string, string[]>
  parents: TreeElement[]
  children: TreeElement[]
  previous: TreeElement[]
  next: TreeElement[]
}

export const createElement = (tag: string, attributes = new Map<string, string[]>()): TreeElement => ({
  tag,
  attributes,
  classes: new Set(),
  ids: [],
  parents: [],
  children: [],
  previous: [],
  next: [],
})

/** A page's documents as linked elements, indexed by tag, class and id. */
export class Tree {
  readonly elements: TreeElement[] = []
  readonly index = {
    tag: new Map<string, TreeElement[]>(),
    class: new Map<string, TreeElement[]>(),
    id: new Map<string, TreeElement[]>(),
  }
  /** Classes and ids match in any case in quirks mode. */
  readonly quirks: boolean

  constructor(documents: RecordedDocument[]) {
    // An empty frame is in quirks mode too, but has nothing to match.
    this.quirks = documents.some(({ quirks, elements }) => quirks && elements.length > 3)
    for (const document of documents) this.#add(document)
  }

  fold(name: string): string {
    return this.quirks ? name.toLowerCase() : name
  }

  #add({ elements: recorded }: RecordedDocument): void {
    const elements = recorded.map(({ tag, attributes }) => createElement(tag, new Map(attributes)))
    const at = (index: number): TreeElement => elements[index] as TreeElement
    for (const [index, { parents, previous }] of recorded.entries()) {
      const element = at(index)
      element.parents = parents.map(at)
      element.previous = previous.map(at)
      for (const parent of element.parents) parent.children.push(element)
      for (const sibling of element.previous) sibling.next.push(element)

      const classes = this.fold((element.attributes.get('class') ?? []).join(' '))
      element.classes = new Set(classes.match(/[^ \t\n\f\r]+/g))
      element.ids = (element.attributes.get('id') ?? []).map((id) => this.fold(id))
      this.#file('tag', [element.tag], element)
      this.#file('class', element.classes, element)
      this.#file('id', element.ids, element)
      this.elements.push(element)
    }
  }

  #file(kind: keyof Tree['index'], names: Iterable<string>, element: TreeElement): void {
    for (const name of names) {
      const filed = this.index[kind].get(name)
      if (filed) filed.push(element)
      else this.index[kind].set(name, [element])
    }
  }
}

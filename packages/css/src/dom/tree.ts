import { memoize } from '#shared/support/memoize'
import { type RecordedDocument, type RecordedElement, valuesOf } from './record.ts'

export interface TreeElement extends Pick<RecordedElement, 'tag' | 'attributes'> {
  classes: ReadonlySet<string>
  ids: readonly string[]
  parents: TreeElement[]
  children: TreeElement[]
  previous: TreeElement[]
  next: TreeElement[]
}

export const createElement = (
  { tag, attributes }: Pick<RecordedElement, 'tag' | 'attributes'>,
  classes: ReadonlySet<string>,
  ids: readonly string[],
): TreeElement => ({ tag, attributes, classes, ids, parents: [], children: [], previous: [], next: [] })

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
  /** A page has far fewer lists of classes than elements, so those with the same list share a set. */
  readonly #classesIn = memoize((list) => new Set(this.fold(list).match(/[^ \t\n\f\r]+/g)))

  constructor(documents: RecordedDocument[]) {
    // An empty frame is in quirks mode too, but has nothing to match.
    this.quirks = documents.some(({ quirks, elements }) => quirks && elements.length > 3)
    for (const document of documents) this.#add(document)
  }

  fold(name: string): string {
    return this.quirks ? name.toLowerCase() : name
  }

  #add({ elements: recorded }: RecordedDocument): void {
    const elements = recorded.map((record) => this.#toElement(record))
    const at = (index: number): TreeElement => elements[index] as TreeElement
    for (const [index, { parents, previous }] of recorded.entries()) {
      const element = at(index)
      element.parents = parents.map(at)
      element.previous = previous.map(at)
      for (const parent of element.parents) parent.children = appended(parent.children, element)
      for (const sibling of element.previous) sibling.next = appended(sibling.next, element)

      this.#file(this.index.tag, element.tag, element)
      for (const name of element.classes) this.#file(this.index.class, name, element)
      for (const id of element.ids) this.#file(this.index.id, id, element)
      this.elements.push(element)
    }
  }

  #toElement(record: RecordedElement): TreeElement {
    const ids = valuesOf(record, 'id')
    const classes = this.#classesIn(valuesOf(record, 'class').join(' '))
    return createElement(record, classes, this.quirks ? ids.map((id) => this.fold(id)) : ids)
  }

  #file(index: Map<string, TreeElement[]>, name: string, element: TreeElement): void {
    const filed = index.get(name)
    if (filed) filed.push(element)
    else index.set(name, [element])
  }
}

/** Most lists get one item, and the first `push` would reserve room for 17. */
function appended(list: TreeElement[], element: TreeElement): TreeElement[] {
  if (list.length === 0) return [element]
  list.push(element)
  return list
}

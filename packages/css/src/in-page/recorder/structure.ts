import type { Entry, History } from './history.ts'
import { firstElement, isElement, nearestElement, nextElement } from './nodes.ts'
import { ownerOf, parentNode, previousElement, shadowRoot } from './nodes.ts'

/** Notes where elements stand. The work for a change grows with the change, never with the siblings around it. */
export class Structure {
  readonly shadowRoots = new Map<Element, ShadowRoot>()
  readonly #history: History
  readonly #observe: (root: ShadowRoot) => void
  #round = 0

  constructor(history: History, observe: (root: ShadowRoot) => void) {
    this.#history = history
    this.#observe = observe
  }

  adopt(root: ShadowRoot): void {
    if (this.shadowRoots.has(root.host)) return
    this.shadowRoots.set(root.host, root)
    this.#observe(root)
  }

  /** The DOM stands still during a round, so nothing is walked twice in one. */
  beginRound(): void {
    this.#round++
  }

  noteMove(record: MutationRecord): void {
    const { target, nextSibling, removedNodes } = record
    const isAppending = !nextSibling && removedNodes.length === 0
    // That is nearly every record of the parser's.
    if (isAppending && this.#history.entries.get(target as Element)?.round === this.#round) return

    const owner = ownerOf(target)
    const parent = this.#entry(owner)
    const before = this.#entry(nearestElement(record.previousSibling, 'previousElementSibling'))
    const next = nearestElement(nextSibling, 'nextElementSibling')
    // The record alone knows where an element stood that has gone again since.
    for (const nodes of [removedNodes, record.addedNodes]) {
      let previous = before
      for (let index = 0; index < nodes.length; index++) {
        const node = nodes[index] as Node
        if (!isElement(node)) continue
        const entry = this.#history.entryOf(node)
        this.#history.notePlace(entry, parent, previous === entry ? undefined : previous)
        previous = entry
        this.#noteSubtree(node)
        this.#noteNeighbour(node)
      }
      if (next && previous !== before) this.#history.notePlace(this.#history.entryOf(next), undefined, previous)
    }
    if (next) this.#noteNeighbour(next)
    if (owner) this.#history.noteText(owner)
  }

  /** Notes what raises no record: a template's content, a shadow root from the parser, rules from the CSSOM. */
  noteUnobserved(isIncomplete: boolean): void {
    this.beginRound()
    const root = isIncomplete && document.documentElement
    if (root) this.#noteSubtree(root)
    for (const [element, { record }] of this.#history.entries) {
      const hasNewRoot = shadowRoot(element) && !this.shadowRoots.has(element)
      if (record.tag === 'template' || record.tag === 'style' || hasNewRoot) this.#noteSubtree(element)
      else if (record.tag === 'selectedcontent') this.#noteCopies(element)
    }
  }

  /** The browser copies the content of whichever option a visitor chooses. */
  #noteCopies(holder: Element): void {
    for (const content of holder.closest('select')?.querySelectorAll('option > *') ?? [])
      this.#history.notePlace(this.#history.entryOf(content), this.#history.entryOf(holder), undefined)
  }

  #noteNeighbour(element: Element): void {
    const container = parentNode(element)
    const parent = this.#entry(container && ownerOf(container))
    this.#history.notePlace(this.#history.entryOf(element), parent, this.#entry(previousElement(element)))
  }

  #noteSubtree(top: Element): void {
    const pending = [top]
    for (const element of pending) {
      if (this.#history.entries.get(element)?.round === this.#round) continue
      const parent = this.#history.note(element)
      parent.round = this.#round
      const open = shadowRoot(element)
      if (open) this.adopt(open)
      const inner = parent.record.tag === 'template' ? (element as HTMLTemplateElement).content : undefined
      this.#noteChildren(firstElement(element), parent, pending)
      this.#noteChildren((inner ?? this.shadowRoots.get(element))?.firstElementChild, parent, pending)
    }
  }

  #noteChildren(first: Element | null | undefined, parent: Entry, pending: Element[]): void {
    let previous: Entry | undefined
    for (let child = first; child; child = nextElement(child)) {
      const entry = this.#history.entryOf(child)
      this.#history.notePlace(entry, parent, previous)
      previous = entry
      pending.push(child)
    }
  }

  #entry(element: Element | null | undefined): Entry | undefined {
    return element ? this.#history.entryOf(element) : undefined
  }
}

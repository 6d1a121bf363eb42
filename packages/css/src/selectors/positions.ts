import type { TreeElement } from '../dom/tree.ts'
import type { PositionTest } from './complex-selector.ts'

/** Counted from 1: among all siblings, and among those with the same tag. */
type Place = [child: number, ofType: number]

/** Where elements stand among their siblings, in a tree that has kept its order. Each row is counted once. */
export class Positions {
  readonly #fromStart = new Map<TreeElement, Place>()
  readonly #fromEnd = new Map<TreeElement, Place>()

  has({ step, offset, fromEnd, ofType }: PositionTest, element: TreeElement): boolean {
    const places = fromEnd ? this.#fromEnd : this.#fromStart
    if (!places.has(element)) count(fromEnd ? rowOf(element).reverse() : rowOf(element), places)
    const position = (places.get(element) as Place)[ofType ? 1 : 0]
    return step === 0 ? position === offset : (position - offset) % step === 0 && (position - offset) / step >= 0
  }
}

function rowOf(element: TreeElement): TreeElement[] {
  const row = [element]
  for (let sibling = element.previous[0]; sibling; sibling = sibling.previous[0]) row.push(sibling)
  row.reverse()
  for (let sibling = element.next[0]; sibling; sibling = sibling.next[0]) row.push(sibling)
  return row
}

function count(row: TreeElement[], places: Map<TreeElement, Place>): void {
  const counts = new Map<string, number>()
  for (const [index, element] of row.entries()) {
    const ofType = (counts.get(element.tag) ?? 0) + 1
    counts.set(element.tag, ofType)
    places.set(element, [index + 1, ofType])
  }
}

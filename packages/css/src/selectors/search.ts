import type { TreeElement } from '../dom/tree.ts'

export type Link = 'parents' | 'children' | 'previous' | 'next'

/**
 * Looks along one kind of link for an element that is wanted. Each search uses what the earlier ones found, so asking
 * for every one of a long row of siblings walks the row once. Links may run in circles, as they merge many moments.
 */
export class Search {
  readonly #link: Link
  readonly #isWanted: (element: TreeElement) => boolean
  /** Whether an element is wanted or leads to one that is. */
  readonly #leads = new Map<TreeElement, boolean>()

  constructor(link: Link, isWanted: (element: TreeElement) => boolean) {
    this.#link = link
    this.#isWanted = isWanted
  }

  findsFrom(start: TreeElement): boolean {
    // Most elements have one parent, which the search from a sibling has been to.
    const links = start[this.#link]
    const known = links.length === 1 ? this.#leads.get(links[0] as TreeElement) : undefined
    if (known !== undefined) return known

    const cameFrom = new Map<TreeElement, TreeElement | undefined>()
    for (const first of links) cameFrom.set(first, undefined)
    for (const element of cameFrom.keys()) {
      const leads = this.#leads.get(element)
      if (leads === false) continue
      if (leads || this.#isWanted(element)) {
        for (let step: TreeElement | undefined = element; step; step = cameFrom.get(step)) this.#leads.set(step, true)
        return true
      }
      for (const further of element[this.#link]) if (!cameFrom.has(further)) cameFrom.set(further, element)
    }
    for (const element of cameFrom.keys()) this.#leads.set(element, false)
    return false
  }
}

import { isSetByBrowser, mayBeResized, TAGS_SET_BY_BROWSER, valueMatches, valueMayMatch } from './attribute.ts'
import type { AttributeTest, Chain, Combinator, Compound, Test } from './complex-selector.ts'
import { Positions } from './positions.ts'
import { type Link, Search } from './search.ts'
import { TAGS_WITH_STATE } from './pseudos.ts'
import { createElement, type Tree, type TreeElement } from '../dom/tree.ts'

/** A chain is followed leftwards from its subject, and a `:has()` rightwards from its anchor. */
type Direction = -1 | 1

/** What is known to stay as it was recorded. Only that can rule out a negation or a position. */
export interface Certainty {
  attributes: boolean
  structure: boolean
}

export const UNCERTAIN: Certainty = { attributes: false, structure: false }

/** What a page's code could do to it. */
export interface Vocabulary {
  can(ability: 'create' | 'move' | 'remove'): boolean
  /** Whether an element could be given this class or id. */
  hasName(name: string): boolean
  hasTag(tag: string): boolean
  hasAttribute(test: AttributeTest): boolean
  /** Whether the code can reach the element. Without it, every element can be reached. */
  reaches?(element: TreeElement): boolean
}

/** Stands for every element that a script could create. It can be anywhere. */
const CREATED = createElement('')

/**
 * Answers whether a selector can match in a page, erring only towards yes. Given a vocabulary, any element may
 * also gain the names in it, and elements may be created, moved or removed as far as its scripts are able to.
 */
export class Matcher {
  readonly #tree: Tree
  readonly #certain: Certainty
  readonly #scripts: Vocabulary | undefined
  readonly #candidates = new Map<Compound, TreeElement[]>()
  readonly #settled = new Map<Compound, Map<TreeElement, boolean>>()
  readonly #searches = new Map<Compound, Search>()
  readonly #anywhere = new Map<Compound, boolean>()
  readonly #positions = new Positions()

  constructor(tree: Tree, certain: Certainty, scripts?: Vocabulary) {
    this.#tree = tree
    this.#certain = certain
    this.#scripts = scripts
  }

  matches(chain: Chain): boolean {
    const last = chain.length - 1
    const found =
      chain.every((compound) => this.#poolFor(compound).some((element) => this.#passes(compound, element))) &&
      (last === 0 || this.#holdsSomewhere(chain, last, -1))
    // Clearing a map allocates, also if it is empty.
    for (const memo of [this.#candidates, this.#settled, this.#searches, this.#anywhere])
      if (memo.size > 0) memo.clear()
    return found
  }

  #holdsSomewhere(chain: Chain, index: number, direction: Direction): boolean {
    const compound = chain[index] as Compound
    const holds =
      this.#anywhere.get(compound) ??
      this.#poolFor(compound).some((element) => this.#holds(chain, index, element, direction))
    this.#anywhere.set(compound, holds)
    return holds
  }

  /** Whether the element passes `chain[index]`, and its relatives pass the rest of the chain in that direction. */
  #holds(chain: Chain, index: number, element: TreeElement, direction: Direction): boolean {
    const compound = chain[index] as Compound
    let settled = this.#settled.get(compound)
    if (!settled) this.#settled.set(compound, (settled = new Map()))
    let holds = settled.get(element)
    if (holds === undefined) {
      holds =
        this.#passes(compound, element) &&
        (!chain[index + direction] || this.#hasRelative(chain, index + direction, element, direction))
      settled.set(element, holds)
    }
    return holds
  }

  #hasRelative(chain: Chain, index: number, element: TreeElement, direction: Direction): boolean {
    if (element === CREATED || this.#scripts?.can('move')) return this.#holdsSomewhere(chain, index, direction)
    const { combinator } = chain[direction === 1 ? index : index + 1] as Compound
    const link = linkFor(combinator, direction)
    // A new element cannot come to enclose an old one unless that is moved.
    if (link !== 'parents' && this.#scripts?.can('create') && this.#holds(chain, index, CREATED, direction)) return true

    const isDirect = combinator === '>' || (combinator === '+' && !this.#scripts?.can('remove'))
    const holds = (relative: TreeElement): boolean => this.#holds(chain, index, relative, direction)
    if (isDirect) return element[link].some(holds)
    const compound = chain[index] as Compound
    let search = this.#searches.get(compound)
    if (!search) this.#searches.set(compound, (search = new Search(link, holds)))
    return search.findsFrom(element)
  }

  /** The fewest elements among which all that pass the compound are found. */
  #poolFor(compound: Compound): TreeElement[] {
    let pool = this.#candidates.get(compound)
    if (pool) return pool
    pool = this.#tree.elements
    for (const test of compound.tests) {
      if (test.kind !== 'tag' && test.kind !== 'class' && test.kind !== 'id') continue
      if (test.kind !== 'tag' && this.#scripts?.hasName(test.name)) continue
      const filed = this.#tree.index[test.kind].get(this.#tree.fold(test.name)) ?? []
      if (filed.length < pool.length) pool = filed
    }
    if (this.#scripts?.can('create') && this.#passes(compound, CREATED)) pool = [CREATED]
    this.#candidates.set(compound, pool)
    return pool
  }

  #passes(compound: Compound, element: TreeElement): boolean {
    return compound.tests.every((test) => this.#may(test, element))
  }

  #may(test: Test, element: TreeElement): boolean {
    switch (test.kind) {
      case 'tag':
        return element === CREATED ? this.#scripts?.hasTag(test.name) === true : element.tag === test.name
      case 'class':
      case 'id': {
        if (element === CREATED) return this.#scripts?.hasName(test.name) === true
        const name = this.#tree.fold(test.name)
        const isThere = test.kind === 'id' ? element.ids.includes(name) : element.classes.has(name)
        return isThere || this.#scriptsOn(element)?.hasName(test.name) === true
      }
      case 'attribute':
        return this.#mayHaveAttribute(test, element)
      case 'is':
        return test.list.some((chain) => this.#holds(chain, chain.length - 1, element, -1))
      case 'has':
        return test.list.some((chain) => this.#hasRelative(chain, 0, element, 1))
      case 'not':
        return !this.#must({ kind: 'is', list: test.list }, element)
      case 'root':
        return element.tag === 'html' || (element !== CREATED && element.parents.length === 0)
      case 'position':
        return !this.#certain.structure || this.#positions.has(test, element)
      case 'state': {
        const tags = TAGS_WITH_STATE.get(test.name)
        // A custom element can take part in a form.
        return !tags || element === CREATED || tags.has(element.tag) || element.tag.includes('-')
      }
    }
  }

  #mayHaveAttribute(test: AttributeTest, element: TreeElement): boolean {
    const tags = element === CREATED ? TAGS_SET_BY_BROWSER.filter((tag) => this.#scripts?.hasTag(tag)) : [element.tag]
    return (
      tags.some((tag) => isSetByBrowser(tag, test.name)) ||
      mayBeResized(test, element.attributes.has('style')) ||
      element.attributes.get(test.name)?.some((value) => valueMayMatch(test, value)) === true ||
      this.#scriptsOn(element)?.hasAttribute(test) === true
    )
  }

  #scriptsOn(element: TreeElement): Vocabulary | undefined {
    return this.#scripts?.reaches?.(element) === false ? undefined : this.#scripts
  }

  /** Whether the element passes the test at every moment, erring only towards no. */
  #must(test: Test, element: TreeElement): boolean {
    switch (test.kind) {
      case 'tag':
        return element.tag === test.name
      case 'class':
      case 'id':
        return this.#certain.attributes && !this.#tree.quirks && this.#may(test, element)
      case 'attribute': {
        // Finding text in the page lifts `hidden="until-found"`, and resizing a box rewrites its `style`.
        const isFixed =
          this.#certain.attributes && !/^(?:hidden|style)$/.test(test.name) && !isSetByBrowser(element.tag, test.name)
        return isFixed && element.attributes.get(test.name)?.every((value) => valueMatches(test, value)) === true
      }
      case 'is':
        if (test.isOneOf) return false
        return test.list.some(([only, more]) => !more && only?.tests.every((inner) => this.#must(inner, element)))
      case 'position':
        return this.#certain.structure && this.#positions.has(test, element)
      default:
        return false
    }
  }
}

function linkFor(combinator: Combinator, direction: Direction): Link {
  if (combinator === ' ' || combinator === '>') return direction === 1 ? 'children' : 'parents'
  return direction === 1 ? 'next' : 'previous'
}

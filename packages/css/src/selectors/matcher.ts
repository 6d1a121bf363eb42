import { isSetByBrowser, mayBeResized, TAGS_SET_BY_BROWSER, valueMatches, valueMayMatch } from './attribute.ts'
import type { AttributeSelector, ComplexSelector, Combinator, Compound, SimpleSelector } from './complex-selector.ts'
import { Positions } from './positions.ts'
import { type Link, Search } from './search.ts'
import { TAGS_WITH_STATE } from './pseudos.ts'
import { valuesOf } from '../dom/record.ts'
import { createElement, type Tree, type TreeElement } from '../dom/tree.ts'

/** A complex selector is followed leftwards from its subject, and a `:has()` rightwards from its anchor. */
type Direction = -1 | 1

/** What cannot change after the page was recorded. `:not()` and `:nth-child()` can only fail on what cannot change. */
export interface Certainty {
  attributes: boolean
  structure: boolean
}

export const UNCERTAIN: Certainty = { attributes: false, structure: false }

/** What a page's code could do to it. */
export interface PossibleChanges {
  can(ability: 'create' | 'move' | 'remove'): boolean
  /** Whether an element could be given this class or id. */
  hasName(name: string): boolean
  hasTag(tag: string): boolean
  hasAttribute(simple: AttributeSelector): boolean
  /** Whether the code can reach the element. Without it, every element can be reached. */
  reaches?: (element: TreeElement) => boolean
}

/** Stands for every element that a script could create. It can be anywhere. */
const CREATED = createElement({ tag: '', attributes: [] }, new Set(), [])

/**
 * Answers whether a selector can match in a page. When unsure it says yes, so that no needed rule is removed.
 * With `scripts`, it also allows for the classes, attributes and elements that they could add, move or remove.
 */
export class Matcher {
  readonly #tree: Tree
  readonly #certain: Certainty
  readonly #scripts: PossibleChanges | undefined
  /** The elements that the code can reach, if that is not all of them. */
  readonly #reached: TreeElement[] | undefined
  readonly #settled = new Map<Compound, Map<TreeElement, boolean>>()
  readonly #searches = new Map<Compound, Search>()
  readonly #anywhere = new Map<Compound, boolean>()
  readonly #positions = new Positions()

  constructor(tree: Tree, certain: Certainty, scripts?: PossibleChanges) {
    this.#tree = tree
    this.#certain = certain
    this.#scripts = scripts
    this.#reached = scripts?.reaches && tree.elements.filter(scripts.reaches)
  }

  matches(complex: ComplexSelector): boolean {
    const last = complex.length - 1
    const found =
      complex.every((compound) => this.#poolFor(compound).some((element) => this.#passes(compound, element))) &&
      (last === 0 || this.#holdsSomewhere(complex, last, -1))
    // Clearing a map allocates, also if it is empty.
    if (this.#settled.size > 0) this.#settled.clear()
    if (this.#searches.size > 0) this.#searches.clear()
    if (this.#anywhere.size > 0) this.#anywhere.clear()
    return found
  }

  #holdsSomewhere(complex: ComplexSelector, index: number, direction: Direction): boolean {
    const compound = complex[index] as Compound
    const holds =
      this.#anywhere.get(compound) ??
      this.#poolFor(compound).some((element) => this.#holds(complex, index, element, direction))
    this.#anywhere.set(compound, holds)
    return holds
  }

  /** Whether the element passes `complex[index]`, and its relatives pass the rest of the selector in that direction. */
  #holds(complex: ComplexSelector, index: number, element: TreeElement, direction: Direction): boolean {
    const compound = complex[index] as Compound
    const goesOn = complex[index + direction] !== undefined
    // To test a name is quicker than to look the result up.
    if (compound.simples.every(isName)) {
      if (!this.#passes(compound, element)) return false
      if (!goesOn) return true
    }
    let settled = this.#settled.get(compound)
    if (!settled) this.#settled.set(compound, (settled = new Map()))
    let holds = settled.get(element)
    if (holds === undefined) {
      holds =
        this.#passes(compound, element) &&
        (!goesOn || this.#hasRelative(complex, index + direction, element, direction))
      settled.set(element, holds)
    }
    return holds
  }

  #hasRelative(complex: ComplexSelector, index: number, element: TreeElement, direction: Direction): boolean {
    if (element === CREATED || this.#scripts?.can('move')) return this.#holdsSomewhere(complex, index, direction)
    const { combinator } = complex[direction === 1 ? index : index + 1] as Compound
    const link = linkFor(combinator, direction)
    // A new element cannot come to enclose an old one unless that is moved.
    if (link !== 'parents' && this.#scripts?.can('create') && this.#holds(complex, index, CREATED, direction))
      return true

    const isDirect = combinator === '>' || (combinator === '+' && !this.#scripts?.can('remove'))
    const holds = (relative: TreeElement): boolean => this.#holds(complex, index, relative, direction)
    if (isDirect) return element[link].some(holds)
    const compound = complex[index] as Compound
    let search = this.#searches.get(compound)
    if (!search) this.#searches.set(compound, (search = new Search(link, holds)))
    return search.findsFrom(element)
  }

  /** The candidates for a compound selector: the shortest list that the tag, class and id indexes give. */
  #poolFor(compound: Compound): TreeElement[] {
    if (this.#scripts?.can('create') && this.#passes(compound, CREATED)) return [CREATED]
    let pool = this.#tree.elements
    for (const simple of compound.simples) {
      if (simple.kind !== 'tag' && simple.kind !== 'class' && simple.kind !== 'id') continue
      const filed = this.#tree.index[simple.kind].get(this.#tree.fold(simple.name)) ?? []
      const mayBeGiven = simple.kind !== 'tag' && this.#scripts?.hasName(simple.name)
      const candidates = mayBeGiven ? this.#reached?.concat(filed) : filed
      if (candidates && candidates.length < pool.length) pool = candidates
    }
    return pool
  }

  #passes(compound: Compound, element: TreeElement): boolean {
    for (const simple of compound.simples) if (!this.#may(simple, element)) return false
    return true
  }

  #may(simple: SimpleSelector, element: TreeElement): boolean {
    switch (simple.kind) {
      case 'tag':
        return element === CREATED ? this.#scripts?.hasTag(simple.name) === true : element.tag === simple.name
      case 'class':
      case 'id': {
        if (element === CREATED) return this.#scripts?.hasName(simple.name) === true
        const name = this.#tree.fold(simple.name)
        const isThere = simple.kind === 'id' ? element.ids.includes(name) : element.classes.has(name)
        return isThere || this.#scriptsOn(element)?.hasName(simple.name) === true
      }
      case 'attribute':
        return this.#mayHaveAttribute(simple, element)
      case 'is':
        return simple.list.some((complex) => this.#holds(complex, complex.length - 1, element, -1))
      case 'has':
        return simple.list.some((complex) => this.#hasRelative(complex, 0, element, 1))
      case 'not':
        return !this.#must({ kind: 'is', list: simple.list }, element)
      case 'root':
        return element.tag === 'html' || (element !== CREATED && element.parents.length === 0)
      case 'position':
        return !this.#certain.structure || this.#positions.has(simple, element)
      case 'state': {
        const tags = TAGS_WITH_STATE.get(simple.name)
        // A custom element can take part in a form.
        return !tags || element === CREATED || tags.has(element.tag) || element.tag.includes('-')
      }
    }
  }

  #mayHaveAttribute(simple: AttributeSelector, element: TreeElement): boolean {
    const tags = element === CREATED ? TAGS_SET_BY_BROWSER.filter((tag) => this.#scripts?.hasTag(tag)) : [element.tag]
    return (
      tags.some((tag) => isSetByBrowser(tag, simple.name)) ||
      mayBeResized(simple, valuesOf(element, 'style').length > 0) ||
      valuesOf(element, simple.name).some((value) => valueMayMatch(simple, value)) ||
      this.#scriptsOn(element)?.hasAttribute(simple) === true
    )
  }

  #scriptsOn(element: TreeElement): PossibleChanges | undefined {
    return this.#scripts?.reaches?.(element) === false ? undefined : this.#scripts
  }

  /** Whether the element always matches the simple selector, as `:not()` needs to know. When unsure it says no. */
  #must(simple: SimpleSelector, element: TreeElement): boolean {
    switch (simple.kind) {
      case 'tag':
        return element.tag === simple.name
      case 'class':
      case 'id':
        return this.#certain.attributes && !this.#tree.quirks && this.#may(simple, element)
      case 'attribute': {
        // Find-in-page removes `hidden="until-found"`, and resizing a box rewrites its `style`.
        const isFixed =
          this.#certain.attributes &&
          !/^(?:hidden|style)$/.test(simple.name) &&
          !isSetByBrowser(element.tag, simple.name)
        const values = valuesOf(element, simple.name)
        return isFixed && values.length > 0 && values.every((value) => valueMatches(simple, value))
      }
      case 'is':
        if (simple.isOneOf) return false
        return simple.list.some(([only, more]) => !more && only?.simples.every((inner) => this.#must(inner, element)))
      case 'position':
        return this.#certain.structure && this.#positions.has(simple, element)
      default:
        return false
    }
  }
}

const isName = ({ kind }: SimpleSelector): boolean => kind === 'tag' || kind === 'class' || kind === 'id'

function linkFor(combinator: Combinator, direction: Direction): Link {
  if (combinator === ' ' || combinator === '>') return direction === 1 ? 'children' : 'parents'
  return direction === 1 ? 'next' : 'previous'
}

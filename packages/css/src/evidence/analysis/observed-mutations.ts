import { kindOf } from '../../dom/kind.ts'
import { type RecordedDocument, type RecordedElement, valuesOf } from '../../dom/record.ts'
import { Collector, type Tokens } from '../../names/tokens.ts'
import { valueMayMatch } from '../../selectors/attribute.ts'
import type { AttributeSelector } from '../../selectors/complex-selector.ts'
import type { PossibleChanges } from '../../selectors/matcher.ts'
import { unpack } from '../../support/packed.ts'
import type { StaticAnalysis } from '../parsing/static-analysis.ts'

const classesOf = (element: RecordedElement): string[] => valuesOf(element, 'class').join(' ').split(/\s+/)

/** The names, attributes and elements that came into a page while it was explored, to the letter. */
export class ObservedMutations implements PossibleChanges {
  readonly #names = new Set<string>()
  readonly #tags = new Set<string>()
  readonly #attributes = new Map<string, Set<string>>()

  constructor(documents: RecordedDocument[]) {
    for (const element of documents.flatMap(({ elements }) => elements)) {
      const { tag, attributes, late, gained } = element
      if (late) this.#tags.add(tag)
      for (const name of late ? classesOf(element) : (gained?.classes ?? [])) this.#names.add(name)
      for (const [name, values] of attributes) {
        if (!late && !gained?.attributes.includes(name)) continue
        const known = this.#attributes.get(name) ?? new Set()
        for (const value of values) known.add(value)
        this.#attributes.set(name, known)
      }
    }
  }

  can(ability: string): boolean {
    return ability === 'create' && this.#tags.size > 0
  }

  hasName(name: string): boolean {
    return this.#names.has(name) || this.#attributes.get('id')?.has(name) === true
  }

  hasTag(tag: string): boolean {
    return this.#tags.has(tag)
  }

  hasAttribute(simple: AttributeSelector): boolean {
    return [...(this.#attributes.get(simple.name) ?? [])].some((value) => valueMayMatch(simple, value))
  }
}

/** What scripts were seen to do to a page as it loaded: the names of each element that is not as it was written. */
export function mutationsAtLoad(
  documents: RecordedDocument[],
  { kinds, size }: StaticAnalysis,
  source: string,
): Tokens {
  const found = new Set<string>()
  let isRearranged = false
  for (const { elements } of documents) {
    const written = new Map(unpack(kinds))
    isRearranged ||= elements.length !== size
    for (const element of elements) {
      const kind = kindOf(element)
      const left = written.get(kind) ?? 0
      written.set(kind, left - 1)
      isRearranged ||= element.parents.length > 1 || element.previous.length > 1
      if (left > 0 && element.attributes.every(([, values]) => values.length < 2)) continue
      const names = [element.tag, ...classesOf(element), ...valuesOf(element, 'id')]
      for (const name of [...names, ...element.attributes.map(([attribute]) => attribute)]) found.add(name)
    }
  }
  const tokens = new Collector()
  for (const name of found) tokens.words(name)
  return tokens.finish(source, isRearranged ? ['create', 'move', 'remove'] : ['remove'])
}

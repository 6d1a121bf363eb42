import { kindOf } from './kind.ts'
import { type RecordedDocument, type RecordedElement, valuesOf } from './record.ts'

/** A page with more elements than this is condensed. */
export const MOST_ELEMENTS = 500
/** What these load depends on which of their attributes go together. */
export const NEVER_MERGED = new Set(['link', 'script', 'style'])

/**
 * Merges the elements of one kind that have the same parents, as if they were states of one element. Whatever matched
 * still does. It is for what a browser recorded: a page that we parse is condensed on the way.
 */
export function condense(document: RecordedDocument): RecordedDocument {
  const merged: RecordedElement[] = []
  const places = new Map<string, number>()
  const placeOf: number[] = []
  for (const [index, element] of document.elements.entries()) {
    // A parent that came later has no place yet.
    const parents = element.parents.map((parent) => placeOf[parent] ?? `later ${parent}`)
    const key = NEVER_MERGED.has(element.tag) ? String(index) : `${parents} ${kindOf(element)}`
    if (!places.has(key)) {
      places.set(key, merged.length)
      merged.push({ ...element, parents: [], previous: [], attributes: element.attributes.map(([name]) => [name, []]) })
    }
    placeOf.push(places.get(key) as number)
  }

  for (const [index, { attributes, parents, previous }] of document.elements.entries()) {
    const into = merged[placeOf[index] as number] as RecordedElement
    for (const [name, values] of attributes) for (const value of values) valuesOf(into, name).push(value)
    for (const other of parents) into.parents.push(placeOf[other] as number)
    for (const other of previous) into.previous.push(placeOf[other] as number)
  }
  for (const element of merged) dropRepeats(element)
  return { ...document, elements: merged }
}

export function dropRepeats(element: RecordedElement): void {
  for (const link of ['parents', 'previous'] as const)
    if (element[link].length > 1) element[link] = [...new Set(element[link])]
  for (const attribute of element.attributes) if (attribute[1].length > 1) attribute[1] = [...new Set(attribute[1])]
}

import { type RecordedDocument, type RecordedElement, valuesOf } from './record.ts'

/** The same for elements that have one tag, the same classes, and attributes of the same names. */
export function kindOf({ tag, attributes }: RecordedElement): string {
  let kind = tag
  for (const [name, values] of attributes) kind += name === 'class' ? ` class="${values.join('"')}"` : ` ${name}`
  return kind
}

/**
 * Merges the elements of one kind that have the same parent, as if they were states of one element. Whatever matched
 * still does. The document must be as it was parsed, in which a parent or an earlier sibling comes first.
 */
export function condense(document: RecordedDocument): RecordedDocument {
  const merged: RecordedElement[] = []
  const places = new Map<string, number>()
  const placeOf: number[] = []

  for (const element of document.elements) {
    const parents = element.parents.map((parent) => placeOf[parent] as number)
    // What these load depends on which of their attributes go together.
    const key = /^(?:link|script|style)$/.test(element.tag)
      ? String(placeOf.length)
      : `${parents[0]} ${kindOf(element)}`
    let place = places.get(key)
    if (place === undefined) {
      places.set(key, (place = merged.length))
      merged.push({ ...element, parents, previous: [], attributes: element.attributes.map(([name]) => [name, []]) })
    }
    placeOf.push(place)
    const into = merged[place] as RecordedElement
    for (const [name, values] of element.attributes) valuesOf(into, name).push(...values)
    for (const previous of element.previous) into.previous.push(placeOf[previous] as number)
  }

  for (const element of merged) {
    if (element.previous.length > 1) element.previous = [...new Set(element.previous)]
    for (const attribute of element.attributes) if (attribute[1].length > 1) attribute[1] = [...new Set(attribute[1])]
  }
  return { ...document, elements: merged }
}

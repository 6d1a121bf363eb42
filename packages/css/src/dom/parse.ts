import { parse } from 'parse5'
import { attributeOf, contentOf, elementsOf, type HtmlElement, textOf } from '../site/html.ts'
import { resolveUrl } from '../site/urls.ts'
import { Kind, kindOf } from './kind.ts'
import type { RecordedDocument, RecordedElement } from './record.ts'

export interface ParsedPage {
  document: RecordedDocument
  /** Each piece of text, but for code and styles. */
  texts: Set<string>
  /** How many elements there are of each kind. */
  kinds: [kind: string, count: number][]
  size: number
}

/** What these load depends on which of their attributes go together. */
const NEVER_MERGED = new Set(['link', 'script', 'style'])

/**
 * The document as it is with scripts off. With more than `mostElements`, alike elements under the same parent are
 * merged, as if they were states of one element. Whatever matched still does, in a fraction of the time and memory.
 */
export function parsePage(html: string, encoding: string, url: string, mostElements = Infinity): ParsedPage {
  const parsed = parse(html, { scriptingEnabled: false })
  const nodes = elementsOf(parsed)
  const merges = nodes.length > mostElements
  const elements: RecordedElement[] = []
  const texts = new Set<string>()
  const anyKind = new Kind()
  const kinds: [string, Kind][] = []
  /** The ancestors of the node at hand. */
  const open: { node: HtmlElement; place: number; lastChild: number | undefined }[] = []
  let base: string | undefined

  for (const node of nodes) {
    if (node.tagName === 'base') base ??= attributeOf(node, 'href')
    while (open.length > 0 && contentOf((open.at(-1) as (typeof open)[0]).node) !== node.parentNode) open.pop()
    const parent = open.at(-1)
    const kind = anyKind.of(node)

    let place = kind.places.get(parent?.place)
    if (place === undefined) {
      place = elements.push(toRecord(node, parent ? parentsUnder(parent.node, parent.place, elements) : [])) - 1
      if (merges && !NEVER_MERGED.has(node.tagName)) kind.places.set(parent?.place, place)
    } else addValues(elements[place] as RecordedElement, node)
    const element = elements[place] as RecordedElement
    if (kind.count++ === 0) kinds.push([kindOf(element), kind])
    if (parent?.lastChild !== undefined && element.previous.at(-1) !== parent.lastChild)
      element.previous.push(parent.lastChild)
    if (parent) parent.lastChild = place
    open.push({ node, place, lastChild: undefined })

    if (element.text === undefined || attributeOf(node, 'type') === 'application/ld+json')
      for (const child of contentOf(node).childNodes) if ('value' in child) texts.add(child.value)
  }
  if (merges) for (const element of elements) dropRepeats(element)

  const baseUrl = resolveUrl(base ?? '', url)?.href ?? url
  return {
    document: { baseUrl, encoding, elements, quirks: parsed.mode === 'quirks' },
    texts,
    kinds: kinds.map(([name, { count }]) => [name, count]),
    size: nodes.length,
  }
}

/** The children of a declarative shadow root also count as children of its host. */
function parentsUnder(node: HtmlElement, place: number, elements: RecordedElement[]): number[] {
  const isShadow = node.tagName === 'template' && attributeOf(node, 'shadowrootmode') !== undefined
  return isShadow ? [place, ...(elements[place] as RecordedElement).parents] : [place]
}

function toRecord(node: HtmlElement, parents: number[]): RecordedElement {
  const tag = node.tagName.toLowerCase()
  return {
    tag,
    attributes: node.attrs.map(({ prefix, name, value }) => [
      (prefix ? `${prefix}:${name}` : name).toLowerCase(),
      [value],
    ]),
    parents,
    previous: [],
    text: tag === 'script' || tag === 'style' ? textOf(node) : undefined,
  }
}

/** Elements of one kind have their attributes in the same order. */
function addValues({ attributes }: RecordedElement, { attrs }: HtmlElement): void {
  for (let index = 0; index < attrs.length; index++) {
    const values = attributes[index]?.[1] as string[]
    const value = attrs[index]?.value as string
    if (values.at(-1) !== value) values.push(value)
  }
}

function dropRepeats(element: RecordedElement): void {
  if (element.previous.length > 1) element.previous = [...new Set(element.previous)]
  for (const attribute of element.attributes) if (attribute[1].length > 1) attribute[1] = [...new Set(attribute[1])]
}

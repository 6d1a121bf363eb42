import { attributeOf, contentOf, elementsOf, type HtmlElement, textOf } from '../site/html.ts'
import { resolveUrl } from '../site/urls.ts'
import { dropRepeats, NEVER_MERGED } from './condense.ts'
import { Kind, kindOf } from './kind.ts'
import { quickParse } from './quick-parse.ts'
import type { RecordedDocument, RecordedElement } from './record.ts'

export interface ParsedPage {
  document: RecordedDocument
  /** Each piece of text, but for code and styles. */
  texts: Set<string>
  /** How many elements there are of each kind. */
  kinds: [kind: string, count: number][]
  size: number
}

/** The document, or an element whose children are being recorded. */
interface Level {
  children: HtmlElement['childNodes']
  next: number
  node?: HtmlElement
  place?: number
  lastChild?: number | undefined
}

/** The document as it is with scripts off. With more than `mostElements`, it is condensed. */
export function parsePage(html: string, encoding: string, url: string, mostElements = Infinity): ParsedPage {
  const parsed = quickParse(html)
  const merges = mostElements < Infinity && elementsOf(parsed, mostElements + 1).length > mostElements
  const elements: RecordedElement[] = []
  const texts = new Set<string>()
  const anyKind = new Kind()
  const kinds: [string, Kind][] = []
  /** For each start tag, its kind and the last element that was given its values. */
  const tags = new Map<HtmlElement['attrs'], { kind: Kind; place?: number }>()
  const open: Level[] = [{ children: parsed.childNodes, next: 0 }]
  let size = 0
  let base: string | undefined

  for (let level; (level = open.at(-1));) {
    const node = level.children[level.next++]
    if (!node) open.pop()
    if (!node || !('tagName' in node)) continue
    size++
    let tag = tags.get(node.attrs)
    if (!tag) tags.set(node.attrs, (tag = { kind: anyKind.of(node) }))
    const { kind } = tag

    let place = kind.places.get(level.place)
    if (place === undefined) {
      place =
        elements.push(toRecord(node, level.node ? parentsUnder(level.node, level.place as number, elements) : [])) - 1
      if (merges && !NEVER_MERGED.has(node.tagName)) kind.places.set(level.place, place)
    } else if (place !== tag.place) addValues(elements[place] as RecordedElement, node)
    tag.place = place
    const element = elements[place] as RecordedElement
    if (kind.count++ === 0) kinds.push([kindOf(element), kind])
    if (level.lastChild !== undefined && element.previous.at(-1) !== level.lastChild)
      element.previous.push(level.lastChild)
    level.lastChild = place
    if (node.tagName === 'base') base ??= attributeOf(node, 'href')

    const children = contentOf(node).childNodes
    if (element.text === undefined || attributeOf(node, 'type') === 'application/ld+json')
      for (const child of children) if ('value' in child) texts.add(child.value)
    open.push({ children, next: 0, node, place, lastChild: undefined })
  }
  if (merges) for (const element of elements) dropRepeats(element)

  const baseUrl = resolveUrl(base ?? '', url)?.href ?? url
  return {
    document: { baseUrl, encoding, elements, quirks: parsed.mode === 'quirks' },
    texts,
    kinds: kinds.map(([name, { count }]) => [name, count]),
    size,
  }
}

/** The children of a shadow root hang from its host. */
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

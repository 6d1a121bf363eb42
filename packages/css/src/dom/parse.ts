import { type DefaultTreeAdapterTypes, parse } from 'parse5'
import { attributeOf, childrenOf, elementsOf, type HtmlElement, textOf } from '../site/html.ts'
import { resolveUrl } from '../site/urls.ts'
import type { RecordedDocument, RecordedElement } from './record.ts'

export interface ParsedPage {
  document: RecordedDocument
  /** Each piece of text, but for code and styles. */
  texts: string[]
}

/** The document as it is with scripts off. */
export function parsePage(html: string, encoding: string, url: string): ParsedPage {
  const parsed = parse(html, { scriptingEnabled: false })
  const nodes = elementsOf(parsed)
  const indexes = new Map(nodes.map((node, index) => [node, index]))
  const elements = nodes.map(toRecord)
  const texts: string[] = []

  for (const [index, node] of nodes.entries()) {
    const { parents, text } = elements[index] as RecordedElement
    // The children of a shadow root hang from its host.
    const isShadow = node.tagName === 'template' && attributeOf(node, 'shadowrootmode') !== undefined
    let previous: number | undefined
    for (const child of childrenOf(node)) {
      const own = indexes.get(child) as number
      const element = elements[own] as RecordedElement
      element.parents = isShadow ? [index, ...parents] : [index]
      if (previous !== undefined) element.previous = [previous]
      previous = own
    }
    if (text !== undefined && attributeOf(node, 'type') !== 'application/ld+json') continue
    const { childNodes } = 'content' in node ? (node as DefaultTreeAdapterTypes.Template).content : node
    for (const child of childNodes) if ('value' in child) texts.push(child.value)
  }
  const base = nodes.find((node) => node.tagName === 'base' && attributeOf(node, 'href') !== undefined)
  const baseUrl = resolveUrl((base && attributeOf(base, 'href')) ?? '', url)?.href ?? url
  return { document: { baseUrl, encoding, elements, quirks: parsed.mode === 'quirks' }, texts }
}

function toRecord(node: HtmlElement): RecordedElement {
  const tag = node.tagName.toLowerCase()
  return {
    tag,
    attributes: node.attrs.map(({ prefix, name, value }) => [
      (prefix ? `${prefix}:${name}` : name).toLowerCase(),
      [value],
    ]),
    parents: [],
    previous: [],
    text: tag === 'script' || tag === 'style' ? textOf(node) : undefined,
  }
}

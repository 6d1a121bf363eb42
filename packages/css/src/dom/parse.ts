import type { DecodedText } from '../site/encoding.ts'
import { attributeOf, childrenOf, elementsOf, parseHtml, textOf } from '../site/html.ts'
import { resolveUrl } from '../site/urls.ts'
import type { RecordedDocument, RecordedElement } from './record.ts'

/** Whether the markup holds elements that a browser with scripts on does not show to the recorder. */
export const hasHiddenParts = (html: string): boolean => /<noscript|shadowrootmode/i.test(html)

/** The document as it is with scripts off. */
export function parseDocument({ text, encoding }: DecodedText, url: string): RecordedDocument {
  const document = parseHtml(text)
  const nodes = elementsOf(document)
  const indexes = new Map(nodes.map((node, index) => [node, index]))
  const elements = nodes.map((node): RecordedElement => ({
    tag: node.tagName.toLowerCase(),
    attributes: node.attrs.map(({ prefix, name, value }) => [
      (prefix ? `${prefix}:${name}` : name).toLowerCase(),
      [value],
    ]),
    parents: [],
    previous: [],
    text: /^(?:script|style)$/.test(node.tagName) ? textOf(node) : undefined,
  }))
  for (const [parent, node] of nodes.entries()) {
    const children = childrenOf(node).map((child) => indexes.get(child) as number)
    for (const [position, child] of children.entries()) {
      Object.assign(elements[child] as RecordedElement, {
        parents: [parent],
        previous: children.slice(position - 1, position),
      })
    }
  }
  const base = nodes.find((node) => node.tagName === 'base' && attributeOf(node, 'href') !== undefined)
  const baseUrl = resolveUrl((base && attributeOf(base, 'href')) ?? '', url)?.href ?? url
  return { baseUrl, encoding, elements, quirks: document.mode === 'quirks' }
}

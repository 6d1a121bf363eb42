import { type DefaultTreeAdapterTypes, parse } from 'parse5'

export type HtmlElement = DefaultTreeAdapterTypes.Element
export type HtmlDocument = DefaultTreeAdapterTypes.Document
type ParentNode = DefaultTreeAdapterTypes.ParentNode

/** Parses as a browser with scripts off does, so that what is inside `<noscript>` becomes elements. */
export const parseHtml = (html: string): HtmlDocument =>
  parse(html, { sourceCodeLocationInfo: true, scriptingEnabled: false })

export const childrenOf = (node: ParentNode): HtmlElement[] =>
  ('content' in node ? node.content : node).childNodes.filter((child) => 'tagName' in child)

/** Every element in document order, those in templates included. */
export function elementsOf(root: ParentNode): HtmlElement[] {
  const elements: HtmlElement[] = []
  const pending = childrenOf(root).reverse()
  for (let element = pending.pop(); element; element = pending.pop()) {
    elements.push(element)
    for (const child of childrenOf(element).reverse()) pending.push(child)
  }
  return elements
}

export const attributeOf = (element: HtmlElement, name: string): string | undefined =>
  element.attrs.find((attribute) => attribute.name === name)?.value

export const textOf = (element: HtmlElement): string =>
  element.childNodes.map((child) => ('value' in child ? child.value : '')).join('')

/** Whether the markup is a piece for another page to take in, not a page of its own. */
export const isFragment = (html: string): boolean =>
  !/<(?:!doctype|html|head|body|title|meta)[\s>]|<link\s[^>]*stylesheet/i.test(html)

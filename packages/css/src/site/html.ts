import { type DefaultTreeAdapterTypes, parse } from 'parse5'

export type HtmlElement = DefaultTreeAdapterTypes.Element
export type HtmlDocument = DefaultTreeAdapterTypes.Document
type ParentNode = DefaultTreeAdapterTypes.ParentNode

/** Parses as a browser with scripts off does, so that what is inside `<noscript>` becomes elements. */
export const parseHtml = (html: string): HtmlDocument =>
  parse(html, { sourceCodeLocationInfo: true, scriptingEnabled: false })

/** What holds a node's children: a template has its own apart. */
export const contentOf = (node: ParentNode): ParentNode => ('content' in node ? node.content : node)

/** Every element in document order, those in templates included. */
export function elementsOf(root: ParentNode): HtmlElement[] {
  const elements: HtmlElement[] = []
  const pending: HtmlElement[] = []
  for (let node: ParentNode | undefined = root; node; node = pending.pop()) {
    if (node !== root) elements.push(node as HtmlElement)
    const { childNodes } = contentOf(node)
    for (let index = childNodes.length - 1; index >= 0; index--) {
      const child = childNodes[index] as DefaultTreeAdapterTypes.ChildNode
      if ('tagName' in child) pending.push(child)
    }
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

// A form's fields hide its properties of the same name, so these are read through the prototypes.
const getter = <T>(owner: object, name: string): ((node: Node) => T) => {
  const get = Object.getOwnPropertyDescriptor(owner, name)?.get as (this: Node) => T
  return (node) => get.call(node)
}

export const { getAttribute, getAttributeNames } = Element.prototype
export const localName = getter<string>(Element.prototype, 'localName')
export const shadowRoot = getter<ShadowRoot | null>(Element.prototype, 'shadowRoot')
export const nextElement = getter<Element | null>(Element.prototype, 'nextElementSibling')
export const previousElement = getter<Element | null>(Element.prototype, 'previousElementSibling')
export const parentNode = getter<Node | null>(Node.prototype, 'parentNode')
export const firstElement = getter<Element | null>(Element.prototype, 'firstElementChild')
const nodeType = getter<number>(Node.prototype, 'nodeType')

export const isElement = (node: Node | null): node is Element => node !== null && nodeType(node) === Node.ELEMENT_NODE

/** The element that a container's children hang from. */
export const ownerOf = (node: Node): Element | undefined =>
  isElement(node) ? node : nodeType(node) === Node.DOCUMENT_FRAGMENT_NODE ? (node as ShadowRoot).host : undefined

export function nearestElement(
  node: Node | null,
  link: 'previousElementSibling' | 'nextElementSibling',
): Element | null {
  return isElement(node) ? node : ((node as Text | null)?.[link] ?? null)
}

// A script may draw a part of the page anew as it starts, as template engines and icon libraries do.

const TRAITS = ['name', 'type', 'href', 'placeholder']
const CONTROLS = 'a,button,input,select,textarea'

const isAlike = (one: Element, other: Element): boolean =>
  TRAITS.every((name) => one.getAttribute(name) === other.getAttribute(name)) &&
  (one.hasAttribute('name') ? one.getAttribute('value') === other.getAttribute('value') : textOf(one) === textOf(other))

const textOf = (element: Element): string => element.textContent.trim()

/** The one element that has taken the place of the first, or else the nearest that is known to have been around it. */
function nearestTo([element, ...ancestors]: Element[]): Element {
  if (element!.isConnected !== false) return element!
  const around = nearestTo(ancestors)
  const alike = [...around.getElementsByTagName(element!.localName)].filter((other) => isAlike(element!, other))
  return document.getElementById(element!.id) ?? (alike.length === 1 ? alike[0]! : around)
}

/** @param path The target of the event and its ancestors, as they were. */
export function targetNow(event: Event, path: Element[]): Element {
  const target = path[0]!
  const found = nearestTo(path.filter((node) => !(node instanceof ShadowRoot)))
  if (found.localName === target.localName) return found
  // A link is followed even when it is no longer in the page.
  const isForAncestor = event instanceof MouseEvent && (!target.closest(CONTROLS) || found.closest?.(CONTROLS))
  return isForAncestor ? found : target
}

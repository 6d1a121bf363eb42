import { globals, publish, spy } from '../globals.ts'
import { childElements, History, isElement } from './history.ts'

const history = new History()
const shadowRoots = new Map<Element, ShadowRoot>()
const observer = new MutationObserver(takeIn)
// A router may change the address later, but the page's own URLs were resolved against this one.
const startUrl = document.baseURI
let changes = 0

function observe(root: Document | ShadowRoot): void {
  observer.observe(root, { subtree: true, childList: true, attributes: true, attributeOldValue: true })
}

function adopt(root: ShadowRoot): void {
  if (shadowRoots.has(root.host)) return
  shadowRoots.set(root.host, root)
  observe(root)
}

/** The element that a container's children hang from. */
const ownerOf = (node: Node): Element | undefined => (isElement(node) ? node : (node as ShadowRoot).host)

function noteChildren(container: Node, owner = ownerOf(container)): Element[] {
  const children = childElements(container)
  for (const [index, child] of children.entries()) history.notePlace(child, owner, children[index - 1])
  return children
}

function noteSubtrees(pending: Element[]): void {
  const seen = new Set(pending)
  for (const element of seen) {
    history.note(element)
    if (element.shadowRoot) adopt(element.shadowRoot)
    const content = element instanceof HTMLTemplateElement ? element.content : undefined
    for (const container of [element, shadowRoots.get(element), content]) {
      if (container) for (const child of noteChildren(container, element)) seen.add(child)
    }
  }
}

function takeIn(records: MutationRecord[]): void {
  changes += records.length
  const touched: Element[] = []
  const containers = new Set<Node>()
  for (const {
    type,
    target,
    attributeName,
    oldValue,
    addedNodes,
    removedNodes,
    previousSibling,
    nextSibling,
  } of records) {
    if (type === 'attributes') {
      history.noteChange(target as Element, attributeName ?? '', oldValue)
      continue
    }
    containers.add(target)
    // The record alone knows where an element stood that has gone again since.
    for (const nodes of [addedNodes, removedNodes]) {
      let previous = nearestElement(previousSibling, 'previousElementSibling')
      const elements = [...nodes].filter(isElement)
      for (const element of elements) {
        history.notePlace(element, ownerOf(target), previous)
        touched.push((previous = element))
      }
      const next = nearestElement(nextSibling, 'nextElementSibling')
      if (next && elements.length > 0) history.notePlace(next, undefined, previous)
    }
  }
  noteSubtrees(touched)
  for (const container of containers) {
    noteChildren(container)
    if (isElement(container) && /^(?:script|style)$/.test(container.localName)) history.noteText(container)
  }
}

function nearestElement(node: Node | null, link: 'previousElementSibling' | 'nextElementSibling'): Element | undefined {
  return isElement(node) ? node : ((node as Text | null)?.[link] ?? undefined)
}

function afterCatchingUp<T>(read: () => T): () => T {
  return () => {
    takeIn(observer.takeRecords())
    return read()
  }
}

if (!globals.__unladenRecorder) {
  observe(document)
  spy(Element.prototype, 'attachShadow', (_host, _args, root) => adopt(root as ShadowRoot))
  publish('__unladenRecorder', {
    changes: afterCatchingUp(() => changes),
    discoveries: afterCatchingUp(() => history.discoveries),
    markLoaded: afterCatchingUp(() => void (history.isLate = true)),
    roots: () => [document, ...shadowRoots.values()].filter((root) => root.isConnected),
    snapshot: afterCatchingUp(() => {
      noteSubtrees([...childElements(document), ...shadowRoots.keys()])
      return {
        baseUrl: document.querySelector('base[href]') || startUrl.startsWith('about:') ? document.baseURI : startUrl,
        quirks: document.compatMode === 'BackCompat',
        encoding: document.characterSet.toLowerCase(),
        elements: history.toJSON(),
      }
    }),
  })
  addEventListener('beforeunload', () =>
    globals.__unladenLeaving?.(JSON.stringify(globals.__unladenRecorder.snapshot())),
  )
}

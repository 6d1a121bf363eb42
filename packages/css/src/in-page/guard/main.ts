// Watches a page for the names that removed rules need, and then puts the whole sheet after the pruned one.
// Every visitor loads this, so it is written to minify well.
import { type Host, type Linked, mediaOf, STORED } from './marks.ts'

/** The URL of the whole sheet, a regular expression for the names, and the whole sheet's digest. */
type Entry = [whole?: string, names?: string, integrity?: string]
type SheetNode = HTMLLinkElement & Linked

/** Filled in by the build: each pruned sheet's URL and entry. URLs start from this script's. */
declare const SHEETS: [string, ...Entry][]

const base = (document.currentScript as HTMLScriptElement).src
/** By path, as a bundler can put any host before an asset. */
const entries = new Map<string, Entry>()
const nodes = new Set<SheetNode>()
/** By the URL of the whole sheet. */
const watched = new Map<string, [names: RegExp, sheet: string]>()
const missed = new Set<string>()
/** Tags and class lists that have been tried against all that is watched. */
const tried = new Set<string>()
let retryDelay = 250

/** The page's own scripts get their chance to listen first. */
const ready = new Promise<unknown>((resolve) => {
  if (document.readyState === 'complete') resolve(0)
  addEventListener('DOMContentLoaded', resolve)
  addEventListener('load', resolve)
})

const meet = (name: string): void => {
  for (const [whole, [names, sheet]] of watched) {
    if (!names.test(name)) continue
    watched.delete(whole)
    missed.add(whole)
    void ready.then(() => dispatchEvent(new CustomEvent('unladen:miss', { detail: { name, sheet } })))
  }
}

const visit = (element: Element & Host): void => {
  const tag = element.localName
  if (tag === 'link' || tag === 'style') nodes.add(element as SheetNode)
  if (tried.size < tried.add(tag).size) meet(tag)
  for (const name of element.getAttributeNames()) {
    const value = element.getAttribute(name)
    if (name === 'class') {
      if (tried.size === tried.add('.' + value).size) continue
      for (const one of element.classList) meet('.' + one)
    }
    if (name === 'id') meet('#' + value)
    meet(`[${name}]`)
    meet(`[${name}=${value}]`)
  }
  const inner = element._unladenRoot || element.shadowRoot || (element as HTMLIFrameElement).contentDocument
  // A frame may have a guard of its own.
  if (inner && !(inner as Linked)._unladen) watch(inner)
}

const watch = (root: Document | ShadowRoot): void => {
  observer.observe(root, { subtree: true, childList: true, attributes: true })
  root.addEventListener('load', onLoad, true)
  for (const element of root.querySelectorAll('*')) visit(element)
}

/** A frame may have a new document. */
const onLoad = (event: Event): void => {
  visit(event.target as Element)
  mend()
}

/** Keeps a link to the whole sheet behind each pruned one that has had a miss, as the page moves and switches those. */
const mend = (): void => {
  for (const node of nodes) {
    // A URL may be invalid, and storage may be switched off.
    try {
      const [whole, names, integrity = ''] = (/stylesheet/i.test(node.rel) &&
        entries.get(new URL(node.href).pathname)) || [node.dataset['unladenGuard'], node.dataset['unladenNames']]
      const href = node.isConnected && whole && new URL(whole, node.href ? base : node.baseURI).href
      const properties = { rel: 'stylesheet', href, integrity, crossOrigin: node.crossOrigin }
      const sheet = node.href || (href as string)
      let twin = node._unladen
      if (twin && (twin.href !== href || (twin.previousSibling !== node && twin.parentNode !== node)))
        twin = node._unladen = void twin.remove()

      if (!href) nodes.delete(node)
      else if (missed.has(href)) {
        if (!twin) {
          twin = node._unladen = Object.assign(document.createElement('link'), properties, {
            nonce: node.nonce,
            // Once it is gone, it is put back.
            onerror: () => setTimeout(() => twin?.remove(), (retryDelay *= 2)),
          })
          // Outside the head, one more sibling would shift positions that selectors count.
          node[node.parentNode === document.head ? 'after' : 'append'](twin)
          sessionStorage[STORED + sheet] = JSON.stringify(properties)
        }
        if (twin.media !== mediaOf(node)) twin.media = mediaOf(node)
        if (twin.disabled) twin.disabled = false
      } else if (!watched.has(href)) {
        watched.set(href, [RegExp(`^(${names})$`, 'is'), sheet])
        queueMicrotask(rescan)
        if (sessionStorage[STORED + sheet]) {
          watched.delete(href)
          missed.add(href)
        }
      }
    } catch {}
  }
}

const rescan = (): void => {
  tried.clear()
  watch(document)
  mend()
}

const observer = new MutationObserver((records) => {
  const added = new Set<Node | null>()
  for (const record of records) {
    if (record.attributeName) visit(record.target as Element)
    for (const node of record.addedNodes) if (node.nodeType === 1) added.add(node)
  }
  for (const node of added as Set<Element>) {
    // What is inside something new is seen with it.
    if (added.has(node.parentNode)) continue
    visit(node)
    for (const element of node.querySelectorAll('*')) visit(element)
  }
  mend()
})

const { attachShadow } = Element.prototype
Element.prototype.attachShadow = function (this: Element & Host, options) {
  watch((this._unladenRoot = attachShadow.call(this, options)))
  return this._unladenRoot
}

for (const [pruned, ...entry] of SHEETS) entries.set(new URL(pruned, base).pathname, entry)
// A router may bring in the guard of a newer build, which then takes over.
;(document as { _unladen?: MutationObserver })._unladen?.disconnect()
;(document as { _unladen?: MutationObserver })._unladen = observer
rescan()
// A shadow root that the parser attaches is reported to nobody.
void ready.then(rescan)

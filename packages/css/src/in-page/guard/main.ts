// The guard: watches the page for a class, id, tag or attribute that a removed rule needs, and then loads the full
// stylesheet. Every visitor downloads this script, so its size matters. It is lowered to ES5, in which `for…of` would
// need a large helper, and a spread works on arrays alone.
import type { Host, Linked } from './marks.ts'
import { checkName, ready } from './misses.ts'
import { repair, type SheetNode, tryTo } from './repair.ts'

const sheetNodes = new Set<SheetNode>()
/** Tags and `class` values that have already been checked, so that repeated markup is cheap. */
const checked = new Set<string>()

const checkAttribute = (name: string, value: string | null): void => {
  if (value === null) return
  if (name === 'class') {
    if (checked.has('.' + value)) return
    checked.add('.' + value)
    value.split(/[ \t\n\f\r]/).forEach((one) => checkName('.' + one))
  }
  if (name === 'id') checkName('#' + value)
  checkName(`[${name}]`)
  checkName(`[${name}=${value}]`)
}

const visit = (element: Element & Host): void => {
  const tag = element.localName
  if (tag === 'link' || tag === 'style') sheetNodes.add(element as SheetNode)
  // A client-side router parses the next page with scripting off, so our `<noscript>` fallback becomes a real `<link>`.
  // One that ends the body would also keep `:last-child` from matching.
  // https://developer.mozilla.org/en-US/docs/HTML/Element/noscript
  if (tag === 'noscript' && element.hasAttribute('data-unladen')) element.remove()
  if (!checked.has(tag)) {
    checked.add(tag)
    checkName(tag)
  }
  element.getAttributeNames().forEach((name) => checkAttribute(name, element.getAttribute(name)))
  const inner = element._unladenRoot || element.shadowRoot || (element as HTMLIFrameElement).contentDocument
  // A frame may have a guard of its own.
  if (inner && !(inner as Linked)._unladen) watch(inner)
}

const watch = (root: Document | ShadowRoot): void => {
  observer.observe(root, { subtree: true, childList: true, attributeOldValue: true })
  root.addEventListener('load', onLoad, true)
  root.querySelectorAll('*').forEach(visit)
}

/** After a `load` event, an iframe may have a new document, and a `<style>` may have new `@import` rules. */
const onLoad = (event: Event): void => {
  visit(event.target as Element)
  repairAll()
}

const repairAll = (): void => {
  sheetNodes.forEach((node) => tryTo(() => repair(node, rescan) || sheetNodes.delete(node)))
}

const rescan = (): void => {
  checked.clear()
  watch(document)
  repairAll()
}

const observer = new MutationObserver((records) => {
  const added = new Set<Element>()
  records.forEach(({ attributeName, oldValue, target, addedNodes }) => {
    if (attributeName) {
      // A script may set a class, measure, and take the class off again before we are called.
      checkAttribute(attributeName, oldValue)
      visit(target as Element)
    }
    addedNodes.forEach((node) => {
      if (node.nodeType === 1) added.add(node as Element)
    })
  })
  added.forEach((element) => {
    // Its parent was added too, and the parent's descendants are all visited below.
    if (added.has(element.parentNode as Element)) return
    visit(element)
    element.querySelectorAll('*').forEach(visit)
  })
  repairAll()
})

const { attachShadow } = Element.prototype
Element.prototype.attachShadow = function (this: Element & Host, options) {
  this._unladenRoot = attachShadow.call(this, options)
  watch(this._unladenRoot)
  return this._unladenRoot
}

// A router may bring in the guard of a newer build, which then takes over.
const owner = document as { _unladen?: MutationObserver }
owner._unladen?.disconnect()
owner._unladen = observer
rescan()
// A declarative shadow root causes no mutation record and no `attachShadow` call, so scan again after parsing.
void ready.then(rescan)

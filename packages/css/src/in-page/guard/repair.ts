// After a miss, links the full stylesheet right after the pruned one. If the page later moves, disables or removes the
// pruned stylesheet, the full one follows.
import { type Linked, mediaOf, STORED } from './marks.ts'
import { isMissed, markMissed } from './misses.ts'

/** The URL of the full stylesheet, a regular expression for the names, and the full stylesheet's SRI hash. */
type Entry = [full?: string, pattern?: string, integrity?: string]
/** A `<link>` or a `<style>`. */
export type SheetNode = HTMLLinkElement & Linked

/** Filled in by the build. Each row starts with what is replaced in a pruned stylesheet's URL to give the full one's. */
declare const SHEETS: [pruned: string, full: string, pattern: string, integrity?: string][]

let retryDelay = 250
/** Full stylesheets that are switched off until they have loaded. */
const held = new WeakSet<Element>()

function entryFor(url: string): Entry {
  const row = SHEETS.find(([pruned]) => url.includes(pruned))
  return row ? [url.replace(row[0], row[1]), row[2], row[3]] : []
}

const nextStylesheet = (node: Element): Element | null => {
  const next = node.nextElementSibling
  return !next || next.matches('[rel~=stylesheet],style:not([data-unladen-critical])') ? next : nextStylesheet(next)
}

/** The pruned stylesheet has all font faces. A second copy of one would request its font again, and blank its text. */
function removeFontFaces(parent: CSSStyleSheet): void {
  for (let index = parent.cssRules.length - 1; index >= 0; index--) {
    const rule = parent.cssRules[index] as CSSImportRule & CSSStyleSheet
    if (rule.type === CSSRule.FONT_FACE_RULE) parent.deleteRule(index)
    else tryTo(() => (rule.styleSheet || rule.cssRules) && removeFontFaces(rule.styleSheet || rule))
  }
}

/** For what throws if a URL is invalid, a stylesheet is loading or of another origin, or storage is switched off. */
export function tryTo(action: () => unknown): void {
  try {
    action()
  } catch {}
}

/** A server that knew of the miss has linked the full stylesheet already. At the end of the head, it is then replaced. */
function adoptServed(node: SheetNode, href: string): void {
  if (node._unladen) return
  const served = Array.from(document.querySelectorAll<HTMLLinkElement>('head>link[data-unladen]')).find(
    (link) => link.href === href,
  )
  if (!served) return
  node._unladen = served
  markMissed(href)
}

/** After a miss, adds or updates this node's full stylesheet. Returns false if the node can be forgotten. */
export const repair = (node: SheetNode, rescan: () => void): boolean => {
  const ofStyle: Entry = [node.dataset['unladenGuard'], node.dataset['unladenNames']]
  const [full, pattern = '', integrity = ''] = /stylesheet/i.test(node.rel) ? entryFor(node.href) : ofStyle
  const href = node.isConnected && full && new URL(full, node.baseURI).href
  if (href) adoptServed(node, href)
  const old = node._unladen
  if (old && old.href !== href) old.remove()
  if (!href) return node.isConnected && repairImports(node, rescan)
  const sheet = node.href || href
  // A policy that the build could not see has the hash of the original `<style>`, and refuses the pruned one.
  const isRefused = !node.rel && !node.sheet && document.readyState !== 'loading'
  if (!isRefused && !isMissed(href, pattern, sheet, rescan)) return true

  const isInPlace = old && (old.parentNode === node || nextStylesheet(node) === old)
  const link = isInPlace ? old : document.createElement('link')
  if (!isInPlace && document.fonts.size > 0) held.add(link)
  const media = held.has(link) ? 'not all' : mediaOf(node)
  // A server's link may be deferred, as the pruned one is.
  if (link.media !== media && !link.hasAttribute('data-unladen-media')) link.media = media
  if (link.disabled) link.disabled = false
  if (isInPlace) return true

  const properties = { rel: 'stylesheet', href, integrity, crossOrigin: node.crossOrigin }
  link.dataset['unladen'] = ''
  // Before Firefox 75 and Safari 15.4 a nonce is only an attribute. Later ones hide it there.
  const nonce = node.nonce || node.getAttribute('nonce')
  if (nonce) link.setAttribute('nonce', nonce)
  node._unladen = Object.assign(link, properties, {
    fetchPriority: 'high',
    onload() {
      if (held.delete(link)) {
        tryTo(() => removeFontFaces(link.sheet as CSSStyleSheet))
        link.media = mediaOf(node)
      }
      // Only now, so that no frame is painted without the rules.
      old?.remove()
    },
    // Retry with exponential backoff: removing the link triggers the MutationObserver, which adds a new one.
    onerror: () => setTimeout(() => link.remove(), (retryDelay *= 2)),
  })
  // A child is best: it does not affect `:nth-child()`, it moves with its parent, and no other stylesheet can be inserted
  // between the two. But a `<style>` that gains one is parsed again, and loads its fonts again.
  if (!old && !node.rel && node.parentNode === document.head) document.head.insertBefore(link, nextStylesheet(node))
  else node.append(link)
  // As React hydrates, it looks for children through this property, and would render the page again if it found ours.
  if (node.rel) Object.defineProperty(node, 'firstChild', { value: null })
  sessionStorage[STORED + sheet] = JSON.stringify(properties)
  return true
}

/** For a `<style>` that imports a pruned stylesheet: the full one is imported right after it, on the same conditions. */
const repairImports = (node: SheetNode, rescan: () => void): boolean => {
  if (!node.textContent?.includes('@import')) return false
  const rules = node.sheet?.cssRules as unknown as CSSImportRule[]
  for (let index = 0; rules[index]; index++) {
    const rule = rules[index] as CSSImportRule
    const url = rule.href ? new URL(rule.href, node.baseURI).href : ''
    const [href, pattern = ''] = entryFor(url)
    if (href && isMissed(href, pattern, url, rescan) && rules[index + 1]?.href !== href)
      node.sheet?.insertRule(rule.cssText.replace(/".*?"/, `"${href}"`), index + 1)
  }
  return true
}

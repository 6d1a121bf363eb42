// After a miss, links the full stylesheet right after the pruned one. If the page later moves, disables or removes the
// pruned stylesheet, the full one follows.
import { type Linked, mediaOf, STORED } from './marks.ts'
import { isMissed } from './misses.ts'

/** The URL of the full stylesheet, a regular expression for the names, and the full stylesheet's SRI hash. */
type Entry = [full?: string, names?: string, integrity?: string]
/** A `<link>` or a `<style>`. */
export type SheetNode = HTMLLinkElement & Linked

/** Filled in by the build: each pruned stylesheet's URL and entry. URLs are relative to this script's URL. */
declare const SHEETS: [string, ...Entry][]

const base = (document.currentScript as HTMLScriptElement).src
/** Keyed by path only, because a bundler may serve assets from any host, such as a CDN. */
const entries = new Map<string, Entry>()
for (const [pruned, ...entry] of SHEETS) entries.set(new URL(pruned, base).pathname, entry)
let retryDelay = 250

const nextStylesheet = (node: Element): Element | null => {
  const next = node.nextElementSibling
  return !next || next.matches('[rel~=stylesheet],style') ? next : nextStylesheet(next)
}

/** After a miss, adds or updates this node's full stylesheet. Returns false if the node can be forgotten. */
export const repair = (node: SheetNode, rescan: () => void): boolean => {
  const linked = /stylesheet/i.test(node.rel) && entries.get(new URL(node.href).pathname)
  const [full, names = '', integrity = ''] = linked || [node.dataset['unladenGuard'], node.dataset['unladenNames']]
  const href = node.isConnected && full && new URL(full, linked ? base : node.baseURI).href
  const old = node._unladen
  if (old && old.href !== href) old.remove()
  if (!href) return node.isConnected && repairImports(node, rescan)

  const sheet = node.href || href
  if (!isMissed(href, names, sheet, rescan)) return true
  const isInPlace = old && (old.parentNode === node || nextStylesheet(node) === old)
  const link = isInPlace ? old : document.createElement('link')
  if (link.media !== mediaOf(node)) link.media = mediaOf(node)
  if (link.disabled) link.disabled = false
  if (isInPlace) return true

  const properties = { rel: 'stylesheet', href, integrity, crossOrigin: node.crossOrigin }
  node._unladen = Object.assign(link, properties, {
    nonce: node.nonce,
    // Remove the previous link only once this one has loaded, so that no frame is painted without the rules.
    onload: () => old?.remove(),
    // Retry with exponential backoff: removing the link triggers the MutationObserver, which adds a new one.
    onerror: () => setTimeout(() => link.remove(), (retryDelay *= 2)),
  })
  // Frameworks that hydrate `<head>` accept an extra element at its end, but not a child inside their `<link>`.
  // Elsewhere a child is best: it does not affect `:nth-child()`, it moves with its parent, and no other stylesheet can
  // be inserted between the two.
  if (!old && node.parentNode === document.head) document.head.insertBefore(link, nextStylesheet(node))
  else node.append(link)
  sessionStorage[STORED + sheet] = JSON.stringify(properties)
  return true
}

/** For a `<style>` that imports a pruned stylesheet: the full one is imported right after it, on the same conditions. */
const repairImports = (node: SheetNode, rescan: () => void): boolean => {
  if (!node.textContent?.includes('@import')) return false
  const rules = node.sheet?.cssRules as unknown as CSSImportRule[]
  for (let index = 0; rules[index]; index++) {
    const rule = rules[index] as CSSImportRule
    const url = rule.href && new URL(rule.href, node.baseURI)
    const [full, names = ''] = (url && entries.get(url.pathname)) || []
    if (!full) continue
    const { href } = new URL(full, base)
    if (isMissed(href, names, `${url}`, rescan) && rules[index + 1]?.href !== href)
      node.sheet?.insertRule(rule.cssText.replace(/".*?"/, `"${href}"`), index + 1)
  }
  return true
}

// Stands before a page's stylesheets. As the parser adds each link, this switches its critical CSS on and gives the link
// `media="print"`, so that it stops blocking. Once the stylesheets have loaded, the page is as it was written.
import { keepTextVisible, watchFirstPaint } from './fonts.ts'
import type { StyledDocument } from './protocol.ts'

/** On critical CSS: the `href` of its link. */
const CRITICAL = 'data-unladen-critical'
/** On critical CSS that stands in for a `<style>`, which is deferred like a link. Then the URL is that of its import. */
const OF_STYLE = 'data-unladen-import'
/** On a deferred link: its own `media`. */
const MEDIA = 'data-unladen-media'
/** How long to wait for a restored link to apply, in ms. A stylesheet with a failed `@import` never looks loaded. */
const LONGEST_WAIT_MS = 3000

const page: StyledDocument = document
const seen = new Set<Element>()
/** Each link that is switched off, with the `media` attribute that it had. */
const deferred = new Map<HTMLLinkElement, string | null>()
/** Links that have loaded or failed. */
const settled = new Set<EventTarget | null>()
let restored: HTMLLinkElement[] | undefined
let deadline = 0
let hasWritten = false
let onApplied: () => void

const inHead = <T extends Element>(selector: string): T[] => [...page.head.querySelectorAll<T>(selector)]

function isLoaded(sheet: CSSStyleSheet | null): boolean {
  try {
    const rules = [...(sheet as CSSStyleSheet).cssRules] as CSSImportRule[]
    return rules.every((rule) => !rule.href || isLoaded(rule.styleSheet))
  } catch (error) {
    // The rules of another origin cannot be read. Firefox throws another error while they are loading.
    // A report of that error, with Mozilla's bugs: https://github.com/uber/react-vis/pull/667
    return (error as Error).name === 'SecurityError'
  }
}

const isSettled = (node: HTMLLinkElement): boolean => settled.has(node) || isLoaded(node.sheet)

/** A policy of nonces alone refuses an import of it, or an import cannot share its request. */
const needsCopy = (link: HTMLLinkElement): boolean =>
  Boolean(link.href && (link.hasAttribute('nonce') || link.crossOrigin || link.hasAttribute('referrerpolicy')))

/** Not where Trusted Types are required. */
function mayWrite(): boolean {
  try {
    page.createElement('p').innerHTML = ''
    return true
  } catch {
    return false
  }
}

function linkFor(critical: Element): HTMLLinkElement | undefined {
  const url = critical.getAttribute(CRITICAL) as string
  if (critical.hasAttribute(OF_STYLE))
    return inHead<HTMLLinkElement>('style:not([data-unladen])').find((style) => style.textContent.includes(url))
  return inHead<HTMLLinkElement>('link[rel~=stylesheet i]').find((link) => link.getAttribute('href')?.trim() === url)
}

function deferLinks(): void {
  for (const style of inHead<HTMLStyleElement>(`[${CRITICAL}]`)) {
    const link = linkFor(style)
    // A style that a Content Security Policy refuses has no sheet.
    if (seen.has(style) || !link || !style.sheet) continue
    seen.add(style)
    if (isSettled(link) || (needsCopy(link) && !mayWrite())) continue
    deferred.set(link, link.getAttribute('media'))
    style.media = link.media
    link.setAttribute(MEDIA, link.media)
    link.media = 'print'
    // In Chromium a `<style>` goes on blocking, whatever its `media`, until it is inserted again.
    if (!link.href) page.head.insertBefore(link, link.nextSibling)
  }
}

/** Firefox goes on waiting for a link that has blocked, unless a script asks for the layout. */
function startLayout(): void {
  const isInTheWay = (node: HTMLLinkElement): boolean =>
    matchMedia(node.media).matches && !node.disabled && !isSettled(node)
  if (!restored && !inHead<HTMLLinkElement>('link[rel=stylesheet i],style').some(isInTheWay))
    page.body.getBoundingClientRect()
}

/** All links together. Otherwise one stylesheet's critical CSS could override another's full rules. */
function restore(): void {
  for (const [link, media] of deferred) {
    link.removeAttribute(MEDIA)
    // If one of the page's scripts has changed `media`, keep its value.
    if (link.media !== 'print') continue
    if (media === null) link.removeAttribute('media')
    else link.media = media
  }
  restored ??= [...deferred.keys()]
  deadline ||= Date.now() + LONGEST_WAIT_MS
  deferred.clear()
  removeCriticalCss()
}

/**
 * When `media` changes, WebKit refetches a stylesheet that is not cacheable, and does not apply it in the meantime.
 * So the critical CSS stays until each restored stylesheet applies. https://bugs.webkit.org/show_bug.cgi?id=310968
 */
function removeCriticalCss(): void {
  const applied = [...page.styleSheets]
  const isApplied = ({ sheet, isConnected, disabled }: HTMLLinkElement): boolean =>
    !sheet || !isConnected || disabled || (applied.includes(sheet) && isLoaded(sheet))
  const isWaiting = !restored?.every(isApplied) && Date.now() < deadline
  if (!isWaiting) for (const style of inHead(`[${CRITICAL}]`)) style.remove()
  // Only now, as Chromium makes all font faces anew when one is removed.
  keepTextVisible()
  if (isWaiting) return void setTimeout(removeCriticalCss, 10)
  delete page.unladenStyles
  onApplied()
}

/**
 * The parser has waited for our import of the stylesheets. A link that this could not cover and that has yet to load is
 * written once more, and the next script waits for that.
 */
function onBarrier(): void {
  const pending = [...deferred].filter(([link]) => !hasWritten && needsCopy(link) && !isSettled(link))
  if (pending.length === 0) return restore()
  hasWritten = true
  for (const [link, media] of pending) {
    const copy = link.cloneNode() as HTMLLinkElement
    copy.media = media ?? ''
    if (link.nonce) copy.setAttribute('nonce', link.nonce)
    copy.dataset['unladen'] = ''
    page.write(copy.outerHTML)
  }
}

function update(): void {
  if (restored) return
  deferLinks()
  // Until the head has been parsed, more links may come.
  if (!page.body) return
  observer.disconnect()
  if ([...deferred.keys()].every(isSettled)) restore()
  else setTimeout(startLayout)
}

function onSettled({ target }: Event): void {
  if (restored || !/^(?:LINK|STYLE)$/.test((target as Element).tagName)) return
  settled.add(target)
  update()
}

/** A router may swap in a page without running the scripts that it has run before, so ours cannot take themselves out. */
function removeSwappedInTags(): void {
  if (page.unladenStyles) return
  for (const tag of page.querySelectorAll('style[data-unladen],script[data-unladen]:not([src])')) tag.remove()
}

const observer = new MutationObserver(update)
page.currentScript?.remove()
page.unladenStyles = Object.assign(new Promise<void>((resolve) => (onApplied = resolve)), { onBarrier })
if (page.readyState === 'loading') {
  watchFirstPaint()
  observer.observe(page, { childList: true, subtree: true })
  new MutationObserver(removeSwappedInTags).observe(page.documentElement, { childList: true })
  page.addEventListener('load', onSettled, true)
  page.addEventListener('error', onSettled, true)
} else {
  // A client-side router has brought this script, and links that it adds do not block.
  restore()
}

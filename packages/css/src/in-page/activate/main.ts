// `inline` stops a stylesheet from blocking rendering by giving its link `media="print"`. Once the stylesheets have
// loaded, this script restores `media` and removes the critical CSS, which leaves the page as it was written.
// It keeps watching, because a client-side router may add more deferred links and critical CSS at any time.

/** Ties a deferred link to its critical `<style>` and its `<noscript>`: all three have the same value. */
const KEY = 'data-unladen-critical'
/** Holds the link's original `media`. */
const MEDIA = 'data-unladen-media'
/** How long to wait for a restored link to apply, in ms. A stylesheet with a failed `@import` never looks loaded. */
const PATIENCE = 3000

/** Links that have loaded or failed. */
const finished = new WeakSet<EventTarget>()
/** Links that have their original `media` back, but whose rules may not apply yet. */
let restored: HTMLLinkElement[] = []
let deadline = 0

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

function restore(link: HTMLLinkElement): void {
  const media = link.getAttribute(MEDIA)
  // If one of the page's scripts has changed `media`, keep its value.
  if (link.media === 'print') {
    if (media) link.media = media
    else link.removeAttribute('media')
  }
  link.removeAttribute(MEDIA)
  link.removeAttribute(KEY)
  restored.push(link)
  deadline = Date.now() + PATIENCE
}

/**
 * Whether an earlier link already applies this stylesheet. A router that diffs the `<head>` does not recognize a
 * restored link as the next page's deferred one, so it adds a duplicate.
 */
function isRepeated(link: HTMLLinkElement): boolean {
  const links = [...document.querySelectorAll<HTMLLinkElement>('link[rel~=stylesheet]')]
  const earlier = links.slice(0, links.indexOf(link))
  return earlier.some(({ href, media }) => href === link.href && media === link.getAttribute(MEDIA))
}

function update(): void {
  observer.observe(document.head, { childList: true, subtree: true, attributeFilter: ['media', 'disabled'] })
  // Until the head has been parsed, a style may be there without its link.
  if (!document.body) return
  const waiting: HTMLLinkElement[] = []
  for (const link of document.querySelectorAll<HTMLLinkElement>(`link[${KEY}]`)) {
    if (link.disabled || link.media !== 'print') restore(link)
    else if (!isRepeated(link)) waiting.push(link)
  }
  // Restore all links together. Otherwise one stylesheet's critical CSS could override another's full rules.
  const areLoaded = waiting.every((link) => finished.has(link) || isLoaded(link.sheet))
  if (areLoaded) for (const link of waiting) restore(link)

  // When `media` changes, WebKit refetches a stylesheet that is not cacheable, and does not apply it in the meantime.
  // So the critical CSS stays until each restored stylesheet applies. https://bugs.webkit.org/show_bug.cgi?id=310968
  const applied = [...document.styleSheets]
  const isApplied = ({ sheet, isConnected, disabled }: HTMLLinkElement): boolean =>
    !sheet || !isConnected || disabled || (applied.includes(sheet) && isLoaded(sheet))
  restored = restored.filter((link) => !isApplied(link))
  if (restored.length > 0 && Date.now() < deadline) {
    setTimeout(update, 10)
    return
  }

  const keys = areLoaded ? [] : waiting.map((link) => link.getAttribute(KEY))
  for (const element of document.querySelectorAll(`style[${KEY}],noscript[${KEY}]`)) {
    // A router parses the next page with scripting off, so the link in a `<noscript>` becomes real and must go too.
    if (!keys.includes(element.getAttribute(KEY)) || element.firstElementChild) element.remove()
  }
}

function onSettled({ target }: Event): void {
  if (!(target as Element).hasAttribute?.(KEY)) return
  finished.add(target as Element)
  update()
}

const observer = new MutationObserver(update)
observer.observe(document.documentElement, { childList: true })
document.addEventListener('load', onSettled, true)
document.addEventListener('error', onSettled, true)
// A request may have failed before this script ran.
addEventListener('load', () => {
  for (const link of document.querySelectorAll('link')) finished.add(link)
  update()
})
update()

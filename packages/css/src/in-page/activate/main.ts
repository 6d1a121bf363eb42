// Switches on the stylesheets that `inline` made non-blocking, and takes the critical CSS out again, so that the page
// is left as it was written. A router may bring in more of both at any time.

/** Has the same value on a link, its `<style>` and its `<noscript>`. */
const KEY = 'data-unladen-critical'
const MEDIA = 'data-unladen-media'
/** How long to wait for a restored link, in ms. One whose import has failed never looks loaded. */
const PATIENCE = 3000

/** Links for which there is nothing more to wait. */
const finished = new WeakSet<EventTarget>()
/** Links that are as written again, and whose rules may not apply yet. */
let restored: HTMLLinkElement[] = []
let deadline = 0

function isLoaded(sheet: CSSStyleSheet | null): boolean {
  try {
    const rules = [...(sheet as CSSStyleSheet).cssRules] as CSSImportRule[]
    return rules.every((rule) => !rule.href || isLoaded(rule.styleSheet))
  } catch (error) {
    // The rules of another origin cannot be read. Firefox throws another error while they are loading.
    return (error as Error).name === 'SecurityError'
  }
}

function restore(link: HTMLLinkElement): void {
  const media = link.getAttribute(MEDIA)
  // Media that a script of the page has set stay.
  if (link.media === 'print') {
    if (media) link.media = media
    else link.removeAttribute('media')
  }
  link.removeAttribute(MEDIA)
  link.removeAttribute(KEY)
  restored.push(link)
  deadline = Date.now() + PATIENCE
}

/** A router that compares markup does not know a deferred link for the one that is on already, and adds it again. */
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
  // All at once, as the critical CSS of one could otherwise override the rules of another.
  const areLoaded = waiting.every((link) => finished.has(link) || isLoaded(link.sheet))
  if (areLoaded) for (const link of waiting) restore(link)

  // WebKit requests a stylesheet again when its media change, unless it may cache it, and does not apply it meanwhile.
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
    // A router parses the next page as if scripts were off, which makes a live link of the one in a `<noscript>`.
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

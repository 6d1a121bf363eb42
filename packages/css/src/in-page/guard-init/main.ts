// Stands before a page's stylesheets and does what cannot wait for the guard's file. Its text is the same on every site.
import { type Host, type Linked, mediaOf, STORED } from '../guard/marks.ts'
import { unwrapFallbacks } from '../guard/unwrap.ts'
import { paintAfterParsing } from './first-paint.ts'

document.currentScript?.remove()

/** Our links to the originals for visitors with scripts off, each with the place that it had. */
const fallbacks = new Map<Element, Text>()

const { attachShadow } = Element.prototype
Element.prototype.attachShadow = function (this: Element & Host, options) {
  return (this._unladenRoot = attachShadow.call(this, options))
}

// After a miss, a page is not painted before the full stylesheet is there. That can be asked for only until the body starts.
const observer = new MutationObserver(() => {
  if (document.body) observer.disconnect()
  // The guard's tag, which ends the head, says that the page is short.
  else if (document.head.lastElementChild?.hasAttribute('data-unladen-short')) paintAfterParsing()
  // A lazy loader would unwrap them.
  for (const noscript of document.querySelectorAll('noscript[data-unladen]')) {
    const place = new Text()
    fallbacks.set(noscript, place)
    noscript.replaceWith(place)
  }
  try {
    for (const link of document.querySelectorAll<HTMLLinkElement & Linked>('head>link[rel~=stylesheet]')) {
      const stored = sessionStorage[STORED + link.href]
      if (!stored || link._unladen) continue
      const own = {
        blocking: 'render',
        nonce: link.nonce,
        media: mediaOf(link),
        onerror: () => link._unladen?.remove(),
      }
      const full: HTMLLinkElement = Object.assign(document.createElement('link'), JSON.parse(stored), own)
      full.dataset['unladen'] = ''
      link._unladen = full
      link.after(full)
    }
  } catch {
    // Storage is switched off.
  }
})
observer.observe(document, { childList: true, subtree: true })

const COPY_MARK = /\.unladen-[\da-f]{8}/

// A file of ours may be gone, as when a cached page outlives its deploy. The originals are still there.
function onError(event: Event): void {
  const failed = event.target as HTMLLinkElement & HTMLScriptElement
  if (COPY_MARK.test(failed.href)) {
    event.stopPropagation()
    failed.integrity = failed.dataset['unladenIntegrity'] ?? ''
    failed.href = failed.href.replace(COPY_MARK, '')
  }
  if (failed.src?.includes('unladen-guard-')) {
    for (const [{ textContent }, place] of fallbacks)
      place.replaceWith(new Range().createContextualFragment(textContent))
    unwrapFallbacks()
  }
}
addEventListener('error', onError, true)

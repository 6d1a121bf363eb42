// Links the originals, as with scripts off. It may use only the APIs of ES5, as it is also for browsers that have no more.

function unwrap(noscript: Element): void {
  noscript.outerHTML = noscript.textContent
}

const unwrapAll = (): void => Array.prototype.forEach.call(document.querySelectorAll('noscript[data-unladen]'), unwrap)

export function unwrapFallbacks(): void {
  unwrapAll()
  // One may end the body.
  addEventListener('DOMContentLoaded', unwrapAll)
}

// What the guard's file does in a browser that is too old for the guard: it links the originals, as with scripts off.
// Such a browser cannot iterate over a list of nodes.
Array.prototype.forEach.call(document.querySelectorAll('noscript[data-unladen]'), (noscript: Element) =>
  noscript.insertAdjacentHTML('afterend', noscript.textContent),
)

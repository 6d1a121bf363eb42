// A short page whose head blocks is parsed and ready before its first frame, so what its ready handlers restyle is never
// seen. That is a race, which one more script in the head can lose. So the frame waits for the parser, for as long as
// the parser has nothing to wait for. https://html.spec.whatwg.org/multipage/links.html#link-type-expect

/** In the body. A `<style>` does if it imports a stylesheet. */
const STOPS_PARSER = 'script[src]:not([async]):not([defer]):not([type=module]),svg script,link[rel~=stylesheet],style'

/** To be called where the head ends. */
export function paintAfterParsing(): void {
  // No element has this id, so the link blocks until it is removed.
  const href = `${location.href.split('#')[0]}#unladen`
  const link = Object.assign(document.createElement('link'), { rel: 'expect', href, blocking: 'render' })
  const observer = new MutationObserver(() => {
    if (document.body?.querySelector(STOPS_PARSER)) release()
  })
  function release(): void {
    observer.disconnect()
    link.remove()
  }
  document.head.append(link)
  observer.observe(document, { childList: true, subtree: true })
  addEventListener('readystatechange', release, true)
}

// Scripts that were written to block expect the page's ready events after them. This part holds those events back
// until the scripts have had their turn, and lets `document.readyState` agree.

// A router may bring this part with the head of another page, when the events are over or already held.
if (document.readyState === 'loading' && !document.hasOwnProperty('readyState')) {
  const loader = window.later
  /** The steps after which the document may call itself interactive, and those after which its events may go. */
  const [blocking, all] = JSON.parse(document.currentScript!.dataset.ready!) as [string[], string[]]
  const held: Event[] = []
  let holding = true
  let state = 'loading'

  Object.defineProperty(document, 'readyState', { configurable: true, get: () => state })
  // A script in the head may take a missing body to mean "too early".
  Object.defineProperty(document, 'body', {
    configurable: true,
    get() {
      const isEarly = holding && document.currentScript?.hasAttribute('data-later-head')
      return isEarly ? null : Reflect.get(Document.prototype, 'body', document)
    },
    set(body) {
      Reflect.set(Document.prototype, 'body', body, document)
    },
  })

  for (const type of ['readystatechange', 'DOMContentLoaded', 'load', 'pageshow']) {
    addEventListener(
      type,
      (event) => {
        if (holding) {
          event.stopImmediatePropagation()
          held.push(event)
        }
      },
      true,
    )
  }

  // Files at the very end of the page are run by the browser, with `defer`, which starts just after `dom`.
  loader('dom', () => {
    for (const script of document.querySelectorAll<HTMLElement>('script[data-later-step]')) {
      for (const type of ['load', 'error']) script.addEventListener(type, () => loader.go(script.dataset.laterStep!))
    }
  })
  loader(blocking, () => (state = 'interactive'))
  loader(all, () => {
    let changes = 0
    holding = false
    for (const event of held) {
      if (event.type === 'readystatechange') state = changes++ ? 'complete' : 'interactive'
      const target = event.type === 'load' || event.type === 'pageshow' ? window : document
      // A copy, since Chromium takes the window's own events for being dispatched ever after.
      target.dispatchEvent(new (event.constructor as typeof Event)(event.type, event))
    }
    for (const name of ['readyState', 'body']) Reflect.deleteProperty(document, name)
  })
}

export {}

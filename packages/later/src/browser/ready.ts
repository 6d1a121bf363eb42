// Scripts that were written to block expect the page's ready events after them. This part holds those events back
// until the scripts have had their turn, and lets `document.readyState` agree.

/** The steps after which the document may call itself interactive, and those after which its events may go. */
const [blocking, all] = JSON.parse(document.currentScript!.dataset.ready!) as [string[], string[]]
const held: Event[] = []
let holding = true
let state = 'loading'

Object.defineProperty(document, 'readyState', { configurable: true, get: () => state })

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
later('dom', () => {
  for (const script of document.querySelectorAll<HTMLElement>('script[data-later-step]')) {
    for (const type of ['load', 'error']) script.addEventListener(type, () => later.go(script.dataset.laterStep!))
  }
})
later(blocking, () => (state = 'interactive'))
later(all, () => {
  let changes = 0
  holding = false
  for (const event of held) {
    if (event.type === 'readystatechange') state = changes++ ? 'complete' : 'interactive'
    const target = event.type === 'load' || event.type === 'pageshow' ? window : document
    // A copy, since Chromium takes the window's own events for being dispatched ever after.
    target.dispatchEvent(new (event.constructor as typeof Event)(event.type, event))
  }
  delete (document as { readyState?: string }).readyState
})

// The build cannot read a script on another origin. If one writes, its markup goes where its tag stands.
for (const method of ['write', 'writeln'] as const) {
  const write = document[method]
  document[method] = (...markup) => {
    const script = document.currentScript
    if (!script?.dataset.laterPlan && !script?.dataset.laterStep) return write.apply(document, markup)
    const template = document.createElement('template')
    template.innerHTML = markup.join('')
    // A script that was parsed from a string never runs; a copy of it does.
    for (const tag of template.content.querySelectorAll('script')) {
      const copy = document.createElement('script')
      for (const attribute of tag.attributes) copy.setAttributeNode(attribute.cloneNode() as Attr)
      copy.text = tag.text
      tag.replaceWith(copy)
    }
    script.before(template.content)
  }
}

export {}

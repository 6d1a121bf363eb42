// A consent tool blocks a script by removing its tag, or by giving it another type, as the parser adds it. This part lets
// it do that to the scripts that no longer block, as it could when they did.
import { flatten, inMicrotask } from './compat.ts'
import { isParsing } from './parser.ts'
import { isDeferredFile, isInert, planOf } from './tags.ts'

type Script = HTMLScriptElement

const DELAYED = '[data-later-deferred],[data-later-turn=above]:not([data-when])'

/** A tool may pass over a type that it does not know. No script starts while observers are being called. */
function showRealType(tag: Script) {
  const type = (tag.dataset.laterPlan && planOf(tag).type) || 'text/javascript'
  tag.setAttribute('type', type)
  inMicrotask(() => {
    if (tag.isConnected && tag.getAttribute('type') === type) tag.setAttribute('type', 'later')
  })
}

/**
 * Firefox 140 and older have started a deferred file before observers see it, but have an event that stops it.
 * https://developer.mozilla.org/en-US/docs/Web/API/Element/beforescriptexecute_event
 */
function stopIfBlocked(tag: Script) {
  if (!tag.isConnected || !isDeferredFile(tag))
    tag.addEventListener('beforescriptexecute', (event) => event.preventDefault())
}

// It is called before the page's own observers, and all of them within one microtask.
const observer = new MutationObserver((records) => {
  const added = flatten(records.map(({ addedNodes }) => [...addedNodes] as Script[]))
  for (const tag of added.filter((node) => node.matches?.(DELAYED))) {
    if (isInert(tag)) showRealType(tag)
    else if (tag.src) inMicrotask(() => stopIfBlocked(tag))
  }
})

if (isParsing()) {
  observer.observe(document, { childList: true, subtree: true })
  addEventListener('readystatechange', () => observer.disconnect(), true)
}

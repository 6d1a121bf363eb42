// A consent tool blocks a script by removing its tag, or by giving it another type, as the parser adds it. Firefox 140
// and older let it do that to a blocking file, but have by then started a deferred one. They have an event that stops it.
// https://developer.mozilla.org/en-US/docs/Web/API/Element/beforescriptexecute_event
import { flatten, inMicrotask } from './compat.ts'
import { isDeferredFile } from './tags.ts'

function stopIfBlocked(tag: HTMLScriptElement) {
  if (tag.isConnected && isDeferredFile(tag)) return
  tag.addEventListener('beforescriptexecute', (event) => event.preventDefault())
}

export function stopBlockedFiles(): void {
  if (!('onbeforescriptexecute' in document)) return
  const observer = new MutationObserver((records) => {
    const added = records.map(({ addedNodes }) => [...addedNodes] as HTMLScriptElement[])
    const files = flatten(added).filter((node) => node.matches?.('[src][data-later-deferred]'))
    // All observers are called within one microtask.
    for (const file of files) inMicrotask(() => stopIfBlocked(file))
  })
  observer.observe(document, { childList: true, subtree: true })
  document.addEventListener('DOMContentLoaded', () => observer.disconnect())
}

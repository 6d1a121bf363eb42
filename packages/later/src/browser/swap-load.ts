// Precedes a file that the loader runs, in a page that a router may swap into another. A browser fires no event on an
// inert tag, so a router that waits for each file before it goes on to the next would hang.
import { flatten } from './compat.ts'
import { isParsing } from './parser.ts'

/** The author's `onload` must wait for the script. Routers go on after an error too. */
function settle(tag: Element) {
  tag.dispatchEvent(new Event(tag.hasAttribute('onload') ? 'error' : 'load'))
}

function onMutations(records: MutationRecord[]) {
  if (isParsing()) return
  for (const node of flatten(records.map(({ addedNodes }) => [...addedNodes] as Element[]))) {
    if (node.matches?.('script[type=later][src],script[nomodule][data-later-own]')) setTimeout(settle, 0, node)
  }
}

const scope = window as { __laterLoads?: MutationObserver }
scope.__laterLoads ??= new MutationObserver(onMutations)
scope.__laterLoads.observe(document, { childList: true, subtree: true })

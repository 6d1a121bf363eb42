// The loader is also linked as a blocking file, for a policy that refuses inline code. Where the inline parts have run,
// this takes that tag out. The parser calls observers just before it starts a script, so it never waits for the file.
// https://html.spec.whatwg.org/multipage/parsing.html#scriptEndTag
import { isParsing } from './parser.ts'

const observer = new MutationObserver(() => {
  const fallback = document.querySelector('script[data-later-own][src]:not([nomodule])')
  if (!fallback) return
  observer.disconnect()
  fallback.remove()
})

// A policy of hashes may allow this part and refuse the loader, whose tag is then still there.
const hasLoader = !document.querySelector('[data-later-own=loader]')
// A router that brings the tag may wait for its `load` event.
if (hasLoader && isParsing()) observer.observe(document, { childList: true, subtree: true })

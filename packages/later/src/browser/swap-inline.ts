// Follows inline code that waits for a deferred file, in a page that a router may swap into another. The router takes
// the code's tag for data. This part stands beside it, so it runs exactly when the router would have run that code.
import { isParsing } from './parser.ts'
import { copyScript, findScripts } from './tags.ts'

const own = document.currentScript!
const isAbove = (tag: Node) => tag.compareDocumentPosition(own) & Node.DOCUMENT_POSITION_FOLLOWING

function runAbove() {
  const inHead = findScripts('head script:not([type=later])').map(({ text }) => text)
  for (const tag of findScripts('script[type=later][data-later-deferred]:not([data-later-plan])').filter(isAbove)) {
    const copy = copyScript(tag)
    copy.removeAttribute('type')
    // What the head already holds has run, and a router does not run it again.
    if (tag.parentNode === document.head && inHead.includes(tag.text)) tag.remove()
    else if (!own.nonce || tag.nonce === own.nonce) tag.replaceWith(copy)
  }
}

if (!isParsing()) runAbove()

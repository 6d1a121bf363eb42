import { globals, mayRunScripts, publish, spy } from '../globals.ts'
import { History } from './history.ts'
import { Structure } from './structure.ts'

const history = new History()
const structure = new Structure(history, observe)
const scriptsAreBlocked = !mayRunScripts()
const observer = (scriptsAreBlocked && parentsObserver()) || new MutationObserver(takeIn)
// A router may change the address later, but the page's own URLs were resolved against this one.
const startUrl = document.baseURI
let changes = 0

/** A frame that may run no script is told of no change, though its parent may make some. */
function parentsObserver(): MutationObserver | undefined {
  try {
    return (parent as unknown as typeof globals).__unladenRecorder.lendObserver(takeIn)
  } catch {
    // The parent is of another origin, and so cannot change it.
    return undefined
  }
}

function observe(root: Document | ShadowRoot): void {
  observer.observe(root, { subtree: true, childList: true, attributes: true, attributeOldValue: true })
}

function takeIn(records: MutationRecord[]): void {
  changes += records.length
  structure.beginRound()
  for (const record of records) {
    const name = record.attributeName
    if (name === null) structure.noteMove(record)
    else history.noteChange(record.target as Element, name, record.oldValue)
  }
}

function afterCatchingUp<T>(read: () => T): () => T {
  return () => {
    takeIn(observer.takeRecords())
    return read()
  }
}

if (!globals.__unladenRecorder) {
  observe(document)
  // A frame's first document is there before any script.
  const isIncomplete = scriptsAreBlocked || document.documentElement !== null
  spy(Element.prototype, 'attachShadow', (_host, _args, root) => structure.adopt(root as ShadowRoot))
  publish('__unladenRecorder', {
    changes: afterCatchingUp(() => changes),
    discoveries: afterCatchingUp(() => history.discoveries),
    names: afterCatchingUp(() => history.names),
    markLoaded: afterCatchingUp(() => void (history.isLate = true)),
    roots: () => [document, ...structure.shadowRoots.values()].filter((root) => root.isConnected),
    lendObserver: (take) => new MutationObserver((records) => take(records)),
    snapshot: afterCatchingUp(() => {
      structure.noteUnobserved(isIncomplete)
      return {
        baseUrl: document.querySelector('base[href]') || startUrl.startsWith('about:') ? document.baseURI : startUrl,
        quirks: document.compatMode === 'BackCompat',
        encoding: document.characterSet.toLowerCase(),
        elements: Array.from(history.entries.values(), ({ record }) => record),
      }
    }),
  })
  addEventListener('beforeunload', () =>
    globals.__unladenLeaving?.(JSON.stringify(globals.__unladenRecorder.snapshot())),
  )
}

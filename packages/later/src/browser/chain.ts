// The browser runs the files that used to block, with `defer`. This part does what `defer` cannot: it runs the inline
// code between them, and lets `document.readyState` say "loading" until they have all run.
import { flatten } from './compat.ts'
import { isParsing } from './parser.ts'
import {
  canRunInertTag,
  copyScript,
  findScripts,
  isDeferredFile,
  isInert,
  planOf,
  removeOwnLinksOnArrival,
  removeOwnScripts,
} from './tags.ts'

type Script = HTMLScriptElement

const { nonce } = document.currentScript!
/** The files that have run or failed. Firefox reports a failure at once, and not in the file's turn. */
const settled = new WeakSet<EventTarget>()
/** In order, the files to wait for and the steps to take between them. */
let queue: (Script | (() => void))[] = []

function runInline(tag: Script) {
  // Markup without the page's nonce must not gain trust through us.
  if (!isInert(tag) || (nonce && tag.nonce !== nonce)) return
  const script = canRunInertTag() ? tag : copyScript(tag)
  script.removeAttribute('type')
  if (tag.isConnected) tag.replaceWith(script)
  else document.head.append(script)
}

function entriesFor(tag: Script): typeof queue {
  if (!isInert(tag)) return isDeferredFile(tag) ? [tag] : []
  if (tag.dataset.laterPlan) return [() => window.later.go(`turn of ${planOf(tag).name}`)]
  return tag.src ? [] : [() => runInline(tag)]
}

/** Takes the next step, unless a file is still to run before it. */
function advance(): boolean {
  while (settled.has(queue[0] as Script)) queue.shift()
  const step = queue[0]
  if (typeof step !== 'function') return false
  queue.shift()
  step()
  return true
}

function drain() {
  while (advance());
}

function afterFile(file: Script, listener: () => void) {
  file.addEventListener('load', listener)
  file.addEventListener('error', listener)
}

function listenToFiles() {
  const files = queue.filter((entry) => typeof entry !== 'function')
  let previous: Script | undefined
  for (const file of files) afterFile(file, () => settled.add(file))
  // Promises settle between two listeners, as between two scripts. So each step has a listener of its own.
  for (const entry of queue) {
    if (typeof entry !== 'function') previous = entry
    else if (previous) afterFile(previous, () => advance())
  }
  // The steps after a file that has failed out of turn are still to be taken.
  for (const file of files) afterFile(file, drain)
}

/** A deferred script that was written above a blocking one has a copy further down, which keeps their order. */
function returnMovedScripts() {
  const places = findScripts('script[data-later-moved]')
  for (const copy of findScripts('script[data-later-copy]')) {
    places.find((place) => place.dataset.laterMoved === copy.dataset.laterCopy)?.replaceWith(copy)
  }
}

function holdState() {
  Object.defineProperty(document, 'readyState', { configurable: true, get: () => 'loading' })
  // A script in the head may take a missing body to mean "too early".
  Object.defineProperty(document, 'body', {
    configurable: true,
    get() {
      const isEarly = document.currentScript?.dataset.laterDeferred === 'head'
      return isEarly ? null : Reflect.get(Document.prototype, 'body', document)
    },
    set(body) {
      Reflect.set(Document.prototype, 'body', body, document)
    },
  })
}

function releaseState() {
  Reflect.deleteProperty(document, 'readyState')
  Reflect.deleteProperty(document, 'body')
  document.dispatchEvent(new Event('readystatechange'))
}

/** Runs when parsing ends, which is just before the first deferred file. */
function start() {
  removeOwnScripts()
  returnMovedScripts()
  const blocking = findScripts('script[data-later-deferred],script[data-later-turn=above]')
  const deferred = findScripts(
    'script[defer]:not([async]):not([nomodule]):not([data-later-deferred]),script[data-later-turn=all]',
  )
  queue = flatten([...blocking.map(entriesFor), releaseState, ...deferred.map(entriesFor)])
  listenToFiles()
  drain()
}

function install() {
  const settle = ({ target }: Event) => settled.add(target!)
  // No file runs after this event, whatever has become of it.
  const finish = () => {
    queue = queue.filter((entry) => typeof entry === 'function')
    drain()
  }
  const endParsing = (event: Event) => {
    event.stopImmediatePropagation()
    start()
  }
  // The page's own scripts may take the first file for theirs.
  document.querySelector('script[nomodule][data-later-own]')?.remove()
  holdState()
  removeOwnLinksOnArrival()
  document.addEventListener('error', settle, true)
  addEventListener('DOMContentLoaded', finish, { capture: true, once: true })
  addEventListener('readystatechange', endParsing, { capture: true, once: true })
}

// A router may bring this part with the head of another page, when it has no more to do.
if (isParsing() && !document.hasOwnProperty('readyState')) install()

// A script that has left the page's order may listen for a ready event that is over. This part calls such a listener once the
// script has run. No other listener hears the event again.
import type { Loader } from './hooks.ts'
import { planOf } from './tags.ts'

const EVENTS = ['readystatechange', 'DOMContentLoaded', 'load', 'pageshow']
const MARKED = 'script[data-later-replay]'

const loader = window.later as Loader
const { _released: released, _failures: failures } = loader
/** How many of the events are over. */
let over = { loading: 0, interactive: 2, complete: 4 }[document.readyState]
let replaying = false
const missed: [order: number, call: () => void][] = []

/** A module has no `currentScript`, so it counts as running from when its tag is live until its name is settled. */
function isRunning(module: HTMLElement) {
  const { name, release = name } = planOf(module)
  return !released.has(release) && !failures.has(name)
}

function isCallerLate() {
  const script = document.currentScript
  if (script) return script.matches(MARKED)
  return replaying || [...document.querySelectorAll<HTMLElement>(`${MARKED}[type=module]`)].some(isRunning)
}

function replayNext() {
  missed.sort(([a], [b]) => a - b)
  replaying = true
  try {
    missed.shift()![1]()
  } finally {
    replaying = false
  }
}

function replay(target: EventTarget, type: string, listener: EventListenerOrEventListenerObject) {
  const event = Object.defineProperties(new Event(type), {
    target: { value: document },
    currentTarget: { value: target },
    persisted: { value: false },
  })
  const call = () => ('handleEvent' in listener ? listener.handleEvent(event) : listener.call(target, event))
  missed.push([EVENTS.indexOf(type), call])
  setTimeout(replayNext)
}

function install() {
  for (const target of [window, document] as EventTarget[]) {
    const earlier = target.hasOwnProperty('addEventListener') && target.addEventListener
    target.addEventListener = function (this: EventTarget | undefined, ...args) {
      const [type, listener] = args
      // On the document, a listener for `load` hears the images.
      const isReadyEvent = EVENTS.slice(0, target === window ? over : Math.min(over, 2)).includes(type)
      const owner = this ?? target
      if (listener && isReadyEvent && owner === target && isCallerLate()) replay(target, type, listener)
      else (earlier || EventTarget.prototype.addEventListener).apply(owner, args)
    }
  }

  addEventListener('DOMContentLoaded', () => (over ||= 2), true)
  addEventListener('load', () => (over = 4))
  replayHandler('load')
  replayHandler('pageshow')
}

/** `window.onload = …` is noticed when the script is done. */
function replayHandler(type: 'load' | 'pageshow') {
  const current = () => window[`on${type}`] as EventListener | null
  let known = current()
  const noteHandler = ({ target }: Event) => {
    const isNew = current() !== known
    known = current()
    if (known && isNew && over === 4 && (target as Element).matches?.(MARKED)) replay(window, type, known)
  }
  addEventListener('load', () => (known = current()))
  document.addEventListener('load', noteHandler, true)
}

// Each bundle that needs this part brings it along.
if (!loader._replays) {
  loader._replays = true
  install()
}

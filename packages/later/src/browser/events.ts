// A blocking script had run before anything below it could be clicked, typed into, scrolled or animated. This part holds
// such events while the deferred scripts are on their way, and replays them once the page is ready.
import { canRetype, type Entry, entryOf, type Field, rewind, settleTick } from './fields.ts'
import { caretOf, restoreScrolling, watchScrolling } from './place.ts'
import { targetNow } from './redrawn.ts'

interface Held {
  event: Event
  /** Its target and the ancestors of that. */
  path: Field[]
  entry?: Entry
}

/** How long a slow deferred script that never blocked may keep the events waiting for `DOMContentLoaded`. */
const LONGEST_WAIT_MS = 1000
/** These react to a click at once, and only their listeners hear of it late. */
const FIELDS = 'label,select,textarea,input:not([type=submit]):not([type=image]):not([type=button]):not([type=reset])'
/** Each of these counts, and so does each edit of a text. Of any other type, the last on each target does. */
const COUNTED = /^(?:click|submit|key|message|focus|blur)|(?:down|up)$/

const types = document.currentScript!.dataset.events!.split(' ')
let held: Held[] = []
/** The field that the visitor has last clicked or typed into, unless they have gone on since. */
let inUse: (Held & { restoreCaret: ReturnType<typeof caretOf> }) | undefined

/** An element's `load` does not pass the window, and Chromium fires no `mouseenter` for a listener that is only there. */
const catcherOf = (type: string): EventTarget => (/^load$|enter|leave/.test(type) ? document : window)

/** A replayed click that opens a tab could meet the popup blocker, so such a link takes more to be held. */
function opensPlainTab(event: MouseEvent, target: Element): boolean {
  const link = target.closest?.('a[href]:not([href^="javascript:" i])')
  const opensTab = link?.matches('[target=_blank]') || event.ctrlKey || event.metaKey || event.shiftKey
  return Boolean(link && opensTab && !link.getAttributeNames().some((name) => /^(?:data-|on)/.test(name)))
}

function isBelowDeferredScript(target: EventTarget | null): boolean {
  const first = document.querySelector('script[data-later-deferred]')
  if (!(target instanceof Element)) return first !== null
  return Boolean(first && first.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING)
}

function shouldHold(event: Event): boolean {
  const target = event.target as Element
  // What the page's own scripts do is in order already.
  if (!event.isTrusted && (document.currentScript || document.readyState !== 'loading')) return false
  if (event instanceof MessageEvent && event.source === window) return false
  if (/^(?:load|error)$/.test(event.type) && !target.matches?.(':not(script):not(link):not(style)')) return false
  if (event.type === 'click' && opensPlainTab(event as MouseEvent, target)) return false
  return isBelowDeferredScript(target)
}

const isFieldClick = ({ type }: Event, target: Element) =>
  type === 'click' && target.closest?.(`${FIELDS},a[href],button`)?.matches(FIELDS)

function hold(event: Event) {
  if (!shouldHold(event)) return
  const { type } = event
  const path = event.composedPath() as Field[]
  const target = path[0]!
  event.stopImmediatePropagation()
  if (type === 'submit' || (type === 'click' && !isFieldClick(event, target))) event.preventDefault()

  const isField = target.matches?.('input,select,textarea')
  const isEdit = isField && /^(?:input|change)$/.test(type)
  const isTick = type === 'click' && target.matches?.('[type=checkbox],[type=radio]')
  const entry = isEdit || isTick ? entryOf(target, event) : undefined
  if (!COUNTED.test(type) && !(isEdit && canRetype(target)))
    held = held.filter((other) => other.path[0] !== target || other.event.type !== type)
  held.push({ event, path, entry })
  if (/^(?:click|input|key)/.test(type)) inUse = isField ? { event, path, restoreCaret: caretOf(target) } : undefined
}

function copyOf(event: Event, element: Element): Event {
  if (event instanceof MessageEvent) {
    const copy = new MessageEvent(event.type, { data: event.data, origin: event.origin, ports: [...event.ports] })
    // Firefox's constructor refuses a window of another origin.
    return Object.defineProperty(copy, 'source', { value: event.source })
  }
  if (!isFieldClick(event, element)) return new (event.constructor as typeof Event)(event.type, event)
  // A plain event does not tick the box a second time. In WebKit, one on a label would.
  const copy = new Event('click', event)
  if (!element.matches('input')) copy.preventDefault()
  return copy
}

/** Drops the events that a cancelled one would not have caused. They end where the visitor's next action starts. */
function dropNext(types: RegExp, nextAction: RegExp) {
  const end = held.findIndex(({ event }) => nextAction.test(event.type))
  held = held.filter(({ event }, index) => !types.test(event.type) || (end >= 0 && index >= end))
}

function resubmit(form: Element, event: SubmitEvent) {
  // A field with such a name hides the form's own method.
  const { requestSubmit, submit } = HTMLFormElement.prototype as Partial<HTMLFormElement>
  if (requestSubmit) requestSubmit.call(form, event.submitter)
  // Safari before 16
  else if (form.dispatchEvent(copyOf(event, form))) submit!.call(form)
}

const elementOf = ({ event, path }: Held) => targetNow(event, path) as Field

function replay(one: Held) {
  const { event, entry } = one
  const element = elementOf(one)
  if (event.type === 'submit') return resubmit(element, event as SubmitEvent)
  entry?.(element)
  const isCancelled = !element.dispatchEvent(copyOf(event, element))
  if (isCancelled && /^key(?:down|press)$/.test(event.type)) {
    const isEnter = (event as KeyboardEvent).key === 'Enter'
    dropNext(isEnter ? /^(?:keypress|input|click|submit)$/ : /^(?:keypress|input)$/, /^key(?:up|down)$/)
  }
  if (event.type === 'click' && settleTick(element, isCancelled)) dropNext(/^(?:input|change)$/, /^(?:click|key)/)
}

async function release() {
  for (const type of types) catcherOf(type).removeEventListener(type, hold, true)
  const lastUsed = inUse
  inUse = undefined
  if (lastUsed) elementOf(lastUsed).focus({ preventScroll: true })
  restoreScrolling()
  for (const one of held) if (one.entry) rewind(one.path[0]!, elementOf(one))

  let submission: Event | undefined
  const noteSubmission = (event: Event) => (submission = event)
  addEventListener('submit', noteSubmission, true)
  while (held.length > 0) {
    // A replay that throws takes no other with it, and promises settle between them.
    await Promise.resolve(held.shift()!).then(replay).catch(console.error)
    // The page is being left. A visitor who pressed again, since nothing happened, must not send the form twice.
    if (submission && !submission.defaultPrevented)
      held = held.filter(({ event }) => !/^(?:click|submit)$/.test(event.type))
  }
  removeEventListener('submit', noteSubmission, true)
  lastUsed?.restoreCaret(elementOf(lastUsed))
}

/** jQuery calls its ready handlers two timers after the event. */
const afterTimers = (count: number): unknown => setTimeout(count > 1 ? () => afterTimers(count - 1) : release)

// The state is held until the deferred scripts have run, and not at all in a page that a router has swapped in.
if (document.readyState === 'loading') {
  for (const type of types) catcherOf(type).addEventListener(type, hold, true)
  watchScrolling()
  addEventListener('DOMContentLoaded', () => afterTimers(3), { capture: true, once: true })
  document.addEventListener('readystatechange', () => setTimeout(release, LONGEST_WAIT_MS), { once: true })
}

// A blocking script had run before anything below it could be clicked, typed into, scrolled or animated. This part holds
// such events while the deferred scripts are on their way, and replays them once the page is ready.

type Field = HTMLInputElement

interface Held {
  event: Event
  target: EventTarget
  /** Puts back what the visitor had entered, which a script may have reset as it started. */
  restore?: (field: Field) => void
}

/** How long a slow deferred script that never blocked may keep the events waiting for `DOMContentLoaded`. */
const LONGEST_WAIT_MS = 1000
/** These react to a click at once, and only their listeners hear of it late. */
const FIELDS = 'label,select,textarea,input:not([type=submit]):not([type=image]):not([type=button]):not([type=reset])'
/** Each of these counts. Of any other type, the last on each target does. */
const COUNTED = /^(?:click|submit|key|message)/

const types = document.currentScript!.dataset.events!.split(' ')
let held: Held[] = []

/** An element's `load` does not pass the window. */
const catcherOf = (type: string): EventTarget => (type === 'load' ? document : window)

function stateOf(field: Field): Held['restore'] {
  if (field instanceof HTMLSelectElement) {
    const chosen = [...field.selectedOptions].map(({ value }) => value)
    return (select) => {
      for (const option of select.querySelectorAll('option')) option.selected = chosen.includes(option.value)
    }
  }
  const key = /^(?:checkbox|radio)$/.test(field.type) ? 'checked' : 'value'
  const state = field[key]
  return (target) => {
    // Past a setter on the element itself, by which React would take the value for its own.
    if (target[key] !== state && target.type !== 'file') Reflect.set(Object.getPrototypeOf(target), key, state, target)
  }
}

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
  const target = event.composedPath()[0] as Field
  event.stopImmediatePropagation()
  if (type === 'submit' || (type === 'click' && !isFieldClick(event, target))) event.preventDefault()
  if (!COUNTED.test(type)) held = held.filter((other) => other.target !== target || other.event.type !== type)
  const entered =
    type === 'click' ? '[type=checkbox],[type=radio]' : /^(?:input|change)$/.test(type) && 'input,select,textarea'
  held.push({ event, target, restore: entered && target.matches?.(entered) ? stateOf(target) : undefined })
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

function replay({ event, target, restore }: Held) {
  const written = target as Field
  // A script may have drawn the element anew.
  const element = ((!written.isConnected && document.getElementById(written.id)) || written) as Field
  if (event.type === 'submit') return resubmit(element, event as SubmitEvent)
  restore?.(element)
  if (element.dispatchEvent(copyOf(event, element))) return
  const isEnter = event.type !== 'keyup' && (event as KeyboardEvent).key === 'Enter'
  if (isEnter) dropNext(/^(?:keypress|click|submit)$/, /^key(?:up|down)$/)
  if (event.type === 'click' && element.type === 'checkbox') {
    element.checked = !element.checked
    dropNext(/^(?:input|change)$/, /^(?:click|key)/)
  }
}

async function release() {
  for (const type of types) catcherOf(type).removeEventListener(type, hold, true)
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
}

/** jQuery calls its ready handlers two timers after the event. */
const afterTimers = (count: number): unknown => setTimeout(count > 1 ? () => afterTimers(count - 1) : release)

// The state is held until the deferred scripts have run, and not at all in a page that a router has swapped in.
if (document.readyState === 'loading') {
  for (const type of types) catcherOf(type).addEventListener(type, hold, true)
  addEventListener('DOMContentLoaded', () => afterTimers(3), { capture: true, once: true })
  document.addEventListener('readystatechange', () => setTimeout(release, LONGEST_WAIT_MS), { once: true })
}
